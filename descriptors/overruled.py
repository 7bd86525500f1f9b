"""What a file said, and an archivist has since changed or deleted. The next import must not bring it back.

A mark is a fingerprint of the file's words. It stands in `edited` of the unit or descriptor.
"""

from descriptors.models import (
    Descriptor,
    Identifier,
    Link,
    LinkRow,
    Name,
    Reference,
    Relation,
    ResourceRelation,
)
from formats.digest import digest
from formats.records import (
    IdentifierRecord,
    LinkRecord,
    NameForm,
    NameRecord,
    ReferenceKind,
    ReferenceRecord,
    RelationRecord,
    ResourceRecord,
)
from holdings.models import Unit

Statement = LinkRecord | NameRecord | IdentifierRecord | ReferenceRecord | RelationRecord | ResourceRecord
Stored = Link | Name | Identifier | Reference | Relation | ResourceRelation


def mark_of(statement: Statement) -> str:
    """It holds when the file corrects only a note or a date."""
    words: tuple[object, ...]
    match statement:
        case LinkRecord():
            words = "link", statement.function, statement.mention
        case NameRecord():
            words = "name", statement.text
        case IdentifierRecord():
            words = "identifier", statement.value
        case ReferenceRecord():
            words = "reference", statement.kind, statement.target
        case RelationRecord():
            words = "relation", statement.role, statement.target
        case ResourceRecord():
            words = "resource", statement.function, statement.identifier, statement.text
    return f"{words[0]}:{digest(words)}"


def note(row: Stored | None) -> None:
    """Before an archivist changes or deletes this row. Does nothing unless it came from a file."""
    statement = _statement(row) if row else None
    if not (row and statement):
        return
    if isinstance(row, Link) and row.row_id:
        LinkRow.objects.filter(id=row.row_id).update(overruled=True)
    owner = (
        Unit.objects.filter(id=row.unit_id)
        if isinstance(row, Link)
        else Descriptor.objects.filter(id=row.descriptor_id)
    )
    for edited in list(owner.values_list("edited", flat=True)):
        owner.update(edited=sorted({*edited, mark_of(statement)}))


def _statement(row: Stored) -> Statement | None:
    match row:
        case Link() if row.heading:
            return LinkRecord(row.heading.mention, row.given_function)
        # A corrected preferred name is an edit of the descriptor, and the file's name becomes a variant.
        case Name(imported=True) if row.form != NameForm.PREFERRED:
            return NameRecord(row.text)
        case Identifier(imported=True):
            return IdentifierRecord(row.value)
        case Reference(imported=True) if row.heading:
            return ReferenceRecord(ReferenceKind(row.kind), row.heading.mention)
        case Relation(imported=True) if row.heading:
            return RelationRecord(row.given_role, row.heading.mention)
        case ResourceRelation(imported=True):
            return ResourceRecord(row.given_function, row.identifier, row.text)
    return None
