"""Bytes to frozen values and back. Nothing here does I/O."""
