"""Messages from the network: downloads, secured packets and remote management scripts."""
