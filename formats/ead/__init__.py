"""Finding aids: EAD 2002 and EAD3 are read, in the form of the DTD or schema, and EAD 2002 is written."""

from formats.ead.reader import read, recognises
from formats.ead.writing import write

__all__ = ["read", "recognises", "write"]
