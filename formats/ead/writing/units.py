"""The markup for one unit, up to the components within it."""

from collections.abc import Iterator

from formats.ead.carried import COPY, FIELD, LEVEL, LEVEL_NAME, OF_LEVEL
from formats.ead.elements import ACCESS_LABELS, LEVELS, NAMESPACE, ORIGIN, PROSE_FIELDS, usual_words
from formats.ead.identity import level_by_words
from formats.ead.source import SCHEMA_INSTANCE, XLINK
from formats.ead.writing.kept import KeptItems
from formats.ead.writing.links import links_markup
from formats.ead.writing.markup import NOT_IN_TOKEN, Attributes, Markup, line, phrase, words
from formats.ead.writing.places import CODE, LEVEL_WORDS, SOURCE_ID, TITLE, Place, is_from_transfer
from formats.ead.writing.spans import unit_date_markup
from formats.ead.writing.values import Written, copies, value_markup
from formats.isad import DESCRIPTION_ELEMENTS, OTHER_LEVEL
from formats.records import UnitRecord, Value
from formats.xisadg.embedded import without_stale_markup

_OPEN_FILE = (
    f'<?xml version="1.0" encoding="UTF-8"?>\n<ead xmlns="{NAMESPACE}" xmlns:xlink="{XLINK[1:-1]}"'
    f' xmlns:xsi="{SCHEMA_INSTANCE[1:-1]}" xsi:schemaLocation="{NAMESPACE} http://www.loc.gov/ead/ead.xsd"'
)
_USUAL_LEVELS = usual_words(LEVELS)
_AFTER_DID = frozenset({*PROSE_FIELDS, "controlaccess", "prefercite"})


def opening_of_file(markup: Markup, unit: UnitRecord) -> str:
    unit, kept, rules = without_stale_markup(unit), KeptItems(markup, unit.kept), ""
    values = unit.description.get("rules", [])
    if values and not (values[-1].parts or values[-1].dates):
        _, rules = value_markup(markup, "rules", values.pop(), Place("descrules"))
    header = kept.header(line(unit.source_id) or unit.reference_code, line(unit.title), rules)
    audience = "" if unit.publishable else ' audience="internal"'
    return f"{_OPEN_FILE}{audience}>\n{header}\n{_opening(markup, 'archdesc', unit, kept, {})}"


def opening_of_component(markup: Markup, unit: UnitRecord) -> str:
    unit = without_stale_markup(unit)
    return _opening(markup, "c", unit, KeptItems(markup, unit.kept), {"id": unit.source_id})


def _opening(markup: Markup, name: str, unit: UnitRecord, kept: KeptItems, attributes: Attributes) -> str:
    attributes |= _level(unit, name == "c") | kept.attributes()
    opening = markup.opening(name, attributes, not unit.publishable)
    written = [*_identity(markup, unit, name == "c"), *_description(markup, unit), *kept.others()]
    did = [f"\n    {text}" for name, text in written if name not in _AFTER_DID]
    sections = [f"\n  {text}" for name, text in written if name in _AFTER_DID]
    return f"{opening}\n  <did>{''.join(did) or '<unittitle/>'}\n  </did>{''.join(sections)}\n"


def _level(unit: UnitRecord, is_component: bool) -> Attributes:
    own = dict(unit.attributes.get("level", {}))
    given, other = own.pop(ORIGIN, ""), own.pop("otherlevel", "")
    wanted = (unit.level, unit.level_name)
    if is_from_transfer(unit) and not unit.level_name:
        other = LEVEL_WORDS.get(unit.level, other)
    # The source's own words, as long as they still mean this level.
    if given in LEVELS and level_by_words(given, "", is_component) == wanted:
        word, other = given, ""
    elif other and level_by_words("otherlevel", other, is_component) == wanted:
        word = "otherlevel"
    elif unit.level == OTHER_LEVEL:
        word, other = "otherlevel" if unit.level_name or not is_component else "", unit.level_name
    else:
        word = _USUAL_LEVELS.get(unit.level, "otherlevel")
        other = unit.level if word == "otherlevel" else ""
    other = NOT_IN_TOKEN.sub("_", other)
    attributes = {"level": word, "otherlevel": other} | {OF_LEVEL + name: text for name, text in own.items()}
    if level_by_words(word, other, is_component) != wanted:
        attributes |= {LEVEL: unit.level, LEVEL_NAME: unit.level_name}
    return attributes


def _identity(markup: Markup, unit: UnitRecord, is_component: bool) -> Iterator[Written]:
    from_transfer = is_from_transfer(unit)
    for key, text, place in [("reference_code", unit.reference_code, CODE), ("title", unit.title, TITLE)]:
        if content := words(text):
            shown = dict(place.shown) if from_transfer else {}
            yield place.name, markup.element(place.name, content, unit.attributes.get(key), shown=shown)
    if from_transfer and is_component and (content := words(unit.source_id)):
        yield SOURCE_ID.name, markup.element(SOURCE_ID.name, content, dict(SOURCE_ID.shown) | {FIELD: COPY})
    for span in unit.dates:
        yield "unitdate", unit_date_markup(markup, span)


def _description(markup: Markup, unit: UnitRecord) -> Iterator[Written]:
    facts: dict[bool, list[str]] = {False: [], True: []}
    for key in DESCRIPTION_ELEMENTS:
        for value in unit.description.get(key, ()):
            if _is_fact(key, value):
                item = markup.element("item", phrase(value.text), value.attributes)
                facts[value.internal].append(
                    f"\n    <defitem><label>{ACCESS_LABELS[key]}</label>{item}</defitem>"
                )
            else:
                yield value_markup(markup, key, value)
            yield from copies(markup, value)
    for internal, entries in facts.items():
        if entries:
            content = f'<p><list type="deflist">{"".join(entries)}</list></p>'
            yield (
                "accessrestrict",
                markup.element("accessrestrict", content, {}, internal, {"type": "restrictions"}),
            )
    yield from links_markup(markup, unit.links)


def _is_fact(key: str, value: Value) -> bool:
    """Conditions in plain words stay paragraphs, unless they came from a transfer."""
    if key not in ACCESS_LABELS or value.parts or value.dates or not line(value.text):
        return False
    return key != "access_conditions" or "origin" in value.attributes
