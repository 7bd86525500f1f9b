"""A record's own id, its further identifiers, and those of the headings that it names.

Numbers of the GND and the Library of Congress become their URIs, which are unique in the world. A link
that gives the bare number finds it at the end of the URI.
"""

import re

from formats.marc.fields import Field, Marc, own, plain
from formats.records import DescriptorRecord, IdentifierRecord, is_former
from formats.stamp import Stamp

_NUMBERED = re.compile(r"\(([^()\s]+)\)\s*(.+)")
_LCCN = re.compile(r"([a-z]+)(\d+)(?:-(\d{1,6}))?(?:/.*)?")
_GND, _LC = "https://d-nb.info/gnd/", "http://id.loc.gov/authorities/"
_URI = "uri"
_GND_CODE, _FORMER_GND = "DE-588", "gnd-former"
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
    origin = next((field for field in marc.tagged("024") if field.own("source") and field.all("a")), None)
    source = (origin.take("a")[0], "".join(origin.take("2")[:1])) if origin else None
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
    native = next((known.value for known in found if known.value.startswith(_OWN_FILES.get(keeper, ()))), "")
    if source:
        record.source_id, record.agency = source[0], "" if source[1] == _URI else source[1]
    elif native:
        record.source_id = native
    elif found:
        record.source_id = number or found[0].value
        agencies = (field.first("a") for field in marc.tagged("040"))
        record.agency = (keeper if number else found[0].scheme) or next(agencies, "")
    add_identifiers(record, found + _former_numbers(marc))


def identifier_fields(record: DescriptorRecord, stamp: Stamp) -> list[Field]:
    """035 has the archive's own id, as the user group's mapping asks. 024 has the one it came with."""
    fields = [Field("035", " ", [("a", f"({stamp.agency_code}){stamp.record_id}")])]
    known = DescriptorRecord(record.kind, [], source_id=plain(record.source_id))
    if known.source_id and (known.source_id, plain(record.agency)) != (stamp.record_id, stamp.agency_code):
        fields.append(_standard_number(known.source_id, plain(record.agency), own("source")))
    given = [(plain(other.value), plain(other.scheme)) for other in record.identifiers]
    add_identifiers(known, [_settled(value, scheme) for value, scheme in given if value])
    for value, scheme in sorted((other.value, other.scheme) for other in known.identifiers):
        if value == stamp.record_id:
            continue
        if is_former(scheme):
            fields.append(_cancelled_number(value, scheme))
        elif _NUMBERED.fullmatch(f"({scheme})0"):
            fields.append(Field("035", " ", [("a", f"({scheme}){value}")]))
        else:
            fields.append(_standard_number(value, scheme))
    return fields


def cited(identifier: str) -> str:
    """A heading's $0, as it is read."""
    known = _settled(plain(identifier), "")
    return f"({known.scheme}){known.value}" if known.scheme else known.value


def _standard_number(value: str, scheme: str, *further: tuple[str, str]) -> Field:
    scheme = _URI if "://" in value else scheme
    return Field("024", "7" if scheme else "8", [("a", value), ("2", scheme), *further])


def _cancelled_number(value: str, scheme: str) -> Field:
    """In $a, a library system would take it for a number in force."""
    number = f"({_GND_CODE}){value}" if scheme.lower().startswith("gnd") else value
    return Field("035", " ", [("z", number), *([] if scheme == _FORMER_GND else [own("scheme", scheme)])])


def _settled(value: str, scheme: str) -> IdentifierRecord:
    known = _identifier(value, scheme)
    return known if known.value == value else _settled(known.value, known.scheme)


def add_identifiers(record: DescriptorRecord, identifiers: list[IdentifierRecord]) -> None:
    same = (record.source_id, record.source_id.rpartition("/")[2])
    for identifier in identifiers:
        if identifier.value not in same and identifier not in record.identifiers:
            record.identifiers.append(identifier)


def take_identifiers(field: Field) -> list[IdentifierRecord]:
    """Of what a heading names. The GND's or the Library of Congress's URI is first, then any other URI."""
    found = [_identifier(value) for value in field.take("0", "1")]
    return sorted(
        found, key=lambda known: (not known.value.startswith((_GND, _LC)), "://" not in known.value)
    )


def _former_numbers(marc: Marc) -> list[IdentifierRecord]:
    """Finding aids go on citing a number after the GND has merged its record into this one."""
    found = []
    for field in marc.tagged("035"):
        if scheme := "".join(field.own("scheme")[:1]):
            found += [_identifier(value, scheme) for value in field.take("z")]
        cancelled = map(_NUMBERED.fullmatch, field.all("z"))
        found += [IdentifierRecord(one[2], _FORMER_GND) for one in cancelled if one and one[1] == _GND_CODE]
    return found


def _identifier(value: str, scheme: str = "") -> IdentifierRecord:
    if numbered := _NUMBERED.fullmatch(value):
        # Under the name of its catalogue, a former number would pass for a present one.
        scheme, value = scheme if is_former(scheme) else numbered[1], numbered[2]
    if "://" in value:
        return IdentifierRecord(_GND_URI.sub(_GND, value))
    if scheme in ("DE-588", "gnd"):
        return IdentifierRecord(_GND + value)
    lccn = _LCCN.fullmatch(value.replace(" ", "")) if scheme in ("DLC", "lccn") else None
    if lccn and lccn[1] in _LC_FILES:
        serial = lccn[3].zfill(6) if lccn[3] else ""
        return IdentifierRecord(f"{_LC}{_LC_FILES[lccn[1]]}/{lccn[1]}{lccn[2]}{serial}")
    return IdentifierRecord(value, scheme)
