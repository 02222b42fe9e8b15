"""uicc.access and sim.access: thin layers over one file system."""
