"""The index documents of units."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass

from django.db.models import Case, When

from descriptors import hierarchy
from descriptors.models import Name
from descriptors.visibility import public_links
from formats.isad import OTHER_LEVEL
from formats.records import ReferenceKind
from formats.text import natural_key, one_line
from holdings.bulk import batches
from holdings.inheritance import dates_of, fonds_of
from holdings.models import Unit
from holdings.tree import ancestors_of
from holdings.visibility import public_units, without_internal
from search import link_tokens
from search.analysis import code_keys, code_tokens, tokens
from search.days import day_fields, periods
from search.documents.fields import element_fields, sort_value
from search.engines.base import Document
from search.layout import UNIT_ELEMENTS

_MOST_DESCRIPTORS_HELD = 200_000
# A unit is found by its file's own spelling of a name too, until an archivist corrects the name.
_GIVEN_NAME = Case(When(descriptor__edited__contains='"name"', then=None), default="heading__name")


@dataclass(frozen=True, slots=True)
class _Link:
    descriptor_id: int
    thesaurus_id: int
    function_id: int
    given_name: str | None
    note: str


class UnitDocuments:
    """Use one for one pass over the index: it remembers the descriptors that it has met."""

    def __init__(self) -> None:
        self._names: dict[int, set[str]] = {}
        self._broader: dict[int, set[int]] = {}

    def __call__(self, ids: Collection[int]) -> Iterator[Document]:
        units = list(public_units().filter(id__in=ids).defer("kept", "attributes", "edited", "terms"))
        lines = ancestors_of(units)
        links = defaultdict(list)
        for row in (
            public_links()
            .filter(unit_id__in=ids)
            .values_list(
                "unit_id", "descriptor_id", "descriptor__thesaurus_id", "function_id", _GIVEN_NAME, "note"
            )
        ):
            links[row[0]].append(_Link(*row[1:]))
        self._meet({link.descriptor_id for of_unit in links.values() for link in of_unit})
        for unit in units:
            document = _described([*lines[unit.id], unit])
            if unit.id in links:
                document |= self._linked(links[unit.id])
                document["text"] += [tokens(link.note) for link in links[unit.id] if link.note]
            yield document

    def _meet(self, ids: set[int]) -> None:
        if len(self._names) > _MOST_DESCRIPTORS_HELD:
            self._names.clear()
            self._broader.clear()
        new = {id for id in ids if id not in self._names}
        graph = hierarchy.walk(new, ReferenceKind.BROADER)
        for id in new:
            self._names[id], self._broader[id] = set(), hierarchy.reached_from(id, graph)
        for batch in batches(new):
            for id, text in Name.objects.filter(descriptor_id__in=batch).values_list("descriptor_id", "text"):
                self._names[id].add(tokens(text))

    def _linked(self, links: list[_Link]) -> Document:
        names, own, broader = set[str](), set[str](), set[str]()
        linked = defaultdict(set)
        for link in links:
            names |= self._names[link.descriptor_id] | {tokens(link.given_name or "")}
            linked[link_tokens.facet_name(link.thesaurus_id)].add(str(link.descriptor_id))
            for function_id in (None, link.function_id):
                own.add(link_tokens.of_descriptor(link.descriptor_id, function_id))
                own.update(link_tokens.of_thesaurus(id, function_id) for id in (None, link.thesaurus_id))
                broader.update(
                    link_tokens.of_descriptor(id, function_id) for id in self._broader[link.descriptor_id]
                )
        return {
            "names": names,
            "links": own,
            "broader_links": broader,
            "linked": linked,
            "thesaurus": {str(link.thesaurus_id) for link in links},
            "function": {str(link.function_id) for link in links},
        }


def _described(line: list[Unit]) -> Document:
    """Inherited texts stay out: a word in a fonds must not return its thousands of items."""
    unit = line[-1]
    elements = element_fields(unit.description, UNIT_ELEMENTS)
    former_codes = [value.text for value in without_internal(unit.description.get("former_code", []))]
    spans = dates_of(line)
    days = [span_days for span in spans.values if (span_days := span.days)]
    date_texts = (
        [] if spans.inherited_from else [text for s in spans.values for text in (s.text, s.note) if text]
    )
    document = {
        "id": unit.id,
        "title": tokens(unit.title),
        "text": [
            tokens(" ".join([unit.reference_code, *date_texts])),
            *[t for ts in elements.values() for t in ts],
        ],
        **elements,
        "code_parts": [" ".join(code_tokens(code)) for code in [unit.reference_code, *former_codes]],
        "code": code_keys(unit.reference_code),
        "former_code": [key for code in former_codes for key in code_keys(code)],
        "line": [str(member.id) for member in line],
        "level": unit.level,
        "fonds": str(fonds_of(line).id),
        **day_fields(days),
        "century": periods(days, 100),
        "decade": periods(days, 10),
        "sort_reference": sort_value(unit.reference_key, unit.id),
        "sort_title": sort_value(natural_key(unit.title[:200]), unit.id),
        "sort_date": sort_value("{:07}{:07}".format(*min(days)) if days else "", unit.id),
    }
    # In the form in which it comes back as a parameter.
    if unit.level == OTHER_LEVEL and (level_name := one_line(unit.level_name[:150])):
        document["level_name"] = level_name
    return document
