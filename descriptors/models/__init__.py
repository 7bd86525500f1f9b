from descriptors.models.lists import Function, Role, Thesaurus
from descriptors.models.records import Descriptor, Identifier, Name
from descriptors.models.ties import Heading, Link, Reference, Relation, ResourceRelation

__all__ = [
    "Descriptor",
    "Function",
    "Heading",
    "Identifier",
    "Link",
    "Name",
    "Reference",
    "Relation",
    "ResourceRelation",
    "Role",
    "Thesaurus",
]
