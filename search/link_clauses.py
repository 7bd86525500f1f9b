"""Conditions on a unit's links as clauses."""

from collections.abc import Mapping
from itertools import product

from descriptors.visibility import public_descriptors
from holdings.models import FormerAddress
from search import link_tokens
from search.clauses import AllOf, AnyOf, Clause, Terms
from search.engines.base import Engine
from search.expressions import Expression
from search.grid import Box
from search.language import parse
from search.layout import DESCRIPTORS, UNITS
from search.matching import Matcher
from search.place_clauses import units_in
from search.queries import LinkQuery, each


class LinkClauses:
    """It remembers the descriptors that a name means, since facets ask again with another function."""

    def __init__(self, engine: Engine, mistyped: Mapping[str, int] | None = None) -> None:
        self._engine, self.mistyped = engine, mistyped or {}
        self._known: dict[tuple[object, ...], list[list[int]]] = {}
        self._below: dict[str, Clause] = {}
        self._boxes: dict[Box, Clause] = {}

    def __call__(self, link: LinkQuery, exact: bool = False, name: Expression | None = None) -> list[Clause]:
        """One for each link that is asked for. `name` takes the place of `link.name`."""
        meant = self._descriptors(link, name or (parse(link.name) if link.name else None), exact)
        clauses = [_linked(ids, link) for ids in meant]
        if not clauses and (link.thesaurus_id or link.function_id):
            pairs = product(each(link.thesaurus_id) or [None], each(link.function_id) or [None])
            clauses = [Terms("links", [link_tokens.of_thesaurus(*pair) for pair in pairs])]
        return [self._with_units_below(clause) for clause in clauses] if link.descendants else clauses

    def to_any(self, descriptors: Clause, link: LinkQuery) -> Clause:
        """A link to one of the descriptors that a clause finds, with the function and reach of `link`."""
        clause = _linked(self._engine.all_ids(DESCRIPTORS, descriptors), link)
        return self._with_units_below(clause) if link.descendants else clause

    def in_box(self, box: Box) -> Clause:
        if box not in self._boxes:
            self._boxes[box] = units_in(box, self._engine)
        return self._boxes[box]

    def _descriptors(self, link: LinkQuery, name: Expression | None, exact: bool) -> list[list[int]]:
        """For each link that is asked for, the descriptors that would do."""
        thesauri = each(link.thesaurus_id)
        key = (link.descriptors, thesauri, name, exact)
        if key not in self._known:
            former = FormerAddress.objects.filter(kind="descriptor", record_id__in=link.descriptors)
            successors = dict(former.values_list("record_id", "successor_id"))
            asked = [successors.get(id) or id for id in link.descriptors]
            chosen = public_descriptors().filter(id__in=asked).values_list("id", "thesaurus_id")
            fitting = {id for id, thesaurus in chosen if thesaurus in (thesauri or [thesaurus])}
            self._known[key] = [[id] if id in fitting else [] for id in asked]
            if name:
                # "Bern" is not a word of the name "Bernmünster".
                named = Matcher("names", exact, parts=False, mistyped=self.mistyped)(name)
                among = [Terms("thesaurus", list(map(str, thesauri)))] if thesauri else []
                self._known[key].append(self._engine.all_ids(DESCRIPTORS, AllOf(filters=[named, *among])))
        return self._known[key]

    def _with_units_below(self, clause: Clause) -> Clause:
        if (key := repr(clause)) not in self._below:
            self._below[key] = Terms("line", [str(id) for id in self._engine.all_ids(UNITS, clause)])
        return self._below[key]


def _linked(descriptor_ids: list[int], link: LinkQuery) -> Clause:
    fields = ["links", "broader_links"] if link.narrower else ["links"]
    pairs = product(descriptor_ids, each(link.function_id) or [None])
    tokens = [link_tokens.of_descriptor(*pair) for pair in pairs]
    return AnyOf([Terms(field, tokens) for field in fields])
