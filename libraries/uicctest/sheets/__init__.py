"""Tests that are rows of a spreadsheet."""
