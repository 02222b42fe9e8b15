"""Feeds the readers and the simulator with mutated input: `python -m fuzzing --help`."""
