"""Finds out what each shipped test needs of a card, and writes the campaigns' case_needs.toml.

    PYTHONPATH=tools python -m needs                       all campaigns
    PYTHONPATH=tools python -m needs suites/interface      some folders or files
    PYTHONPATH=tools python -m needs --check               change nothing; fail if they are stale

The tests run on the plain simulator, where none is skipped. Each place at which another card
would make one skip is noted as the test passes it: `library.py` has those of the library, and
`suites.py` those of the suites.
"""
