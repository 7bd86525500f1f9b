"""xIsadg, KOST's XML form of ISAD(G): versions 1.6 to 3.0 are read, and 3.0 is written."""

from formats.xisadg.reader import read, recognises
from formats.xisadg.writer import write

__all__ = ["read", "recognises", "write"]
