"""uicc.toolkit, uicc.system and sim.toolkit: thin layers over one toolkit runtime."""
