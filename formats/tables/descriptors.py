"""A row as a descriptor, and a descriptor as a row."""

from formats.coordinates import read_pair, read_position
from formats.isaar import DESCRIPTION_ELEMENTS, KINDS, is_own
from formats.languages import language_code
from formats.problems import Unreadable
from formats.records import (
    DescriptorRecord,
    IdentifierRecord,
    Kind,
    Mention,
    NameForm,
    NameRecord,
    ReferenceKind,
    ReferenceRecord,
    RelationRecord,
    Value,
)
from formats.roles import standard_role
from formats.tables import cells, exact
from formats.tables.names.descriptors import AUTHORITY_FILES, MUNICIPALITY, PARALLEL_NAMES, PLACE_TYPES
from formats.tables.table import Row, Table, plain_number
from formats.text import one_line
from formats.valuelists import spelling

REFERENCES = {kind.replace("-", "_"): kind for kind in ReferenceKind}
"""By field."""

# The fields of each way to give a position, east first. Degrees lead, since they need no conversion.
_POSITIONS = [("longitude", "latitude"), ("east", "north"), ("coordinates",)]
_PLACE_TYPES = set(map(spelling, PLACE_TYPES.split(",")))
_PLACE_ROLES = ("born-in", "died-in", "citizen-of")


def kind_by_header(table: Table) -> Kind | None:
    names = [column.name for column in table.columns.get("name", [])]
    if kind := next(filter(None, map(cells.kind_named, names)), None):
        return kind
    if table.header.has("forename", "occupations"):
        return Kind.PERSON
    located = any(fields[0] in table.columns for fields in _POSITIONS)
    return (
        Kind.PLACE
        if located or set(map(spelling, names)) & set(map(spelling, MUNICIPALITY.split(",")))
        else None
    )


def read_descriptor(row: Row, usual_kind: Kind) -> DescriptorRecord:
    stated_kind = cells.kind_named(row["kind"])
    kind = stated_kind or usual_kind
    record = DescriptorRecord(
        kind=kind,
        names=_names(row),
        line=row.number,
        source_id=row.plain("id"),
        agency=row["agency"],
        identifiers=_identifiers(row),
        dates=cells.dates_in(row),
        description={
            field: [Value(text) for text in row.texts(field)]
            for field in row.cells
            if field in DESCRIPTION_ELEMENTS or is_own(field)
        },
        references=_references(row, kind),
        relations=[_relation(item) for item in row.items("relations")],
        # A type such as "municipality" or "locality" says more than the kind.
        kept=row.kept(*([] if stated_kind and spelling(row["kind"]) not in _PLACE_TYPES else ["kind"])),
        publishable=cells.is_publishable(row),
        controlled=cells.flag(row, "controlled", True, True),
        linkable=cells.flag(row, "linkable", True, True),
    )
    _locate(record, row)
    exact.restore(record, row)
    if not record.names or record.kind not in KINDS:
        raise Unreadable(
            f"{row.table.place('name')}the descriptor has no {'kind' if record.names else 'name'}", row.number
        )
    return record


def _names(row: Row) -> list[NameRecord]:
    own = ", ".join(filter(None, [row["name"], row["forename"]]))
    given = [(own, row["language"])] if own else []
    given += [(row[field], field.removeprefix("name_")) for field in row.cells if field in PARALLEL_NAMES]
    if not given:
        return []
    (text, language), *others = [(one_line(text), language) for text, language in given]
    language = language or next((code for other, code in others if other == text), "")
    return [
        NameRecord(text, NameForm.PREFERRED, language),
        *(
            NameRecord(other, NameForm.PARALLEL, code)
            for other, code in others
            if (other, code) != (text, language)
        ),
        *(NameRecord(one_line(variant)) for variant in row.items("variants") if variant != text),
    ]


def _identifiers(row: Row) -> list[IdentifierRecord]:
    labelled = [cells.labelled(item) for item in row.items("identifiers")]
    labelled += [(scheme, item) for field, scheme in AUTHORITY_FILES.items() for item in row.items(field)]
    return [IdentifierRecord(plain_number(value), scheme) for scheme, value in labelled]


def _references(row: Row, kind: Kind) -> list[ReferenceRecord]:
    ids = [id for id in map(plain_number, row.items("broader_id")) if id != "0"]
    # Beside its id, the broader term's name only says the same again.
    return [ReferenceRecord(ReferenceKind.BROADER, Mention(kind, identifier=id)) for id in ids] + [
        ReferenceRecord(reference, cells.mention_in(plain_number(item), kind))
        for field, reference in REFERENCES.items()
        if not (ids and reference is ReferenceKind.BROADER)
        for item in row.items(field)
    ]


def _relation(item: str) -> RelationRecord:
    role, target = cells.labelled(item)
    standard = standard_role(role)
    kind = Kind.PLACE if standard and standard.key in _PLACE_ROLES else Kind.AGENT
    return RelationRecord(role, cells.mention_in(target, kind))


def _locate(record: DescriptorRecord, row: Row) -> None:
    for fields in _POSITIONS:
        texts = [row[field] for field in fields]
        if not any(texts):
            continue
        position = read_position(*texts) if len(texts) == 2 else read_pair(*texts)
        if not position:
            row.warn(
                fields[0], f'"{" / ".join(texts)}" is no position in WGS84, LV95 or LV03. It is kept as text'
            )
            record.kept += row.kept(*fields)[len(row.kept()) :]
        elif record.latitude is None:
            record.latitude, record.longitude = position[:2]
            if position.swapped and fields[0] == "longitude" and not row.table.is_export:
                row.warn(
                    "latitude",
                    "latitude and longitude are taken as swapped, since then they lie in Switzerland",
                )


def descriptor_cells(record: DescriptorRecord) -> dict[str, str]:
    preferred, *others = record.names
    parallel: dict[str, str] = {}
    variants = []
    for name in others:
        field = f"name_{language_code(name.language)}"
        if name.form is NameForm.PARALLEL and field in PARALLEL_NAMES and field not in parallel:
            parallel[field] = name.text
        else:
            variants.append(name.text)
    references = {
        field: cells.lines(cells.mention_cell(r.target) for r in record.references if r.kind is kind)
        for field, kind in REFERENCES.items()
    }
    return {
        **cells.description_cells(record.description),
        **parallel,
        **references,
        **{
            flag: cells.yes_or_no(getattr(record, flag)) for flag in ("publishable", "controlled", "linkable")
        },
        "id": record.source_id,
        "agency": record.agency,
        "kind": record.kind,
        "name": preferred.text,
        "language": preferred.language,
        "variants": cells.lines(variants),
        "dates": cells.dates_cell(record.dates),
        "latitude": "" if record.latitude is None else str(record.latitude),
        "longitude": "" if record.longitude is None else str(record.longitude),
        "identifiers": cells.lines(
            f"{i.scheme}: {i.value}" if i.scheme else i.value for i in record.identifiers
        ),
        "relations": cells.lines(f"{r.role}: {cells.mention_cell(r.target)}" for r in record.relations),
    }
