"""Digital files: what PREMIS and transfers say about them, their bytes, and their ties to units."""
