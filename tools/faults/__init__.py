"""Seeds faults in the simulator to measure what the suites detect. See docs/faults.md."""
