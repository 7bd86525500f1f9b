"""The fields that name other descriptors, as references, relations, occupations and places, and back."""

from collections.abc import Mapping

from msgspec.structs import replace

from formats.dates import Span
from formats.marc import mapping
from formats.marc.dates import coded_span, text_spans
from formats.marc.fields import Field, Marc, own, paragraphs, plain
from formats.marc.headings import heading, is_heading, kind_of, relationship_codes, take_name
from formats.marc.identifiers import cited, take_identifiers
from formats.records import (
    AUTHORITY_KINDS,
    DescriptorRecord,
    Kind,
    Mention,
    ReferenceKind,
    ReferenceRecord,
    RelationRecord,
    Value,
)
from formats.roles import ROLES, role_towards, standard_role

# Between places and between subjects, a hierarchy is the thesaurus's.
_AS_REFERENCE = {"subordinate-of": ReferenceKind.BROADER, "superior-of": ReferenceKind.NARROWER}


def read_ties(marc: Marc, record: DescriptorRecord) -> None:
    for field in filter(is_heading, marc.tagged("5")):
        _read_tracing(field, record)
    for (tag, code), (role, kind) in mapping.NAMED_IN_ATTRIBUTES.items():
        for field in marc.tagged(tag) if record.kind in AUTHORITY_KINDS else []:
            # The places are read once more, as a part of the description.
            for name in field.all(code) if kind is Kind.PLACE else field.take(code):
                _relate(record, role, Mention(kind, name), "", period_of(field))


def period_of(field: Field) -> list[Span]:
    """When the attribute in a 3XX held."""
    start, end = field.first("s"), field.first("t")
    return [coded_span(start, end)] if field.tag.startswith("3") and (start or end) else []


def _read_tracing(field: Field, record: DescriptorRecord) -> None:
    codes, kind, has_relator = relationship_codes(field), kind_of(field), bool(field.all("4"))
    target = Mention(kind, take_name(field), _take_identifier(field))
    label = next(iter(field.take("i", "e", "j")), "").rstrip(":,. ")
    if any(field.own("role")):
        _read_own_relation(field, target, record)
        return
    reference = next((mapping.REFERENCES[code] for code in codes if code in mapping.REFERENCES), None)
    role = _role(codes, label, field.all("9v"), record.kind)
    if record.kind not in AUTHORITY_KINDS and kind not in AUTHORITY_KINDS:
        reference = reference or _AS_REFERENCE.get(role)
    field.take("w")
    if reference or not (role or label or has_relator):
        field.take("4")
        record.references.append(ReferenceRecord(reference or ReferenceKind.SEE_ALSO, target))
        return
    key = next((mapping.ATTRIBUTES[code] for code in codes if code in mapping.ATTRIBUTES), "")
    if role or label or key:
        field.take("4")
    remarks, dates = field.take("9v"), [span for text in field.take("9Z") for span in text_spans(text)]
    is_place = kind is Kind.PLACE
    if record.kind in AUTHORITY_KINDS and (key or is_place):
        text = f"{label}: {target.name}" if label and key != "occupations" else target.name
        uri = {"uri": target.identifier} if key and "://" in target.identifier else {}
        value = Value("\n\n".join([text, *remarks]), uri, dates)
        record.description.setdefault(key or "places", []).append(value)
        if key:
            return
    # A standard role says what the label does.
    _relate(
        record,
        role or "associated-with",
        target,
        ": ".join(filter(None, ["" if role else label, *remarks])),
        dates,
    )


def _read_own_relation(field: Field, target: Mention, record: DescriptorRecord) -> None:
    field.take("w")
    dates = [span for text in field.take("9Z") for span in _one_span(text)]
    role, note = max(field.own("role")), "\n\n".join(field.take("9v"))
    category = ROLES[role].category.value if role in ROLES else "".join(field.own("category")[:1])
    record.relations.append(RelationRecord(role, target, note, dates, category))


def _one_span(text: str) -> list[Span]:
    spans = text_spans(text)
    return [replace(spans[0], text=text) if len(spans) == 1 else Span(text)]


def tracings(record: DescriptorRecord) -> list[Field]:
    """The 5XX of its references and relations."""
    fields = [
        _tracing(reference.target, _control(mapping.REFERENCES, reference.kind))
        for reference in record.references
    ]
    for relation in record.relations:
        role = plain(relation.role) or "associated-with"
        label = ROLES[role].labels["en"] if role in ROLES else role
        field = _tracing(relation.target, _control(mapping.ROLES, role) or "r")
        field.subfields.insert(1, ("i", f"{label}:"))
        field.subfields += [("9v", text) for text in paragraphs(relation.note)]
        field.subfields += [("9Z", plain(span.label)) for span in relation.dates if not span.internal]
        field.subfields.append(own("role", role))
        if role not in ROLES and plain(relation.category):
            field.subfields.append(own("category", relation.category))
        fields.append(field)
    return [field for field in fields if field.first("a")]


def _control(table: Mapping[str, str], meaning: str) -> str:
    """The letter in $w, if there is one."""
    return next((code[2:] for code, meant in table.items() if meant == meaning and code[:2] == "w:"), "")


def _tracing(target: Mention, control: str) -> Field:
    identifier = cited(target.identifier)
    field = heading("5", target.kind, plain(target.name) or identifier, ("0", identifier))
    field.subfields.insert(0, ("w", control))
    return field


def _take_identifier(field: Field) -> str:
    best = next(iter(take_identifiers(field)), None)
    return "" if best is None else f"({best.scheme}){best.value}" if best.scheme else best.value


def _role(codes: list[str], label: str, remarks: list[str], kind: Kind) -> str:
    """The record's role, if a standard one fits."""
    nouns = [] if mapping.BETWEEN_PERSONS.isdisjoint(codes) else remarks
    roles = [role.key for noun in nouns if (role := role_towards(noun))]
    roles += [mapping.ROLES[code] for code in codes if code in mapping.ROLES]
    # RDA's "Employer:" is the target, while in "Employer of:" the record is.
    roles += [role.key for role in (role_towards(label), standard_role(label)) if role]
    found = next(iter(roles), "")
    return "member-of" if found == "has-member" and kind is Kind.PERSON else found


def _relate(record: DescriptorRecord, role: str, target: Mention, note: str, dates: list[Span]) -> None:
    record.relations.append(RelationRecord(role, target, note, dates, ROLES[role].category.value))
