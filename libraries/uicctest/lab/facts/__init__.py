"""Whether the card meets a need. Each kind of `campaigns/case_needs.py` is a method in here."""
