"""Secured packets (TS 102 225) and the remote scripts that they carry (TS 102 226)."""
