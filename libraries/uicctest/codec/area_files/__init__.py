"""The files of a TS 51.013 test area: scripts (annex B) and parameter files (annex G)."""
