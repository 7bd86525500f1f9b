"""Objects, accessions and partners."""
