"""Faults for the campaign `security`. A comment names the clause that each group breaks."""
