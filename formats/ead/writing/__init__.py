"""Stream units as EAD 2002 that is valid whatever they hold."""

from collections.abc import Iterable
from typing import BinaryIO

from formats.ead.writing.markup import Markup
from formats.ead.writing.units import opening_of_component, opening_of_file
from formats.records import UnitRecord


def write(out: BinaryIO, units: Iterable[tuple[int, UnitRecord]]) -> None:
    """Write one tree: the units in the order of the archive plan, each with its depth, the top unit's 0."""
    markup, open_units, inventory = Markup(), 0, ""
    for depth, unit in units:
        if not min(open_units, 1) <= depth <= open_units:
            raise ValueError(f"a unit at depth {depth} cannot come here: a file holds one tree in plan order")
        if depth:
            before = "</c>\n" * (open_units - depth) if inventory else "<dsc>\n"
            out.write((before + opening_of_component(markup, unit)).encode())
            inventory = "</dsc>\n"
        else:
            out.write(opening_of_file(markup, unit).encode())
        open_units = depth + 1
    if not open_units:
        raise ValueError("an EAD file needs at least one unit")
    out.write(("</c>\n" * (open_units - 1) + inventory + "</archdesc>\n</ead>\n").encode())
