"""The page of a descriptor."""
