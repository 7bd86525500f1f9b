"""Conditions on links, for staff: hidden descriptors and internal links count too."""

from django.db.models import QuerySet

from descriptors import finding, hierarchy
from descriptors.models import Descriptor
from formats.records import ReferenceKind
from search.clauses import Clause, Terms
from search.expressions import And, Expression, Not, Or, Text
from search.layout import STAFF, UNITS
from search.link_clauses import LinkClauses
from search.queries import LinkQuery, each


class StaffLinkClauses(LinkClauses):
    def _descriptors(self, link: LinkQuery, name: Expression | None, exact: bool) -> list[list[int]]:
        chosen = [[id] for id in link.descriptors]
        if name:
            hidden = Descriptor.objects.filter(public=False)
            if thesauri := each(link.thesaurus_id):
                hidden = hidden.filter(thesaurus_id__in=thesauri)
            public = super()._descriptors(link, name, exact)[-1]
            chosen.append([*public, *_named(hidden, name)])
        if link.narrower:  # The index knows only the ways that lead through public descriptors.
            return [list(hierarchy.walk(ids, ReferenceKind.NARROWER, public=False)) for ids in chosen]
        return chosen

    def _with_units_below(self, clause: Clause) -> Clause:
        ids = {id for layout in (UNITS, STAFF) for id in self._engine.all_ids(layout, clause)}
        return Terms("line", [str(id) for id in ids])


def _named(descriptors: QuerySet[Descriptor], name: Expression) -> set[int]:
    """No index holds hidden descriptors, so these are found as the picker finds them."""
    match name:
        case Text(text):
            return set(finding.matching(descriptors, text).values_list("id", flat=True))
        case Or(parts):
            return {id for part in parts for id in _named(descriptors, part)}
        case And(parts) if wanted := [_named(descriptors, p) for p in parts if not isinstance(p, Not)]:
            unwanted = [_named(descriptors, part.part) for part in parts if isinstance(part, Not)]
            return set.intersection(*wanted).difference(*unwanted)
    return set()
