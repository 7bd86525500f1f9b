"""eCH-0160 transfers (SIPs) of the schemas 3.13.2 to 5.1, read by the crosswalk eCH-0257.

A `metadata.xml` is streamed twice. `survey` notes its files and the shape of its tree, since reference
codes and references between files depend on what comes later. `read` then yields the units.
"""

from formats.ech0160.reader import Naming, Package, read, survey
from formats.ech0160.stream import recognises, root_tag

__all__ = ["Naming", "Package", "read", "recognises", "root_tag", "survey"]
