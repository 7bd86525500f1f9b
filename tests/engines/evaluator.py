"""Answers queries the slow and obvious way: it looks at every record in the database. No index is used."""

from collections import Counter
from dataclasses import replace
from datetime import date
from functools import cache

from descriptors.models import Descriptor, Function, Link, Reference, Thesaurus
from formats.dates import OPEN_END, OPEN_START
from formats.text import code_parts, natural_key
from holdings.inheritance import dates_of
from holdings.models import Unit
from search.analysis import words
from search.queries import Match, Sort, each
from tests.engines.word_evaluator import WHOLE, Reader


def _all_in(asked, texts):
    return bool(words(asked)) and set(words(asked)) <= {word for text in texts for word in words(text)}


def _overlaps(days, query):
    if not (query.first_day or query.last_day):
        return True
    return any(
        first <= (query.last_day or OPEN_END) and last >= (query.first_day or 0) for first, last in days
    )


def _holds(first, last, year):
    return first <= date(year, 12, 31).toordinal() and last >= date(year, 1, 1).toordinal()


def _by_key(key, record):
    return not key, key, record.id


class Evaluator:
    def __init__(self):
        self.units = {unit.id: unit for unit in Unit.objects.all() if not unit.hidden}
        self.descriptors = {d.id: d for d in Descriptor.objects.prefetch_related("names") if d.public}
        self.links = {id: [] for id in self.units}
        for link in Link.objects.select_related("heading"):
            if link.unit_id in self.units and link.descriptor_id in self.descriptors and not link.internal:
                self.links[link.unit_id].append(link)
        self.broader = {id: set() for id in self.descriptors}
        for reference in Reference.objects.exclude(kind="see-also"):
            pair = [reference.descriptor_id, reference.target_id][:: 1 if reference.kind == "broader" else -1]
            if set(pair) <= set(self.descriptors):
                self.broader[pair[0]].add(pair[1])
        self.thesauri, self.functions = Thesaurus.objects.in_bulk(), Function.objects.in_bulk()
        self.named = cache(lambda name, id, exact: Reader(self.names(id), exact, parts=False).holds(name))

    def names(self, id):
        return [name.text for name in self.descriptors[id].names.all()]

    def with_broader(self, id):
        return {id}.union(*[self.with_broader(above) for above in self.broader[id]])

    def branches(self, unit):
        return {id for link in self.links[unit.id] for id in self.with_broader(link.descriptor_id)}

    def line(self, unit):
        return [*self.line(self.units[unit.parent_id]), unit] if unit.parent_id else [unit]

    def days(self, unit):
        return [span.days for span in dates_of(self.line(unit)).values if span.days]

    def periods(self, unit, length):
        spans = [
            [date.fromordinal(d).year for d in span if OPEN_START < d < OPEN_END] for span in self.days(unit)
        ]
        starts = {
            year // length * length for years in spans if years for year in range(years[0], years[-1] + 1)
        }
        return {(start, start + length - 1) for start in starts}

    def fonds(self, unit):
        return next((above for above in self.line(unit) if above.level == "fonds"), self.line(unit)[0])

    def texts(self, unit):
        yield from (unit.title, unit.reference_code)
        yield from (span.text for span in unit.dates)
        yield from (value.text for value in unit.description.get("content", []))
        for link in self.links[unit.id]:
            yield from self.names(link.descriptor_id)
            if link.heading and "name" not in self.descriptors[link.descriptor_id].edited:
                yield link.heading.name

    def has_words(self, unit, query):
        years = {year for first, last in self.days(unit) for year in [1848] if _holds(first, last, year)}
        reader = Reader(
            list(self.texts(unit)),
            query.exact,
            above=[above.title for above in self.line(unit)[:-1]],
            years=years,
            has_own_dates=not dates_of(self.line(unit)).inherited_from,
            title=unit.title,
        )
        return reader.holds(query.text)

    def is_described(self, unit, query):
        code, asked = code_parts(unit.reference_code), code_parts(query.reference)
        content = [value.text for value in unit.description.get("content", [])]
        return (
            (not query.text or self.has_words(unit, query) or code_parts(query.text) == code != [])
            and (not query.title or Reader([unit.title], query.exact).holds(query.title))
            and (not query.reference or any(code[at : at + len(asked)] == asked for at in range(len(code))))
            and (not query.elements or Reader(content, query.exact).holds(query.elements["content"]))
            and _overlaps(self.days(unit), query)
            and (not query.levels or unit.level in query.levels)
            and all(period in self.periods(unit, period[1] - period[0] + 1) for period in query.periods)
            and query.fonds in (None, self.fonds(unit).id)
            and (not query.within or any(above.id in each(query.within) for above in self.line(unit)))
            and set(query.branches) <= self.branches(unit)
            and set(query.also_linked) <= {link.descriptor_id for link in self.links[unit.id]}
        )

    def is_linked(self, unit, asked, exact):
        tests = [lambda id, chosen=chosen: id == chosen for chosen in asked.descriptors]
        if asked.name:
            tests.append(lambda id: self.named(asked.name, id, exact))
        narrower = asked.narrower and bool(tests)
        if not tests and (asked.thesaurus_id or asked.function_id):
            tests.append(lambda id: True)
        meant = {
            id
            for holder in (self.line(unit) if asked.descendants else [unit])
            for link in self.links[holder.id]
            if not asked.function_id or link.function_id in each(asked.function_id)
            for id in (self.with_broader(link.descriptor_id) if narrower else [link.descriptor_id])
            if asked.thesaurus_id in (None, self.descriptors[id].thesaurus_id)
        }
        return all(any(map(test, meant)) for test in tests)

    def hits(self, query):
        return [
            unit
            for unit in self.units.values()
            if self.is_described(unit, query) and self.is_linked(unit, query.link, query.exact)
        ]

    def find_units(self, query):
        """The ids in order, and the count of each facet value."""
        described = [unit for unit in self.units.values() if self.is_described(unit, query)]
        hits = [unit for unit in described if self.is_linked(unit, query.link, query.exact)]
        keys = {
            Sort.NEWEST: lambda unit: (-unit.published_at, -unit.id),
            Sort.TITLE: lambda unit: natural_key(unit.title),
            Sort.DATE: lambda unit: min(self.days(unit), default=()),
        }
        key = keys.get(query.sort, lambda unit: natural_key(unit.reference_code))
        periods = [period for unit in hits for period in self.periods(unit, 10 if query.periods else 100)]
        facets = {
            "level": Counter(unit.level for unit in self.hits(replace(query, levels=()))),
            "level_name": {},
            "fonds": Counter(str(self.fonds(unit).id) for unit in self.hits(replace(query, fonds=None))),
            "branch": Counter(str(id) for unit in hits for id in self.branches(unit)),
            "period": Counter(f"{a}-{b}" for a, b in periods if all(x <= a <= y for x, y in query.periods)),
            "descriptor": Counter(
                str(id) for u in hits for id in {link.descriptor_id for link in self.links[u.id]}
            ),
        }
        for name, entries in (("thesaurus", self.thesauri), ("function", self.functions)):
            counts = {
                entry.key: sum(
                    self.is_linked(unit, replace(query.link, **{f"{name}_id": id}), query.exact)
                    for unit in described
                )
                for id, entry in entries.items()
                if hits
            }
            facets[name] = {key: count for key, count in counts.items() if count}
        return [unit.id for unit in sorted(hits, key=lambda unit: _by_key(key(unit), unit))], facets

    def find_descriptors(self, query):
        asked = words(query.text)

        def fits(descriptor):
            names = [" ".join(words(name)) for name in self.names(descriptor.id)]
            above = [self.descriptors[id] for id in self.broader[descriptor.id]]
            if query.match is Match.BEGINS:
                named = any(name.startswith(" ".join(asked)) for name in names)
            else:
                held = " ".join(names)
                named = all(
                    words(typed)[0] in held or WHOLE.get(typed.lower(), set()) & set(held.split())
                    for typed in query.text.split()
                )
            return (
                named
                and query.thesaurus_id in (None, descriptor.thesaurus_id)
                and _overlaps([span.days for span in descriptor.dates if span.days], query)
                and query.broader in (None, *[other.id for other in above])
                and not (query.top and any(other.thesaurus_id == descriptor.thesaurus_id for other in above))
                and query.authority in (None, descriptor.is_authority)
            )

        def order(descriptor):
            ranked, names = asked and query.match is Match.CONTAINS, self.names(descriptor.id)
            rank = (asked not in map(words, names), not _all_in(query.text, names)) if ranked else ()
            return rank, _by_key(natural_key(descriptor.name), descriptor)

        hits = sorted(filter(fits, self.descriptors.values()), key=order)
        return [hit.id for hit in hits], {
            "thesaurus": Counter(self.thesauri[hit.thesaurus_id].key for hit in hits)
        }
