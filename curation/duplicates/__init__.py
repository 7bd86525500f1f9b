"""Descriptors that may be the same one: while a name is typed, and in the whole archive."""

from curation.duplicates.typed import likely

__all__ = ["likely"]
