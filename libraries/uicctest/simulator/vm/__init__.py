"""The Java Card virtual machine and runtime environment."""
