"""javacard.framework."""
