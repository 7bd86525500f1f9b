"""A list of units as a file to take home."""

from collections.abc import Iterator, Mapping, Sequence

from django.http import HttpRequest, HttpResponse
from django.utils.http import content_disposition_header
from django.utils.translation import get_language, gettext

from formats import isad
from holdings.models import Unit
from holdings.visibility import public_description
from portal.taking import sheets, wording
from portal.viewing.citations import RIS_TYPE, citations, ris
from readingroom.offers import offers

FORMATS = {
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "ris": RIS_TYPE,
}
_ELEMENT_WIDTHS = {"reference_code": 22, "title": 60, "dates": 20, "level": 14, "creator": 28, "content": 60}


def download(
    request: HttpRequest,
    units: Sequence[Unit],
    name: str,
    ending: str,
    notes: Mapping[int, str] | None = None,
) -> HttpResponse:
    """Of public units, in their order. With `notes`, by unit id, a sheet has a column for them."""
    columns = _columns(with_notes=notes is not None)
    if ending == "ris":
        content = "".join(ris(citations(units, request), notes)).encode()
    elif ending == "xlsx":
        content = sheets.as_xlsx(list(columns), _rows(request, units, notes), list(columns.values()))
    else:
        # Excel splits at the list separator of its region, and that is a comma only in English ones.
        delimiter = "," if get_language() == "en" else ";"
        content = sheets.as_csv(list(columns), _rows(request, units, notes), delimiter)
    disposition = content_disposition_header(True, f"{name}.{ending}")
    return HttpResponse(content, FORMATS[ending], headers={"Content-Disposition": disposition})


def _columns(with_notes: bool) -> dict[str, int]:
    """Each heading with its width."""
    columns = {gettext(isad.ELEMENTS[key].label): width for key, width in _ELEMENT_WIDTHS.items()}
    columns |= {gettext("Fonds"): 30, gettext("Access"): 24, gettext("Permanent link"): 40}
    return columns | {gettext("My note"): 50} if with_notes else columns


def _rows(
    request: HttpRequest, units: Sequence[Unit], notes: Mapping[int, str] | None
) -> Iterator[list[str]]:
    for cited, offer in zip(citations(units, request), offers(units), strict=True):
        content = public_description(offer.chosen.description).get("content", [])
        yield [
            cited.reference_code,
            cited.title,
            cited.dates,
            cited.level,
            "; ".join(creator.name for creator in cited.creators),
            "\n".join(value.text for value in content if value.text),
            cited.fonds,
            wording.availability(offer),
            cited.url,
            *([] if notes is None else [notes.get(cited.unit_id, "")]),
        ]
