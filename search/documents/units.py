"""The index documents of units."""

from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

from descriptors.visibility import public_links
from formats.isad import OTHER_LEVEL
from formats.text import natural_key, one_line
from holdings.access import Standing, standing
from holdings.aggregates import form_of
from holdings.derivation import policy, standing_under
from holdings.inheritance import dates_of, fonds_of
from holdings.models import Unit
from holdings.tree import ancestors_of
from holdings.visibility import public_units, without_internal
from preservation.ties import with_files
from search.analysis import Analysed, analysed, code_keys, code_tokens, field_values, tokens
from search.days import day_fields, periods
from search.documents.fields import element_fields, sort_value
from search.documents.links import LinkFields
from search.engines.base import Document
from search.layout import OWN_DATES, SUPERSEDED, UNIT_ELEMENTS, UNIT_FIELDS, element_field, step_name

_BEYOND = 10**15 - 1
"""Less a time or an id, it sorts the greatest first."""
_OF_THE_FULL_TEXT = set(map(element_field, UNIT_ELEMENTS))


class _Context(NamedTuple):
    """What siblings share."""

    titles: list[str]
    standing: Standing


class UnitDocuments:
    """Use one for one pass over the index."""

    def __init__(self, with_more_for_staff: Iterable[int] = ()) -> None:
        self._links, self._policy = LinkFields(public_links()), policy()
        self._marks = dict.fromkeys(with_more_for_staff, SUPERSEDED)

    def __call__(self, ids: Collection[int]) -> Iterator[Document]:
        units = list(public_units().filter(id__in=ids).defer("kept", "attributes", "edited"))
        return self._documents(units, self._marks)

    def _documents(self, units: list[Unit], marks: dict[int, str]) -> Iterator[Document]:
        ids = [unit.id for unit in units]
        lines, links, digital = ancestors_of(units), self._links.links_of(ids), with_files(ids)
        titles = {
            id: analysed(title) for id, title in {(u.id, u.title) for line in lines.values() for u in line}
        }
        contexts = {
            path: _Context(field_values(titles[u.id] for u in line), standing_under(self._policy, line))
            for path, line in {unit.path: lines[unit.id] for unit in units}.items()
        }
        for unit in units:
            of_unit, context = links.get(unit.id, []), contexts[unit.path]
            names, notes = self._links.names(of_unit), [analysed(link.note) for link in of_unit if link.note]
            document = _described([*lines[unit.id], unit], names + notes)
            if unit.id in marks:
                document["marks"].append(marks[unit.id])
            if of_unit:
                document |= self._links.tokens(of_unit) | {"names": field_values(names)}
            # A series is as open as the most open of its files.
            closed = unit.below.closed_until or [standing(unit, context.standing, self._policy).closed_until]
            has_files = unit.id in digital or without_internal(unit.description.get("primary_locator", []))
            yield document | {
                "above": context.titles,
                "closed_until": closed[0],
                "digital": "true" if has_files else "false",
            }


def _described(line: list[Unit], of_links: list[Analysed]) -> Document:
    """Inherited texts stay out: a word in a fonds must not return its thousands of items."""
    unit = line[-1]
    elements = element_fields(unit.description, UNIT_FIELDS)
    former_codes = [value.text for value in without_internal(unit.description.get("former_code", []))]
    spans = dates_of(line)
    days = [span_days for span in spans.values if (span_days := span.days)]
    date_texts = (
        [] if spans.inherited_from else [text for s in spans.values for text in (s.text, s.note) if text]
    )
    title = analysed(unit.title)
    own = [title, Analysed(tokens(unit.reference_code)), *map(analysed, date_texts), *of_links]
    searched = [value for name, values in elements.items() if name in _OF_THE_FULL_TEXT for value in values]
    document = {
        "id": unit.id,
        "title": field_values([title]),
        "text": [*field_values(own), *searched],
        **elements,
        "code_parts": [" ".join(code_tokens(code)) for code in [unit.reference_code, *former_codes]],
        "code": code_keys(unit.reference_code),
        "former_code": [key for code in former_codes for key in code_keys(code)],
        "line": [str(member.id) for member in line],
        "steps": {step_name(depth): [str(member.id)] for depth, member in enumerate(line)},
        "marks": [] if spans.inherited_from else [OWN_DATES],
        "level": unit.level,
        "fonds": str(fonds_of(line).id),
        **day_fields(days),
        "century": periods(days, 100),
        "decade": periods(days, 10),
        "sort_reference": sort_value(unit.reference_key, unit.id),
        "sort_title": sort_value(natural_key(unit.title[:200]), unit.id),
        "sort_date": sort_value("{:07}{:07}".format(*min(days)) if days else "", unit.id),
        "sort_newest": f"{_BEYOND - unit.published_at:015}{_BEYOND - unit.id:015}",
    }
    # In the form in which it comes back as a parameter.
    if unit.level == OTHER_LEVEL and (level_name := one_line(unit.level_name[:150])):
        document["level_name"] = level_name
    if form := form_of(unit):
        document["form"] = form
    return document
