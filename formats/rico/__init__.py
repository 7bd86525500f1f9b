"""Records in Contexts: units, descriptors and their ties in the terms of RiC-O 1.1. Written only."""

from formats.rico.syntaxes import JSON_LD, TURTLE, Syntax, write

__all__ = ["JSON_LD", "TURTLE", "Syntax", "write"]
