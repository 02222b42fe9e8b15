"""javacard.security and javacardx.crypto."""
