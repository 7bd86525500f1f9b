"""EAC-CPF: authority records of persons, families and corporate bodies. Both 2010 and 2.0."""

from formats.eac.fields import stood_in
from formats.eac.local import RECORD_ID
from formats.eac.reader import read, recognises
from formats.eac.writer import write, write_version_2
from formats.stamp import Stamp

__all__ = ["RECORD_ID", "Stamp", "read", "recognises", "stood_in", "write", "write_version_2"]
