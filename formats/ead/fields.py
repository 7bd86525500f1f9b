"""Read each element of a unit into its field."""

from collections.abc import Callable
from functools import lru_cache

from formats.ead.draft import Draft
from formats.ead.elements import ACCESS_LABELS, FIELDS, NUMBER, PROSE_FIELDS
from formats.ead.links import read_origination, read_terms
from formats.ead.locators import read_locator, read_locator_group
from formats.ead.marked import is_marked, read_marked
from formats.ead.prose import Prose
from formats.ead.relations import read_relation
from formats.ead.source import Source
from formats.ead.spans import read_dates
from formats.isad import ELEMENTS
from formats.records import Kept
from formats.text import one_line, word_key

# These may stand within the text of another element, and still mean what they mean elsewhere.
_INDEPENDENT = frozenset({*PROSE_FIELDS, "prefercite", "controlaccess", "index", "dao", "daogrp"}) - {"note"}
_ACCESS_KEYS = {label.lower(): key for key, label in ACCESS_LABELS.items()}
_HEADING_FILLERS = frozenset({"and", "of", "on", "the", "note", "information", "contents", "restrictions"})


def read_group(source: Source, draft: Draft) -> None:
    """An element is read wherever it stands, also where EAD does not allow it."""
    draft.keep_frame(source)
    for child in source.children():
        read_element(child, draft)


def read_element(source: Source, draft: Draft) -> None:
    reader = read_marked if is_marked(source) else _READERS.get(source.name)
    if reader:
        reader(source, draft)
    else:
        draft.keep(source)


def _add(source: Source, draft: Draft, text: str, hidden: list[str], key: str = "") -> None:
    for value in draft.values(source, text, hidden):
        draft.add(key or FIELDS[source.name], value, source.line)


def _phrase(source: Source, draft: Draft) -> None:
    prose = Prose(source, draft.unit.kept)
    _add(source, draft, prose.text, prose.hidden)


def _prose(source: Source, draft: Draft) -> None:
    def stands_apart(inner: Source) -> bool:
        if is_marked(inner):
            return True
        if inner.name == "head":
            return inner.node.getparent() is source.node
        if inner.name == "defitem":
            return source.name == "accessrestrict" and bool(_access_key(inner))
        is_section = inner.name == source.name != "descgrp"
        return inner.name in _INDEPENDENT and not is_section and "/archref/" not in inner.path

    prose = Prose(source, draft.unit.kept, stands_apart)
    text = prose.text
    for head in prose.lifted:
        if head.name != "head":
            continue
        if not text or head.internal != source.internal:
            draft.keep(head)
            continue
        heading = draft.text(head)
        draft.keep_attributes(head)
        if head.internal != source.internal:
            prose.hidden.insert(0, heading)
        elif not _repeats_label(heading, FIELDS[source.name]):
            text = f"{heading}\n\n{text}"
        elif heading:
            source.attributes["head"] = heading
    _add(source, draft, text, prose.hidden)
    for inner in prose.lifted:
        if inner.name == "defitem":
            _access_term(inner, draft)
        elif inner.name != "head":
            read_element(inner, draft)


@lru_cache(maxsize=1024)
def _repeats_label(heading: str, key: str) -> bool:
    """A page shows the field's label, and "Scope and Contents" below it would only say it again."""
    return set(word_key(heading).split()) <= _HEADING_FILLERS.union(word_key(ELEMENTS[key].label).split())


def _access_key(entry: Source) -> str:
    label = next((child for child in entry.children() if child.name == "label"), None)
    return _ACCESS_KEYS.get("".join(label.node.itertext()).strip().lower(), "") if label else ""


def _access_term(entry: Source, draft: Draft) -> None:
    draft.keep_frame(entry)
    for item in entry.children():
        if item.name == "label":
            draft.keep_attributes(item)
        else:
            _add(item, draft, draft.text(item), [], _access_key(entry))


def _code(source: Source, draft: Draft) -> None:
    prose = Prose(source, draft.unit.kept)
    draft.codes += draft.values(source, prose.text, prose.hidden)


def _title(source: Source, draft: Draft) -> None:
    """A date within the title stays in its text, since the title may be no sentence without it."""
    kept: list[Kept] = []
    prose = Prose(source, kept)
    draft.titles += draft.values(source, prose.text, prose.hidden)
    if len(source.node):
        draft.unit.kept += [item for item in kept if "/unitdate/" not in item.path.partition("/archref/")[0]]
        _dates_within(source, draft)


def _dates_within(source: Source, draft: Draft) -> None:
    for child in source.children():
        if child.name == "unitdate":
            read_dates(child, draft)
        elif child.name != "archref":
            _dates_within(child, draft)


def _physical_description(source: Source, draft: Draft) -> None:
    prose = Prose(source, draft.unit.kept, lambda inner: is_marked(inner) or _is_measure(inner))
    _add(source, draft, prose.text, prose.hidden)
    for measure in prose.lifted:
        (read_marked if is_marked(measure) else _phrase)(measure, draft)


def _is_measure(source: Source) -> bool:
    """A number with its unit, which can be added up. One within a sentence has to stay there."""
    if source.name != "extent" or "unit" not in source.attributes or len(source.node):
        return False
    parent = source.node.getparent()
    in_sentence = parent is not None and any(
        text and text.strip() for text in [parent.text, *[node.tail for node in parent]]
    )
    return not in_sentence and bool(NUMBER.fullmatch(source.own_text()))


def _container(source: Source, draft: Draft) -> None:
    _add(source, draft, container_text(one_line(draft.text(source)), source.attributes), [])


def container_text(text: str, attributes: dict[str, str]) -> str:
    kind = (attributes.get("type") or attributes.get("label", "")).replace("_", " ")
    if text and kind and not text.lower().startswith(kind.lower()):
        return f"{kind[0].upper()}{kind[1:]} {text}"
    return text


def _location(source: Source, draft: Draft) -> None:
    """Where records are shelved is nothing for the public."""
    source.internal = True
    draft.keep(source)


_READERS: dict[str, Callable[[Source, Draft], None]] = {
    **dict.fromkeys([*PROSE_FIELDS, "legalstatus"], _prose),
    **dict.fromkeys(["abstract", "langmaterial", "materialspec", "descrules"], _phrase),
    # The last two are how EAD 1.0 groups elements.
    **dict.fromkeys(["did", "dsc", "admininfo", "add"], read_group),
    **dict.fromkeys(["unitdatestructured", "dateset", "physdescset", "relations"], read_group),
    "relation": read_relation,
    **dict.fromkeys(["controlaccess", "index"], read_terms),
    "unitid": _code,
    "unittitle": _title,
    "unitdate": read_dates,
    "origination": read_origination,
    "physdesc": _physical_description,
    "container": _container,
    "physloc": _location,
    "dao": read_locator,
    "daogrp": read_locator_group,
}
