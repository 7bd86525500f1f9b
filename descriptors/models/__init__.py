from descriptors.models.lists import Function, Role, Thesaurus
from descriptors.models.own_fields import OwnField
from descriptors.models.portraits import Portrait
from descriptors.models.records import Descriptor, Identifier, Name
from descriptors.models.ties import Heading, Link, LinkRow, Reference, Relation, ResourceRelation

__all__ = [
    "Descriptor",
    "Function",
    "Heading",
    "Identifier",
    "Link",
    "LinkRow",
    "Name",
    "OwnField",
    "Portrait",
    "Reference",
    "Relation",
    "ResourceRelation",
    "Role",
    "Thesaurus",
]
