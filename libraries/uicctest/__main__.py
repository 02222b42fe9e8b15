"""`python -m uicctest`."""

from uicctest.cli import main

raise SystemExit(main())
