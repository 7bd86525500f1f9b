"""Finding aids in EAD 2002 and EAD3, in the form of the DTD or of the schema."""

from formats.ead.reader import read, recognises

__all__ = ["read", "recognises"]
