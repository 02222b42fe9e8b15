"""Tables that people keep in .csv, .tsv and .xlsx files, and the tests that they hold."""
