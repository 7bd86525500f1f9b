"""Pages in the terms of schema.org. All comes from what the page is given, so nothing more can show."""

from typing import Any

from django.urls import reverse

from descriptors.identifiers import is_uri
from formats.dates import Span
from formats.records import Kind, Value
from portal.details import DescriptorDetails, UnitDetails
from portal.pages.rows import web_address
from portal.presentation import Presentation
from search.documents.fields import texts_of
from search.highlight import shortened

Thing = dict[str, Any]

_TYPES = {
    Kind.PERSON: "Person",
    Kind.FAMILY: "Organization",
    Kind.CORPORATE_BODY: "Organization",
    Kind.PLACE: "Place",
}
_LIFE = {
    Kind.PERSON: ("birthDate", "deathDate"),
    Kind.CORPORATE_BODY: ("foundingDate", "dissolutionDate"),
}
_MOST_LINKS = 50


def website(archive: Presentation, origin: str) -> Thing:
    search = {
        "@type": "SearchAction",
        "target": f"{origin}{reverse('search')}?q={{words}}",
        "query-input": "required name=words",
    }
    return _thing(
        "WebSite", archive.name, f"{origin}/", publisher=_holder(archive, origin), potentialAction=search
    )


def of_unit(details: UnitDetails, archive: Presentation, origin: str) -> Thing:
    unit, above = details.listed.unit, details.listed.ancestors
    content = details.description.get("content")
    subjects = {link.descriptor_id: link.descriptor for link in details.links}
    for creator in details.creators.values:
        subjects.pop(creator.id, None)
    return _thing(
        ["ArchiveComponent", "Collection"] if unit.above_file else "ArchiveComponent",
        unit.title or str(unit),
        origin + unit.get_absolute_url(),
        identifier=unit.reference_code,
        description=_abstract(content.values if content else []),
        temporalCoverage=[text for span in details.listed.dates.values if (text := _interval(span))],
        holdingArchive=_holder(archive, origin),
        isPartOf=[_thing("ArchiveComponent", str(u), origin + u.get_absolute_url()) for u in above[-1:]],
        creator=[_named(creator, origin) for creator in details.creators.values],
        about=[_named(descriptor, origin) for descriptor in list(subjects.values())[:_MOST_LINKS]],
    )


def of_descriptor(details: DescriptorDetails, origin: str) -> Thing:
    descriptor, spans = details.listed.descriptor, details.listed.dates
    more: Thing = {
        "alternateName": [name.text for name in details.listed.other_names],
        "description": _abstract(details.description.get("history", [])),
        "sameAs": [i.value for i in details.identifiers if is_uri(i.value) and web_address(i.value)],
    }
    # A single date does not say whether it is a birth, a death or a mention.
    if len(spans) == 1 and not spans[0].single:
        ends = [(spans[0].start, spans[0].start_circa), (spans[0].end, spans[0].end_circa)]
        for name, (day, is_circa) in zip(_LIFE.get(descriptor.kind, ()), ends, strict=False):  # type: ignore[call-overload]
            more[name] = day if len(day) >= 4 and not is_circa else ""
    if descriptor.kind == Kind.PLACE and None not in (descriptor.latitude, descriptor.longitude):
        more["geo"] = {
            "@type": "GeoCoordinates",
            "latitude": descriptor.latitude,
            "longitude": descriptor.longitude,
        }
    return _named(descriptor, origin, **more)


def _named(descriptor: Any, origin: str, **more: Any) -> Thing:
    kind = _TYPES.get(descriptor.kind, "DefinedTerm")
    return _thing(kind, descriptor.name, origin + descriptor.get_absolute_url(), **more)


def _holder(archive: Presentation, origin: str) -> Thing:
    profile = archive.profile
    return _thing(
        "ArchiveOrganization",
        archive.name,
        origin + reverse("about"),
        address=", ".join(profile.address.splitlines()),
        email=profile.email,
        telephone=profile.phone,
        sameAs=profile.website,
        logo=archive.logo_address and origin + archive.logo_address,
    )


def _thing(kind: str | list[str], name: str, url: str, **more: Any) -> Thing:
    filled = {key: value for key, value in more.items() if value}
    return {"@type": kind, "@id": url, "url": url, "name": name, **filled}


def _abstract(values: list[Value]) -> str:
    return shortened(" ".join(texts_of(values)), 1000)


def _interval(span: Span) -> str:
    """ISO 8601. A century, which has two digits, becomes its years."""
    if span.internal or not span.days:
        return ""
    start = f"{span.start}00" if len(span.start) == 2 else span.start
    end = f"{span.end}99" if len(span.end) == 2 else span.end
    return start if start == end else f"{start or '..'}/{end or '..'}"
