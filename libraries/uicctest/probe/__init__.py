"""The host's side of the probe applet: it arms the probe with calls and reads their outcome."""
