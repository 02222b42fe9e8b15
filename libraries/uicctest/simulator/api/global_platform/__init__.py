"""org.globalplatform: the card's registry, PIN and secure channels, as an applet sees them."""
