"""PREMIS 1, 2 and 3, and the pointers by which xIsadg refers to it."""

from formats.premis.reader import read, recognises

__all__ = ["read", "recognises"]
