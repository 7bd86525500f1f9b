"""EAD 2002 finding aids, in the form of the DTD or of the schema."""

from formats.ead.reader import read, recognises

__all__ = ["read", "recognises"]
