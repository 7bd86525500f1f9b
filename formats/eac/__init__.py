"""EAC-CPF 2010: authority records of persons, families and corporate bodies."""

from formats.eac.reader import read, recognises

__all__ = ["read", "recognises"]
