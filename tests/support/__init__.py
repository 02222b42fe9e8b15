"""What the tests of several parts share."""

import sys
from pathlib import Path

# Robot imports the listeners of this package in processes of its own, which pytest does not set up.
sys.path.append(str(Path(__file__).resolve().parents[2] / "tools"))
