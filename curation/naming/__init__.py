"""Which descriptors a unit's text names, and how likely each is. Plain values, and no database."""
