"""Invented files for tests, written from plain records."""

from datetime import date

from formats import eac, xisadg
from formats.datetext import read_date_text
from formats.records import (
    DescriptorRecord,
    Kind,
    LinkRecord,
    Mention,
    NameForm,
    NameRecord,
    UnitRecord,
    Value,
)


def unit(
    code="", title="", *children, level="file", dates="", links=(), source_id="", publishable=True, **elements
):
    """A unit with those below it. Other keywords are elements of `formats.isad`, such as privacy="true"."""
    record = UnitRecord(
        source_id=source_id,
        reference_code=code,
        title=title,
        level=level,
        dates=read_date_text(dates) if dates else [],
        description={key: _values(given) for key, given in elements.items()},
        links=list(links),
        publishable=publishable,
    )
    return record, children


def _values(given):
    """From a text, a value, or a list of values."""
    return given if isinstance(given, list) else [Value(given) if isinstance(given, str) else given]


def fonds(code, title, *children, **more):
    return unit(code, title, *children, level="fonds", **more)


def link(name, function="subject", kind=Kind.PERSON, identifier="", source="", **more):
    return LinkRecord(Mention(kind, name, identifier, source), function, **more)


def write_units(path, tree):
    def in_order(node, depth):
        yield depth, node[0]
        for child in node[1]:
            yield from in_order(child, depth + 1)

    with path.open("wb") as out:
        xisadg.write(out, in_order(tree, 0))
    return path


def authority(name, source_id, *variants, kind=Kind.PERSON, dates="", **more):
    names = [NameRecord(name, NameForm.PREFERRED), *map(NameRecord, variants)]
    spans = read_date_text(dates) if dates else []
    return DescriptorRecord(kind, names, source_id=source_id, agency="CH-000001-1", dates=spans, **more)


def write_authority(path, record):
    path.write_bytes(
        eac.write(record, eac.Stamp(record.source_id, "Invented", record.agency, date(2020, 1, 1)))
    )
    return path


def write_thesaurus(path, statements):
    """Turtle, with the prefixes `skos:` and `:` declared."""
    prefixes = (
        "@prefix skos: <http://www.w3.org/2004/02/skos/core#> .\n@prefix : <https://example.org/terms/> .\n"
    )
    path.write_text(prefixes + statements)
    return path
