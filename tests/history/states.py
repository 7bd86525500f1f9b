"""An invented archive, and its whole state for comparing."""

import json
import tempfile
from pathlib import Path

from descriptors.models import NameWord
from formats.records import IdentifierRecord, Kind, Mention, RelationRecord, Value
from history import cells
from history.models import Change
from history.tables import recorded
from ingest.export import EXPORTERS
from tests.samples import authority, fonds, link, unit
from tests.search.asking import load

TERMS = """
:bau a skos:Concept; skos:prefLabel "Bauwerk" .
:haus a skos:Concept; skos:prefLabel "Haus"; skos:broader :bau .
:speicher a skos:Concept; skos:prefLabel "Speicher"; skos:broader :haus .
"""


def estate(letter="Brief", *more):
    return fonds(
        "A",
        "Nachlass Gohl",
        unit(
            "A 1",
            "Briefe",
            unit("A 1.1", letter, level="item", dates="1900", links=[link("Gohl, Anna", "author")]),
            content="Aus Bern",
        ),
        unit(
            "A 2", "Pläne", dates="1850-1860", links=[link("Haus", kind=Kind.SUBJECT), link("Moser, Fritz")]
        ),
        unit("A 3", "Akte", dates="2015", privacy="true", links=[link("Verborgen, Vera")]),
        *more,
        source_id="gohl",
    )


def fill():
    anna = authority(
        "Gohl, Anna",
        "p1",
        "Gohl, Änni",
        dates="1870-1950",
        description={"history": [Value("Fotografin.")]},
        identifiers=[IdentifierRecord("000000000", "GND")],
        relations=[RelationRecord("member-of", Mention(Kind.CORPORATE_BODY, "Fotoverein"))],
    )
    load(estate(), authorities=[anna, authority("Gohl, Emil", "p2")], thesaurus=TERMS)


def latest():
    return Change.objects.latest("id")


def rows():
    """Derived values too. But a public record leaves its address, and is published anew when it returns."""
    found = {"words": sorted(NameWord.objects.values_list("descriptor_id", "word"))}
    for name, table in recorded().items():
        found[name] = cells.current(table, table.objects.values_list("id", flat=True))
    for row in found["holdings_unit"].values():
        del row["published_at"]
        if not found["holdings_closurecategory"]:  # Nothing keeps them up to date then, or reads them.
            del row["lives"]
            row["within"] = json.loads(row["within"]) | {"lives": []}
    del found["holdings_formeraddress"]
    return found


def export():
    """Every format, of what is public and of all."""
    files = {}
    for name, write in EXPORTERS.items():
        for hidden in (False, True):
            with tempfile.TemporaryDirectory() as folder:
                files |= {
                    (name, hidden, path.name): path.read_bytes() for path in list(write(Path(folder), hidden))
                }
    return files
