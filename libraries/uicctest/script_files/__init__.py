"""The script and parameter files of TS 51.013, and the test areas made of them."""
