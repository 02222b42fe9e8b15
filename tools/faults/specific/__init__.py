"""Faults of the framework and of remote management. Every module here is read."""
