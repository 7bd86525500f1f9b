"""The list of descriptors, and the one form in which all of a descriptor is edited."""

from portal.admin.descriptors.page import DescriptorAdmin
from portal.admin.descriptors.parts import IdentifierInline, NameInline, PartInline
from portal.admin.descriptors.ties import ReferenceFormSet, ReferenceInline, RelationInline
from portal.admin.forms import DatedTieForm as RelationForm

__all__ = [
    "DescriptorAdmin",
    "IdentifierInline",
    "NameInline",
    "PartInline",
    "ReferenceFormSet",
    "ReferenceInline",
    "RelationForm",
    "RelationInline",
]
