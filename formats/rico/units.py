"""A unit of description as a record resource."""

import re
from collections.abc import Iterator

from formats.isad import DESCRIPTION_ELEMENTS, OTHER_LEVEL
from formats.languages import language_code, language_name
from formats.premis.pointers import without_pointers
from formats.records import UnitRecord, Value
from formats.rico.dates import date_nodes
from formats.rico.graph import Node, as_iri, part_of
from formats.rico.things import NOT_PUBLIC, RECORD, RECORD_SET, Term, Thing
from formats.rico.wording import address_in, words
from formats.roles import LANGUAGES

_SET_TYPES = {
    level: f"https://www.ica.org/standards/RiC/vocabularies/recordSetTypes#{level.title()}"
    for level in ("fonds", "series", "file")
}
# Elements that have a property to themselves.
_OWN = {
    "content": "scopeAndContent",
    "extent": "recordResourceExtent",
    "extent_description": "physicalOrLogicalExtent",
    "archival_history": "history",
    "arrangement": "recordResourceStructure",
    "access_conditions": "conditionsOfAccess",
    "reproduction": "conditionsOfUse",
}
_OWN_OF_SETS = _OWN | {"accruals": "accruals"}
# Those that share one. All the rest are notes.
_SHARED = {"acquisition": "history"} | {
    key: "conditionsOfAccess" for key, element in DESCRIPTION_ELEMENTS.items() if element.number == "4.1"
}
_LANGUAGES = {RECORD: "hasOrHadLanguage", RECORD_SET: "hasOrHadSomeMembersWithLanguage"}
# Those that are nodes: the property, and the class.
_APPELLATIONS = {
    "former_code": ("hasOrHadIdentifier", "Identifier"),
    "other_code": ("hasOrHadIdentifier", "Identifier"),
    "other_title": ("hasOrHadTitle", "Title"),
}


def unit_nodes(thing: Thing, unit: UnitRecord, holder: str, terms: str) -> list[Node]:
    """`holder` is the archive's IRI, and `terms` begins those of its lists. Links are `ties`' matter."""
    node, is_set = thing.node(), thing.kind == RECORD_SET
    node.say("title", unit.title).say("identifier", unit.reference_code)
    node.say("type", unit.level_name if unit.level == OTHER_LEVEL else unit.level)
    node.point("hasRecordSetType", _SET_TYPES.get(unit.level, "")).point("hasOrHadHolder", holder)
    node.point("dcterms:accessRights", "" if unit.publishable else NOT_PUBLIC)
    # The creation date of a set would be the day on which its records were brought together.
    members = (
        "hasOrHadSomeMembersWithCreationDate" if unit.dates[1:] else "hasOrHadAllMembersWithCreationDate"
    )
    nodes = [node, *date_nodes(node, members if is_set else "hasCreationDate", unit.dates)]
    for key, values in unit.description.items():
        if key in DESCRIPTION_ELEMENTS and DESCRIPTION_ELEMENTS[key].shown:
            nodes += [part for value in values for part in _described(node, key, value, terms)]
    return nodes


def place_nodes(unit: Thing, parent: Thing, previous: str) -> list[Node]:
    """Where a unit stands in the archive plan. `previous` is the IRI of the sibling before it, if any."""
    if parent.kind == RECORD_SET:
        up, down = "isDirectlyIncludedIn", "directlyIncludes"
    elif unit.kind == RECORD:
        up, down = "isDirectConstituentOf", "hasDirectConstituent"
    else:
        up, down = "isDirectPartOf", "hasDirectPart"
    return [
        Node(unit.iri).point(up, parent.iri).point("directlyFollowsInSequence", previous),
        Node(parent.iri).point(down, unit.iri),
    ]


def _described(node: Node, key: str, value: Value, terms: str) -> Iterator[Node]:
    element = DESCRIPTION_ELEMENTS[key]
    own = _OWN_OF_SETS if node.kind == RECORD_SET else _OWN
    if key == "arrangement" and "xpointer" in value.attributes:  # It says where a transfer has a file.
        value = without_pointers(value, is_tied=True)
    if key in own:
        node.say(own[key], words(element, value, labelled=False))
    elif key in _APPELLATIONS and value.text:
        name, kind = _APPELLATIONS[key]
        part = Node(part_of(node.iri, kind.lower(), key, value.text), kind)
        node.point(name, part.iri)
        yield part.say("textualValue", value.text).say("type", key.replace("_", " "))
    elif key == "language" and node.kind in _LANGUAGES and (codes := _language_codes(value.text)):
        for code in codes:
            labels = {language: language_name(code, language) for language in LANGUAGES}
            language = Term(f"{terms}language-{code}", code, labels)
            node.point(_LANGUAGES[node.kind], language.iri)
            yield language.node("Language")
    elif key == "primary_locator" and (address := as_iri(address_in(value))):
        file = Node(part_of(node.iri, "file", address), "Instantiation").point("rdfs:seeAlso", address)
        node.point("hasOrHadDigitalInstantiation", file.iri)
        yield file.say("title", "" if value.text == address_in(value) else value.text)
    else:
        node.say(_SHARED.get(key, "note"), words(element, value, labelled=key != "note"))


def _language_codes(text: str) -> list[str]:
    """Of a text that is nothing but a list of known languages."""
    codes = [language_code(word) for word in re.split("[,;/]", text)]
    return codes if all(language_name(code) != code for code in codes) else []
