"""What follows a Robot run."""
