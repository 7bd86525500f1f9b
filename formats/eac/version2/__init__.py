"""EAC-CPF 2.0, rewritten as 2010 so that one reader serves both and a record's markup can be exported.

What 2010 has no place for is left standing, and `validity.mend` then keeps it.
"""

from formats.eac.version2.elements import NAMESPACE, faults
from formats.eac.version2.rewriting import rewrite

__all__ = ["NAMESPACE", "faults", "rewrite"]
