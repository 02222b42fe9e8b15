"""The packages of TS 31.130."""
