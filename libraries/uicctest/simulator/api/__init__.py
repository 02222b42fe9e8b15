"""The API packages that applets import, written in Python."""
