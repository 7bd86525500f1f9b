"""The `repertorium:*` properties: what xIsadg 3.0 has no element for, in a form that people can write."""

from collections.abc import Iterator

from formats.isad import DESCRIPTION_ELEMENTS
from formats.problems import Warn
from formats.records import Kept, Kind, LinkRecord, Mention, UnitRecord, Value
from formats.text import one_line, word_key
from formats.valuelists import is_true
from formats.xisadg.access import add_value
from formats.xisadg.spans import spans_of_text

PREFIX = "repertorium:"
EXACT = "exact"

_KINDS = {word_key(kind): kind for kind in Kind} | {
    "persons": Kind.PERSON,
    "families": Kind.FAMILY,
    "corporate bodies": Kind.CORPORATE_BODY,
    "corporatebody": Kind.CORPORATE_BODY,
    "places": Kind.PLACE,
    "subjects": Kind.SUBJECT,
    "activities": Kind.ACTIVITY,
}


def is_own(part: Value) -> bool:
    return part.attributes.get("key", "").strip().startswith(PREFIX)


def own_property(name: str, text: str = "", parts: list[Value] | None = None) -> Value:
    return Value(text, {"key": PREFIX + name}, parts=parts or [])


def properties_of(unit: UnitRecord) -> Iterator[Value]:
    """For the unit's id, its being withheld, and each public link that `creator` does not say in full."""
    if unit.source_id:
        yield own_property("source_id", unit.source_id)
    if not unit.publishable:
        yield own_property("publishable", "false")
    for link in unit.links:
        is_named = link.mention.name or link.mention.identifier
        if is_named and not (link.internal or _is_plain_creator(link)):
            yield own_property("link", parts=_link_parts(link))


def _is_plain_creator(link: LinkRecord) -> bool:
    plain = Mention(Kind.AGENT, link.mention.name)
    return link.function == "creator" and link.mention == plain and not (link.note or link.dates)


def _link_parts(link: LinkRecord) -> list[Value]:
    pairs = [
        ("name", link.mention.name),
        ("kind", link.mention.kind.value),
        ("identifier", link.mention.identifier),
        ("source", link.mention.source),
        ("function", link.function),
        ("note", link.note),
        *[("dates", span.label) for span in link.dates if not span.internal],
    ]
    return [Value(text, {"key": key}) for key, text in pairs if text]


def take_properties(wrap: Value) -> list[Value]:
    """Remove our own properties from an `mdWrap`, and return them."""
    own = [part for part in wrap.parts if is_own(part)]
    if own:
        wrap.parts = [part for part in wrap.parts if not is_own(part)]
    return own


def read_properties(
    unit: UnitRecord, properties: list[tuple[Value, int | None]], warn: Warn
) -> list[tuple[str, int | None]]:
    """Apply our own properties, each with its line. Returns the texts of the exact ones, which go last."""
    exact = []
    plain_creators = list(unit.links)
    for part, line in properties:
        name = part.attributes["key"].removeprefix(PREFIX)
        if name == EXACT:
            exact.append((part.text, line))
        elif name == "source_id":
            unit.source_id = part.text
        elif name == "publishable":
            unit.publishable = unit.publishable and is_true(part.text)
        elif name == "link":
            _add_link(unit, part, plain_creators, line, warn)
        elif name in DESCRIPTION_ELEMENTS:
            del part.attributes["key"]
            if part.text or part.parts or part.dates:
                add_value(unit.description, name, part, line, warn)
        else:
            warn(line, f'the property "{PREFIX}{name}" is not known; it is kept for staff')
            _keep(unit, part, "additionalData/mdWrap")
    return exact


def _add_link(
    unit: UnitRecord, source: Value, plain_creators: list[LinkRecord], line: int | None, warn: Warn
) -> None:
    texts = dict.fromkeys(["name", "kind", "identifier", "source", "function", "note"], "")
    texts["name"] = source.text
    dates = list(source.dates)
    for part in source.parts:
        key = part.attributes.get("key", "")
        if key == "dates":
            dates += part.dates + (spans_of_text(one_line(part.text), line, warn) if part.text else [])
        elif texts.get(key) == "":
            texts[key] = part.text
        else:
            warn(line, f'a link has an unknown or repeated property "{key}"; it is kept for staff')
            _keep(unit, part, f"additionalData/mdWrap/{PREFIX}link")
    if not (texts["name"] or texts["identifier"]):
        warn(line, "a link has no name; it is kept for staff")
        _keep(unit, source, "additionalData/mdWrap")
        return
    kind = _KINDS.get(word_key(texts["kind"]))
    mention = Mention(kind or Kind.AGENT, one_line(texts["name"]), texts["identifier"], texts["source"])
    link = LinkRecord(mention, texts["function"] or "subject", texts["note"], dates)
    if texts["kind"] and not kind:
        warn(line, f'the kind "{texts["kind"]}" of a link is none of {", ".join(Kind)}')
        link.attributes["kind"] = texts["kind"]
    if link.function == "creator":
        # It says more about a creator whom the element <creator> gives by name alone.
        for index, creator in enumerate(plain_creators):
            if creator.mention.name == mention.name:
                creator.mention, creator.note, creator.dates = mention, link.note, link.dates
                del plain_creators[index]
                return
    unit.links.append(link)


def _keep(unit: UnitRecord, part: Value, path: str) -> None:
    """As internal, since a later version may have put anything there."""
    path += "/" + part.attributes.get("key", "property")
    for text in filter(None, [part.text, *[span.label for span in part.dates]]):
        unit.kept.append(Kept(path, text, internal=True))
    for inner in part.parts:
        _keep(unit, inner, path)
