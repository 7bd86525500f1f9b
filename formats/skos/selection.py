"""Which resources of a graph are descriptors, and of what kind."""

from collections import defaultdict

from formats.problems import Warn
from formats.records import Kind
from formats.skos.coordinates import position_statements
from formats.skos.graph import Graph, short
from formats.skos.vocabulary import (
    GAZETTEERS,
    KINDS,
    LABELS,
    NOT_CONCEPTS,
    POINTS_OUTSIDE,
    SCHEME_PROPERTIES,
)

# A list of places rarely locates them all, while a subject thesaurus locates next to none of its terms.
_SHARE_LOCATED = 1 / 5


def lineages(graph: Graph, predicate: str) -> dict[str, list[str]]:
    """For each class or property that the file derives from others: those others, the nearest first."""
    parents = {
        short(subject): [short(node) for node in nodes]
        for subject in graph
        if (nodes := graph.nodes(subject, predicate))
    }
    found = {}
    for name in parents:
        lineage, seen = [name], {name}
        for ancestor in lineage:  # Grows as it is read.
            fresh = [parent for parent in parents.get(ancestor, []) if parent not in seen]
            lineage += fresh
            seen.update(fresh)
        found[name] = lineage[1:]
    return found


def schemes(graph: Graph) -> dict[str, str]:
    """The first scheme that each resource is said to be in."""
    found = {top: subject for subject in graph for top in graph.nodes(subject, "skos:hasTopConcept")}
    return found | {
        subject: nodes[0] for subject in graph if (nodes := graph.nodes(subject, *SCHEME_PROPERTIES))
    }


def select(graph: Graph, scheme_of: dict[str, str], warn: Warn) -> dict[str, Kind]:
    """The descriptors with their kinds, in the file's order."""
    superclasses = lineages(graph, "rdfs:subClassOf")
    outside = {node for subject in graph for node in graph.nodes(subject, *POINTS_OUTSIDE)}
    typed: dict[str, Kind | None] = {}
    for subject in graph:
        own = [short(node) for node in graph.nodes(subject, "rdf:type")]
        types = own + [ancestor for name in own for ancestor in superclasses.get(name, [])]
        predicates = {said.predicate for said in graph.about(subject)}
        is_concept = "skos:Concept" in types
        if is_concept and predicates == {"rdf:type"}:
            # As a record it would blank out the concept that another file describes.
            warn(graph.line(subject), f"{graph.name(subject)} is left out: nothing is said of it")
        elif is_concept or (
            not predicates.isdisjoint(LABELS)
            and NOT_CONCEPTS.isdisjoint(types)
            and (subject not in outside or subject in scheme_of)
        ):
            typed[subject] = next((KINDS[name] for name in types if name in KINDS), None)
    places = _places(graph, [subject for subject, kind in typed.items() if not kind], scheme_of)
    return {
        subject: typed[subject] or (Kind.PLACE if subject in places else Kind.SUBJECT)
        for subject in sorted(typed, key=graph.line)
    }


def _places(graph: Graph, concepts: list[str], scheme_of: dict[str, str]) -> set[str]:
    """Those that are located, and all of a scheme in which many are. Those in no scheme count as one."""
    members = defaultdict(list)
    for concept in concepts:
        members[scheme_of.get(concept)].append(concept)
    places = {concept for concept in concepts if position_statements(graph, concept)}
    for group in members.values():
        located = sum(concept in places or _in_gazetteer(graph, concept) for concept in group)
        if located > len(group) * _SHARE_LOCATED:
            places.update(group)
    return places


def _in_gazetteer(graph: Graph, concept: str) -> bool:
    addresses = [concept, *(said.value for said in graph.about(concept) if isinstance(said.value, str))]
    return any(gazetteer in address for address in addresses for gazetteer in GAZETTEERS)
