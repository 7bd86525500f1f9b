"""EAD3. Each unit is checked as it stands, and then put into the words of EAD 2002 for the one reader."""

from formats.ead.version3.grammar import EAD3
from formats.ead.version3.rewording import reword

__all__ = ["EAD3", "reword"]
