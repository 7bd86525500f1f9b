from descriptors.models.lists import Function, Role, Thesaurus
from descriptors.models.merged import MergedRecord
from descriptors.models.own_fields import OwnField
from descriptors.models.portraits import Portrait
from descriptors.models.records import Descriptor, Identifier, Name
from descriptors.models.ties import Heading, Link, LinkRow, Reference, Relation, ResourceRelation
from descriptors.models.words import NameWord

__all__ = [
    "Descriptor",
    "Function",
    "Heading",
    "Identifier",
    "Link",
    "LinkRow",
    "MergedRecord",
    "Name",
    "NameWord",
    "OwnField",
    "Portrait",
    "Reference",
    "Relation",
    "ResourceRelation",
    "Role",
    "Thesaurus",
]
