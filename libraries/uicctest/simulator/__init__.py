"""A software UICC with a Java Card virtual machine."""
