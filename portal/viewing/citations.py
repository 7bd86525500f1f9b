"""How units are cited: in a footnote, and as RIS or BibTeX for a reference manager."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from datetime import date

from django.http import HttpRequest
from django.utils.translation import gettext

from descriptors.models import Descriptor
from descriptors.reading import creators_of_each
from formats.dates import OPEN_END, OPEN_START, envelope
from formats.records import Kind
from formats.xmlfile import writable
from holdings.bulk import batches
from holdings.inheritance import fonds_of, reference_code_of
from holdings.models import Unit
from portal.addresses import origin
from portal.listing import ListedUnit, listed_units
from portal.presentation import presentation
from search.highlight import shortened

RIS_TYPE = "application/x-research-info-systems; charset=utf-8"
BIBTEX_TYPE = "application/x-bibtex; charset=utf-8"

_LONGEST_TITLE = 200
# BibTeX counts braces even after a backslash, so a lone one has to be spelt out.
_TEX = str.maketrans(
    {sign: f"\\{sign}" for sign in "&%$#_"}
    | {
        "{": r"\textbraceleft{}",
        "}": r"\textbraceright{}",
        "\\": r"\textbackslash{}",
        "~": r"\textasciitilde{}",
        "^": r"\textasciicircum{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        '"': r"\textquotedbl{}",
    }
)


@dataclass(frozen=True, slots=True)
class Creator:
    name: str
    is_person: bool


@dataclass(frozen=True, slots=True)
class Citation:
    """Every text is on one line."""

    unit_id: int
    archive: str
    reference_code: str
    """The unit's own, else that of the nearest unit above."""
    title: str
    dates: str
    year: int | None
    level: str
    fonds: str
    creators: list[Creator]
    url: str

    @property
    def location(self) -> str:
        return ", ".join(filter(None, [self.archive, self.reference_code]))

    def __str__(self) -> str:
        title = re.sub(r"(?<=\w{4})\.$", "", shortened(self.title, _LONGEST_TITLE))  # "Co." keeps its stop.
        footnote = ", ".join(filter(None, [self.location, title, self.dates]))
        return f"{footnote.removesuffix('.')}. {self.url}"


def citations(units: Iterable[Unit], request: HttpRequest) -> Iterator[Citation]:
    """Of public units, in their order. They are read in batches, with three queries for each."""
    archive, site = presentation().name, origin(request)
    for batch in batches(units):
        listed = listed_units(batch)
        for each, creators in zip(listed, creators_of_each([each.line for each in listed]), strict=True):
            yield citation(each, creators.values, archive, site)


def citation(listed: ListedUnit, creators: Iterable[Descriptor], archive: str, site: str) -> Citation:
    unit, fonds, spans = listed.unit, fonds_of(listed.line), listed.dates.values
    known = [day for day in envelope(span.days for span in spans) or () if day not in (OPEN_START, OPEN_END)]
    return Citation(
        unit_id=unit.id,
        archive=_line(archive),
        reference_code=_line("".join(reference_code_of(listed.line).values)),
        title=_line(unit.title) or gettext("Untitled"),
        dates=_line("; ".join(dict.fromkeys(span.label for span in spans))),
        year=date.fromordinal(known[0]).year if known else None,
        level=_line(unit.level_label),
        fonds="" if fonds is unit else _line(fonds.title),
        creators=[Creator(_line(creator.name), creator.kind == Kind.PERSON) for creator in creators],
        url=site + unit.get_absolute_url(),
    )


def ris(cited: Iterable[Citation], notes: Mapping[int, str] | None = None) -> Iterator[str]:
    """One record after another. `notes` are a reader's own, by the id of their unit."""
    for each in cited:
        tags = [
            ("TY", "MANSCPT"),
            ("TI", each.title),
            *(("AU", creator.name) for creator in each.creators),
            ("PY", f"{each.year:04}" if each.year else ""),
            ("DA", f"{each.year:04}///{each.dates.replace('/', '-')}" if each.year else ""),
            ("T2", each.fonds),
            ("M3", each.level),
            # Reference managers differ in where they look for the archive and the place in it.
            ("DB", each.archive),
            ("PB", each.archive),
            ("AN", each.reference_code),
            ("CN", each.reference_code),
            ("UR", each.url),
            ("N1", _line((notes or {}).get(each.unit_id, ""))),
        ]
        yield "".join(f"{tag}  - {text}\r\n" for tag, text in tags if text) + "ER  - \r\n\r\n"


def bibtex(cited: Iterable[Citation]) -> Iterator[str]:
    """One entry after another, with fields that BibTeX and biblatex both know."""
    for each in cited:
        fields = {
            "author": " and ".join(map(_bibtex_name, each.creators)),
            # The inner braces keep styles from putting names and German nouns in lower case.
            "title": f"{{{each.title.translate(_TEX)}}}",
            "year": str(each.year or ""),
            "howpublished": each.location.translate(_TEX),
            "note": each.dates.translate(_TEX),
            "url": each.url,
        }
        lines = "".join(f"  {name} = {{{text}}},\n" for name, text in fields.items() if text)
        yield f"@misc{{unit{each.unit_id},\n{lines}}}\n\n"


def _bibtex_name(creator: Creator) -> str:
    """Only "Surname, First name" is left for BibTeX to take apart."""
    name = creator.name.translate(_TEX)
    is_plain = creator.is_person and name.count(",") == 1 and "and" not in name.lower().split()
    return name if is_plain and not name.endswith(",") else f"{{{name}}}"


def _line(text: str) -> str:
    return " ".join(writable(" ".join(text.split())).split())
