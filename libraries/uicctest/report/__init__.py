"""The conformance report: from output.xml and the catalogue to a page and a workbook."""
