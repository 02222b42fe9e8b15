"""What the machine allows an applet. docs/java-card.md states the same figures."""

# Counted from the start of an invocation, and anew after each wait for the terminal.
BYTECODES = 4_000_000  # a BIP 39 wallet derives its seed in about 2,500,000
API_CALLS = 50_000

CALL_DEPTH = 64

PERSISTENT_BYTES = 512 * 1024
TRANSIENT_BYTES = 16 * 1024
COMMIT_BYTES = 4096
OBJECT_HEADER_BYTES = 8
