"""EAC-CPF: authority records of persons, families and corporate bodies. 2.0 is read, 2010 written too."""

from formats.eac.fields import stood_in
from formats.eac.local import RECORD_ID
from formats.eac.reader import read, recognises
from formats.eac.writer import Stamp, write

__all__ = ["RECORD_ID", "Stamp", "read", "recognises", "stood_in", "write"]
