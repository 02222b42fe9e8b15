"""The guard of PINs, unblock codes and ADM keys."""
