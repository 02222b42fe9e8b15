"""Thin Robot Framework keywords, one module a topic."""
