"""A row as links between a unit and descriptors, and a link as a row."""

from collections.abc import Callable
from typing import NamedTuple

from msgspec.structs import replace

from formats.records import Kind, LinkRecord, Mention
from formats.tables import cells, exact
from formats.tables.names.links import MEANINGS
from formats.tables.sheets import cleaned
from formats.tables.table import Row, plain_number
from formats.text import one_line

_MENTION_ONLY = (Kind.AGENT, Kind.ANY)


class UnitWords(NamedTuple):
    """How a row names its unit."""

    identifier: str
    reference_code: str
    title: str

    @property
    def are_writable(self) -> bool:
        """Whether cells can hold them as they are."""
        identifier, code, title = map(cleaned, self)
        return self == (plain_number(identifier), one_line(code), one_line(title))


def named_in_columns(row: Row) -> list[LinkRecord]:
    """From the columns for creator, persons, places and the like."""
    return [
        LinkRecord(cells.mention_in(item, kind, may_be_id=False), function)
        for field, (kind, function) in MEANINGS.items()
        if field in row.cells
        for item in row.items(field)
    ]


def unit_words(row: Row) -> UnitWords:
    return UnitWords(row.plain("unit_id"), one_line(row["reference_code"]), one_line(row["unit_title"]))


def read_links(
    row: Row, kind_of_thesaurus: Callable[[str], Kind | None] = lambda _: None
) -> list[LinkRecord]:
    kind = next((kind for kind in _MENTION_ONLY if kind == row["kind"]), None) or cells.kind_named(
        row["kind"]
    )
    kind = kind or kind_of_thesaurus(row["thesaurus"]) or Kind.ANY
    links = named_in_columns(row)
    name = one_line(row["descriptor"])
    if has_forename := bool(name and row["forename"]):
        name, kind = f"{name}, {one_line(row['forename'])}", Kind.PERSON
    identifier, source = row.plain("descriptor_id"), row["authority_file"]
    if not identifier and row["gnd"]:
        identifier, source = row.plain("gnd"), "GND"
    if identifier and len(links) == 1 and not name:
        links[0].mention = replace(links[0].mention, identifier=identifier, source=source)
    elif identifier or has_forename or (row.table.is_export and name):
        links.append(LinkRecord(Mention(kind, name, identifier, source), ""))
    else:
        links += [
            LinkRecord(cells.mention_in(item, kind), "")
            for item in map(plain_number, row.items("descriptor"))
        ]

    dates, internal = cells.dates_in(row), not cells.is_publishable(row)
    for link in links:
        link.function, link.note = one_line(row["function"]) or link.function, "\n\n".join(row.texts("note"))
        link.dates, link.internal = dates, internal
        exact.restore(link, row)
    return links


def link_cells(unit: UnitWords, link: LinkRecord) -> dict[str, str]:
    return {
        "unit_id": unit.identifier,
        "reference_code": unit.reference_code,
        "unit_title": unit.title,
        "descriptor": link.mention.name,
        "descriptor_id": link.mention.identifier,
        "authority_file": link.mention.source,
        "kind": link.mention.kind,
        "function": link.function,
        "note": link.note,
        "dates": cells.dates_cell(link.dates),
        "internal": cells.yes_or_no(link.internal),
    }
