"""Merging two descriptors: `pair` says what would happen, `choices` what can be chosen, `merge` does it."""
