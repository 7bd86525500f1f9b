"""EAC-CPF 2010: authority records of persons, families and corporate bodies."""

from formats.eac.local import RECORD_ID
from formats.eac.reader import read, recognises
from formats.eac.writer import Stamp, write

__all__ = ["RECORD_ID", "Stamp", "read", "recognises", "write"]
