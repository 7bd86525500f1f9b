"""A descriptor as an agent, a place, an activity or a concept."""

import re
from collections.abc import Iterator, Mapping

from formats.elements import Element
from formats.isaar import area_of
from formats.languages import language_code
from formats.records import DescriptorRecord, Value
from formats.rico.dates import date_nodes, say_ends
from formats.rico.graph import Node, as_iri, part_of
from formats.rico.things import AGENTS, GROUPS, NOT_PUBLIC, PERSONS, Term, Thing
from formats.rico.wording import address_in, words

_NAMES = dict.fromkeys(AGENTS, ("hasOrHadAgentName", "AgentName")) | {
    "Place": ("hasOrHadPlaceName", "PlaceName")
}
# By element: its property, and the classes that may have it. Elsewhere it is a note.
_TEXTS = {
    "history": ("history", AGENTS | {"Place", "Activity"}),
    "definition": ("generalDescription", AGENTS | {"Place", "Activity", "Concept"}),
    "other_description": ("generalDescription", AGENTS | {"Place", "Activity", "Concept"}),
    "mandates": ("authorizingMandate", AGENTS),
}
# The same for elements whose value is a node, with that node's class.
_TYPES = {
    "occupations": ("hasOrHadOccupationOfType", PERSONS, "OccupationType"),
    "legal_status": ("hasOrHadLegalStatus", AGENTS, "LegalStatus"),
    "activity_type": ("hasActivityType", frozenset({"Activity"}), "ActivityType"),
}
_BROADER = [
    (frozenset({"Place"}), "isOrWasContainedBy", "containsOrContained"),
    (frozenset({"Activity"}), "isOrWasSubeventOf", "hasOrHadSubevent"),
    (GROUPS, "isOrWasSubdivisionOf", "hasOrHadSubdivision"),
]
# The form of each one's ids, and the IRI that it gives the thing itself, not a page about it.
_AUTHORITY_FILES = {
    "gnd": (r"[0-9]{1,10}-?[0-9X]", "https://d-nb.info/gnd/{}"),
    "viaf": (r"[0-9]+", "http://viaf.org/viaf/{}"),
    "wikidata": (r"Q[0-9]+", "http://www.wikidata.org/entity/{}"),
    "geonames": (r"[0-9]+", "https://sws.geonames.org/{}/"),
}
_CONTROL_AREA = "5.4"


def descriptor_nodes(
    thing: Thing, record: DescriptorRecord, thesaurus: Term, elements: Mapping[str, Element], same: list[str]
) -> list[Node]:
    """`same` are the IRIs by which authority files name it. Relations and links are `ties`' matter."""
    node = thing.node().say("name", thing.label).point("skos:inScheme", thesaurus.iri)
    node.point("dcterms:accessRights", "" if record.publishable else NOT_PUBLIC)
    for other in record.identifiers:
        address = as_iri(other.value)
        is_bare = other.scheme and not address
        node.say("identifier", f"({other.scheme}) {other.value}" if is_bare else other.value)
        node.point("isEquivalentTo", "" if address in same else address)
    for iri in same:
        node.point("owl:sameAs", iri)
    ends = ("birthDate", "deathDate") if thing.kind in PERSONS else ("beginningDate", "endDate")
    say_ends(node, ends, record.dates)
    _say_position(node, record)
    nodes = [node, *_names(node, record), *date_nodes(node, "isAssociatedWithDate", record.dates)]
    for key, values in record.description.items():
        # The control area is about the description, not about the person or place.
        if key in elements and (area_of(elements[key]) != _CONTROL_AREA or key == "sources"):
            nodes += [part for value in values for part in _described(node, elements[key], value)]
    return [*nodes, thesaurus.node("skos:ConceptScheme")]


def authority_iri(registry: str, id: str) -> str:
    """Empty unless it is an id of a well-known authority file."""
    pattern, iri = _AUTHORITY_FILES.get(registry, ("", ""))
    return iri.format(id) if re.fullmatch(pattern, id) else ""


def broader_nodes(narrower: Thing, broader: Thing) -> list[Node]:
    fitting = (names for kinds, *names in _BROADER if {narrower.kind, broader.kind} <= kinds)
    up, down = next(fitting, ("skos:broader", "skos:narrower"))
    return [Node(narrower.iri).point(up, broader.iri), Node(broader.iri).point(down, narrower.iri)]


def see_also_node(one: Thing, other: Thing) -> Node:
    name = "skos:related" if one.kind == other.kind == "Concept" else "isRelatedTo"
    return Node(one.iri).point(name, other.iri)


def _names(node: Node, record: DescriptorRecord) -> Iterator[Node]:
    name, kind = _NAMES.get(node.kind, ("hasOrHadName", "Name"))
    for each in record.names:
        language = language_code(each.language)
        part = Node(part_of(node.iri, "name", each.text, each.form, language), kind)
        node.point(name, part.iri)
        yield part.say("textualValue", each.text, language).say("type", each.form.value)


def _say_position(node: Node, record: DescriptorRecord) -> None:
    if node.kind == "Place" and record.latitude is not None and record.longitude is not None:
        latitude, longitude = f"{record.latitude:.6f}", f"{record.longitude:.6f}"
        node.say("geographicalCoordinates", f"Latitude {latitude}, Longitude {longitude}")
        node.say("wgs84:lat", latitude, datatype="xsd:decimal")
        node.say("wgs84:long", longitude, datatype="xsd:decimal")


def _described(node: Node, element: Element, value: Value) -> Iterator[Node]:
    key, text = element.key, words(element, value, labelled=False)
    if key in _TEXTS and node.kind in _TEXTS[key][1]:
        node.say(_TEXTS[key][0], text)
    elif key in _TYPES and node.kind in _TYPES[key][1] and text:
        name, _, kind = _TYPES[key]
        part = Node(part_of(node.iri, "type", key, text), kind)
        node.point(name, part.iri)
        yield part.say("rdfs:label", text)
    elif key == "external_links" and (address := as_iri(address_in(value))):
        node.point("rdfs:seeAlso", address)
    else:
        node.say("note", words(element, value, labelled=True))
