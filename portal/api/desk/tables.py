"""The tables of a descriptor's form, and the fields of their rows. Bodies and replies derive from these."""

from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Any, Literal

from msgspec import UNSET, Meta, UnsetType, defstruct

from formats.records import NameForm, ReferenceKind
from portal.admin.descriptors import parts, ties
from portal.admin.forms import dates_text
from portal.api.desk.base import Versioned
from portal.api.desk.descriptors import DatesText, Needed
from portal.api.desk.entering import Body

_Id = Annotated[int, Meta(ge=1, le=10**15, description="An id")]
_Key = Annotated[str, Meta(min_length=1, description="A key")]
_OtherForm = Literal[tuple(form.value for form in NameForm if form is not NameForm.PREFERRED)]  # type: ignore[valid-type]
_JSON_NAMES = {
    "dates_text": "dates",
    "text": "name",
    "target_name": "name",
    "target_identifier": "identifier",
}


@dataclass(frozen=True)
class Table:
    path: str
    row_name: str
    inline: Any
    needed: dict[str, Any]
    """The types of the fields that a new row must have, by their names in the desk's form."""
    optional: dict[str, Any]

    @cached_property
    def new_row(self) -> Any:
        return self._body(f"New{self.row_name}", self.needed, self.optional)

    @cached_property
    def changes(self) -> Any:
        return self._body(f"{self.row_name}Changes", {}, self.needed | self.optional)

    @cached_property
    def row(self) -> Any:
        # A file may have left a text empty that the desk asks for.
        types = [
            (name, str if type is Needed else type) for name, type in (self.needed | self.optional).items()
        ]
        return defstruct(
            f"Desk{self.row_name}", [("id", int), *types], bases=(Versioned,), rename=_JSON_NAMES
        )

    def shown(self, row: Any, url: str) -> Versioned:
        values = {name: _value(row, name) for name in self.needed | self.optional}
        shown: Versioned = self.row(id=row.id, url=url, etag="", **values).stamped()
        return shown

    @staticmethod
    def _body(name: str, needed: dict[str, Any], optional: dict[str, Any]) -> Any:
        fields: list[Any] = [*needed.items()]
        fields += [(field, type | UnsetType, UNSET) for field, type in optional.items()]
        return defstruct(name, fields, bases=(Body,), rename=_JSON_NAMES)


def _value(row: Any, name: str) -> Any:
    if name == "dates_text":
        return dates_text(row.dates)
    return getattr(row, name).key if name in ("role", "function") else row.serializable_value(name)


_DETAILS = {"dates_text": DatesText, "note": str}
TABLES = [
    Table(
        "names",
        "Name",
        parts.NameInline,
        {"text": Needed},
        {"form": _OtherForm, "language": str},
    ),
    Table("identifiers", "Identifier", parts.IdentifierInline, {"value": Needed}, {"scheme": str}),
    Table(
        "references",
        "Reference",
        ties.ReferenceInline,
        {"kind": ReferenceKind, "target": _Id},
        {},
    ),
    Table("relations", "Relation", ties.RelationInline, {"role": _Key, "target": _Id}, _DETAILS),
    Table(
        "external-relations",
        "ExternalRelation",
        ties.ExternalInline,
        {"role": _Key},
        {"target_name": str, "target_identifier": str, **_DETAILS},
    ),
    Table("links", "Link", parts.LinkInline, {"unit": _Id, "function": _Key}, {**_DETAILS, "internal": bool}),
]
