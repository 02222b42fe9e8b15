"""The phone's side of the card application toolkit (TS 102 223)."""
