"""The entries of the three lists whose keys other replies use."""

from msgspec import Struct

from descriptors.models import Function, Role, Thesaurus
from portal.api.shapes import OwnField


class ThesaurusEntry(Struct):
    key: str
    label: str
    kind: str
    fields: list[OwnField]

    @classmethod
    def of(cls, thesaurus: Thesaurus, for_staff: bool = False) -> "ThesaurusEntry":
        shown = [f for f in thesaurus.own_fields.all() if f.is_public or (for_staff and not f.hidden)]
        return cls(thesaurus.key, thesaurus.label, thesaurus.kind, [OwnField.of(f.element) for f in shown])


class FunctionEntry(Struct):
    key: str
    label: str
    marc_code: str

    @classmethod
    def of(cls, function: Function) -> "FunctionEntry":
        return cls(function.key, function.label, function.marc_code)


class RoleEntry(Struct):
    key: str
    label: str
    category: str
    inverse: str | None

    @classmethod
    def of(cls, role: Role) -> "RoleEntry":
        return cls(role.key, role.label, role.category, role.inverse.key if role.inverse else None)
