"""One card under test: wiring, undo, counters and recovery. It imports nothing of Robot."""
