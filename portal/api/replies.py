"""The API's replies. `origin` is the scheme and host that addresses begin with."""

from collections.abc import Sequence
from typing import Any

from django.http import QueryDict
from django.urls import reverse
from msgspec import structs, to_builtins

from descriptors.models import Descriptor
from descriptors.own_fields import shown_fields
from formats.isaar import DESCRIPTION_ELEMENTS as DESCRIPTOR_ELEMENTS
from formats.isad import DESCRIPTION_ELEMENTS as UNIT_ELEMENTS
from formats.records import NameForm
from holdings.models import Unit
from portal.api import shapes
from portal.api.shapes import Dates, Named, Text
from portal.details import descriptor_details, unit_details
from portal.listing import ListedDescriptor, ListedUnit, listed_descriptors, listed_entries, listed_units
from preservation.reading import FilesOfUnit
from search.alphabet import AlphabetPage
from search.hints import hints_for
from search.hits import Hits
from search.queries import Window
from search.suggestions import Suggestions

Reply = dict[str, Any]


def page(hits: Hits, results: Sequence[object], address: str, parameters: QueryDict) -> Reply:
    def neighbour(step: int, after: str = "") -> str:
        changed = parameters.copy()
        changed["page"] = str(hits.window.number + step)
        changed.setlist("after", [after] if after else [])
        return f"{address}?{changed.urlencode()}"

    reply = {
        "count": hits.count,
        "next": neighbour(1, hits.cursor) if hits.has_next else None,
        "previous": neighbour(-1) if hits.window.number > 1 else None,
        "results": to_builtins(results),
    }
    facets = {
        name: [
            {key: item for key, item in to_builtins(value).items() if item not in ("", None)}
            for value in values
        ]
        for name, values in hits.facets.items()
    }
    return reply | {"facets": facets} if facets else reply


def unit_page(hits: Hits[Unit], origin: str, path: str, parameters: QueryDict) -> Reply:
    return page(
        hits, [brief_unit(listed, origin) for listed in listed_units(hits.records)], origin + path, parameters
    )


def unit_search(hits: Hits[Unit], origin: str, path: str, parameters: QueryDict) -> Reply:
    """A search without hits also gets the searches that would have some."""
    hints = [
        shapes.Hint(h.remedy, h.name, h.value, h.count, f"{origin}{path}?{h.parameters.urlencode()}")
        for h in ([] if hits.count else hints_for(parameters))
    ]
    return unit_page(hits, origin, path, parameters) | {"hints": to_builtins(hints)}


def descriptor_page(hits: Hits[Descriptor], origin: str, path: str, parameters: QueryDict) -> Reply:
    results = [brief_descriptor(listed, origin) for listed in listed_descriptors(hits.records)]
    return page(hits, results, origin + path, parameters)


def alphabet(opened: AlphabetPage, count: int, origin: str, path: str, parameters: QueryDict) -> Reply:
    def neighbour(name: str, place: str) -> str | None:
        changed = parameters.copy()
        for cursor in ("before", "after"):
            changed.setlist(cursor, [place] if cursor == name else [])
        return f"{origin}{path}?{changed.urlencode()}" if place else None

    results = [
        shapes.Entry(entry.name, entry.is_variant, entry.matches, brief_descriptor(listed, origin))
        for entry, listed in listed_entries(opened.entries)
    ]
    return {
        "count": count,
        "next": neighbour("after", opened.after),
        "previous": neighbour("before", opened.before),
        "results": to_builtins(results),
    }


def suggestions(found: Suggestions, origin: str) -> Reply:
    counts = {one.descriptor.id: one.unit_count for one in found.descriptors}
    listed = listed_descriptors([one.descriptor for one in found.descriptors], counts)
    descriptors = [
        shapes.SuggestedDescriptor(
            **structs.asdict(brief_descriptor(row, origin)), variant=one.variant or None
        )
        for one, row in zip(found.descriptors, listed, strict=True)
    ]
    units = [brief_unit(row, origin) for row in listed_units(found.units)]
    return {"descriptors": to_builtins(descriptors), "units": to_builtins(units)}


def file_page(files: FilesOfUnit, window: Window, origin: str, path: str, parameters: QueryDict) -> Reply:
    results = [shapes.File.of(file, origin) for file in files.page(window.offset, window.size)]
    return page(Hits(files.count, [], window), results, origin + path, parameters)


def whole_unit(unit: Unit, origin: str) -> Any:
    details, files = unit_details(unit), FilesOfUnit(unit)
    description = {
        key: Text.of(sourced.values, sourced.inherited_from.id if sourced.inherited_from else None)
        for key, sourced in files.beside(details.description).items()
        if UNIT_ELEMENTS[key].shown
    }
    for key, values in details.aggregated.items():
        description.setdefault(key, []).extend(structs.replace(t, aggregated=True) for t in Text.of(values))
    weakest, strictest = details.openings_below or (details.opening, details.opening)
    whole = shapes.WholeUnit(
        **structs.asdict(brief_unit(details.listed, origin)),
        creator=[creator.name for creator in details.creators.values],
        links=[
            shapes.Link(
                Named.of(link.descriptor),
                link.descriptor.thesaurus.key,
                link.function.key,
                link.note,
                Dates.of(link.dates),
            )
            for link in details.links
        ],
        access=shapes.Access(weakest.closure_ends, weakest.orderable),
        strictest_access=shapes.Access(strictest.closure_ends, strictest.orderable),
        ancestors=unit.ancestor_ids,
        description=description,
        file_count=files.count,
    )
    return to_builtins(whole)


def whole_descriptor(descriptor: Descriptor, origin: str) -> Any:
    details = descriptor_details(descriptor)
    own = {field.element_key: field.element for field in shown_fields(descriptor)}
    whole = shapes.WholeDescriptor(
        **structs.asdict(brief_descriptor(details.listed, origin)),
        other_names=[shapes.Name(n.text, NameForm(n.form), n.language) for n in details.listed.other_names],
        identifiers=[
            shapes.Identifier(identifier.value, identifier.scheme) for identifier in details.identifiers
        ],
        latitude=descriptor.latitude,
        longitude=descriptor.longitude,
        relations=[
            shapes.Relation(
                related.role.key,
                Named.of(related.target) if related.target else Named(None, related.name),
                related.identifier,
                related.note,
                Dates.of(related.dates),
            )
            for related in details.relations
        ],
        functions=[shapes.FunctionCount(function.value, function.count) for function in details.functions],
        description={
            key: Text.of_own(own[key], values) if key in own else Text.of(values)
            for key, values in details.description.items()
            if key in DESCRIPTOR_ELEMENTS or key in own
        },
    )
    return to_builtins(whole)


def brief_unit(listed: ListedUnit, origin: str) -> shapes.Unit:
    unit = listed.unit
    return shapes.Unit(
        id=unit.id,
        url=origin + unit.get_absolute_url(),
        api_url=origin + reverse("api:unit", args=[unit.id]),
        reference_code=unit.reference_code,
        title=unit.title,
        level=unit.level,
        level_name=unit.level_name,
        parent=unit.parent_id,
        dates=Dates.of(listed.dates.values),
    )


def brief_descriptor(listed: ListedDescriptor, origin: str) -> shapes.BriefDescriptor:
    descriptor = listed.descriptor
    return shapes.BriefDescriptor(
        id=descriptor.id,
        url=origin + descriptor.get_absolute_url(),
        api_url=origin + reverse("api:descriptor", args=[descriptor.id]),
        name=descriptor.name,
        thesaurus=descriptor.thesaurus.key,
        kind=descriptor.kind,
        authority=descriptor.is_authority,
        controlled=descriptor.controlled,
        dates=Dates.of(listed.dates),
        unit_count=listed.unit_count,
        variants=[name.text for name in listed.other_names],
        broader=[Named.of(other) for other in listed.broader],
        see_also=[Named.of(other) for other in listed.see_also],
    )
