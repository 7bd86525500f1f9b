"""What an archive keeps beside its units: objects, accessions and partners."""
