"""The CAT runtime environment (TS 102 241), which also serves sim.toolkit (TS 43.019)."""
