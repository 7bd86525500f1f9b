"""MARC 21 authority records in MARCXML, as the GND and the Library of Congress ship them."""

from formats.marc.envelopes import recognises
from formats.marc.reader import read
from formats.marc.writer import write, write_collection

__all__ = ["read", "recognises", "write", "write_collection"]
