"""What one graph may hold, and under which IRIs. A record's IRI is the address of its page."""

from collections.abc import Collection
from functools import cached_property
from urllib.parse import quote

from django.conf import settings
from django.db.models import QuerySet

from descriptors import visibility
from descriptors.models import Descriptor, Function, Link, Relation, ResourceRelation, Role, Thesaurus
from descriptors.models.lists import Entry
from formats.dates import Span
from formats.records import Kind
from formats.rico.graph import Node, as_iri
from formats.rico.things import CLASSES, Term, Thing, class_of_unit
from formats.rico.ties import Remarks
from formats.roles import LANGUAGES
from holdings import tree
from holdings.models import Unit
from holdings.visibility import public_units, without_internal

MOST_NEIGHBOURS = 1000
"""Of the units below a record, its narrower descriptors and its links, in the graph around it."""


class Scope:
    def __init__(self, origin: str, include_hidden: bool = False) -> None:
        self.include_hidden = include_hidden
        self.origin = origin if "[" in origin else as_iri(origin)  # An IPv6 host keeps its brackets.
        self.holder = f"{self.origin}/about/"
        self.terms = f"{self.origin}/thesauri/#"

    def units(self) -> QuerySet[Unit]:
        return Unit.objects.all() if self.include_hidden else public_units()

    def descriptors(self) -> QuerySet[Descriptor]:
        return Descriptor.objects.all() if self.include_hidden else visibility.public_descriptors()

    def links(self) -> QuerySet[Link]:
        return (Link.objects.all() if self.include_hidden else visibility.public_links()).order_by("id")

    def relations(self) -> QuerySet[Relation]:
        return Relation.objects.all() if self.include_hidden else visibility.public_relations()

    def untied_resources(self, descriptor_ids: Collection[int]) -> list[ResourceRelation]:
        resources = ResourceRelation.objects.all() if self.include_hidden else visibility.public_resources()
        untied = list(resources.filter(descriptor_id__in=descriptor_ids, link=None).order_by("id"))
        hinting = set() if self.include_hidden else visibility.hinting_at_hidden_units(untied)
        return [resource for resource in untied if resource.id not in hinting]

    def spans(self, spans: list[Span]) -> list[Span]:
        return spans if self.include_hidden else without_internal(spans)

    def remarks(self, tie: Link | Relation | ResourceRelation) -> Remarks:
        return Remarks(tie.note, self.spans(tie.dates))

    def archive(self) -> Node:
        node = Thing(self.holder, CLASSES[Kind.CORPORATE_BODY], settings.ARCHIVE_NAME).node()
        node.say("name", settings.ARCHIVE_NAME)
        return node.say("identifier", f"{settings.ARCHIVE_COUNTRY}-{settings.ARCHIVE_CODE}")

    def unit_iri(self, id: int) -> str:
        return f"{self.origin}/units/{id}/"

    def unit_things(self, units: Collection[Unit]) -> dict[int, Thing]:
        parents = tree.ids_with_children(self.units(), [unit.id for unit in units])
        return {
            unit.id: Thing(
                self.unit_iri(unit.id),
                class_of_unit(unit.level, unit.id in parents),
                f"{unit.reference_code} {unit.title}",
            )
            for unit in units
        }

    def thing(self, descriptor: Descriptor) -> Thing:
        kind = CLASSES[Kind(descriptor.kind)]
        return Thing(f"{self.origin}/descriptors/{descriptor.id}/", kind, descriptor.name)

    def thesaurus(self, thesaurus: Thesaurus) -> Term:
        return _term(f"{self.origin}/thesauri/{quote(thesaurus.key)}/", thesaurus)

    @cached_property
    def functions(self) -> dict[int, Term]:
        """By id. Only those that a tie uses reach the graph."""
        return {
            function.id: _term(f"{self.terms}function-{quote(function.key)}", function, function.marc_code)
            for function in Function.objects.all()
        }

    @cached_property
    def roles(self) -> dict[str, Term]:
        """By key."""
        return {role.key: _term(f"{self.terms}role-{quote(role.key)}", role) for role in Role.objects.all()}


def _term(iri: str, entry: Entry, marc_code: str = "") -> Term:
    labels = {language: getattr(entry, f"label_{language}") for language in LANGUAGES}
    return Term(iri, entry.key, labels, marc_code)
