"""A record's own id, its further identifiers, and those of the headings that it names.

Numbers of the GND and the Library of Congress become their URIs, which are unique in the world. A link
that gives the bare number finds it at the end of the URI.
"""

import re

from formats.marc.fields import Field, Marc
from formats.records import DescriptorRecord, IdentifierRecord

_NUMBERED = re.compile(r"\(([^()\s]+)\)\s*(.+)")
_LCCN = re.compile(r"([a-z]+)(\d+)(?:-(\d{1,6}))?(?:/.*)?")
_GND, _LC = "https://d-nb.info/gnd/", "http://id.loc.gov/authorities/"
_GND_URI = re.compile(r"^https?://d-nb\.info/gnd/")
_LC_FILES = {
    **dict.fromkeys(["n", "nb", "no", "nr", "ns"], "names"),
    "sh": "subjects",
    "sj": "childrensSubjects",
    "gf": "genreForms",
    "dg": "demographicTerms",
    "mp": "performanceMediums",
}
# By field 003: whose records these are. Anyone else's record only cites the GND or the Library of Congress.
_OWN_FILES = {"DE-101": (_GND,), "DE-588": (_GND,), "DLC": (_LC,), "OCoLC": (_LC,), "": (_GND, _LC)}


def read_identifiers(marc: Marc, record: DescriptorRecord) -> None:
    number, keeper = (marc.control.pop(tag, "").strip() for tag in ("001", "003"))
    found = [_identifier(number, keeper)] if number else []
    for field in marc.tagged("035"):
        found += map(_identifier, field.take("a"))
    for field in marc.tagged("010"):
        for lccn in field.take("a"):
            # Finding aids cite the number with its blank too.
            found += [_identifier(lccn, "DLC"), IdentifierRecord(lccn, "lccn")]
    for field in marc.tagged("024") + marc.tagged("016"):
        if field.all("a") or field.all("0") or field.all("1"):
            scheme = "".join(field.take("2")[:1])
            found += [_identifier(value, scheme) for value in field.take("a", "0", "1")]
    own = next((known.value for known in found if known.value.startswith(_OWN_FILES.get(keeper, ()))), "")
    if own:
        record.source_id = own
    elif found:
        record.source_id = number or found[0].value
        agencies = (field.first("a") for field in marc.tagged("040"))
        record.agency = (keeper if number else found[0].scheme) or next(agencies, "")
    add_identifiers(record, found + _former_gnd_numbers(marc))


def add_identifiers(record: DescriptorRecord, identifiers: list[IdentifierRecord]) -> None:
    own = (record.source_id, record.source_id.rpartition("/")[2])
    for identifier in identifiers:
        if identifier.value not in own and identifier not in record.identifiers:
            record.identifiers.append(identifier)


def take_identifiers(field: Field) -> list[IdentifierRecord]:
    """Of what a heading names. The GND's or the Library of Congress's URI is first, then any other URI."""
    found = [_identifier(value) for value in field.take("0", "1")]
    return sorted(
        found, key=lambda known: (not known.value.startswith((_GND, _LC)), "://" not in known.value)
    )


def _former_gnd_numbers(marc: Marc) -> list[IdentifierRecord]:
    """Finding aids go on citing a number after the GND has merged its record into this one."""
    cancelled = (_NUMBERED.fullmatch(value) for field in marc.tagged("035") for value in field.all("z"))
    return [IdentifierRecord(match[2], "gnd-former") for match in cancelled if match and match[1] == "DE-588"]


def _identifier(value: str, scheme: str = "") -> IdentifierRecord:
    if numbered := _NUMBERED.fullmatch(value):
        scheme, value = numbered.groups()
    if "://" in value:
        return IdentifierRecord(_GND_URI.sub(_GND, value))
    if scheme in ("DE-588", "gnd"):
        return IdentifierRecord(_GND + value)
    lccn = _LCCN.fullmatch(value.replace(" ", "")) if scheme in ("DLC", "lccn") else None
    if lccn and lccn[1] in _LC_FILES:
        serial = lccn[3].zfill(6) if lccn[3] else ""
        return IdentifierRecord(f"{_LC}{_LC_FILES[lccn[1]]}/{lccn[1]}{lccn[2]}{serial}")
    return IdentifierRecord(value, scheme)
