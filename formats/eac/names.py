"""`nameEntry` and `nameEntryParallel` as names, and back."""

from collections.abc import Iterator
from copy import deepcopy

from formats.eac.datatypes import allows
from formats.eac.grammar import PARALLEL_NAME, arrange
from formats.eac.tree import LANG, attribute, child, element, fragment_of, text_of
from formats.eac.validity import valid_fragment
from formats.records import NameForm, NameRecord
from formats.text import word_key
from formats.xmlfile import Node

_OWN_RULES, _OTHER_RULES = "local", "other"
# The element that marks each form, and the rules that it names.
_MARKS = {
    NameForm.PREFERRED: ("authorizedForm", _OWN_RULES),
    NameForm.PARALLEL: ("authorizedForm", _OWN_RULES),
    NameForm.STANDARDISED: ("authorizedForm", _OTHER_RULES),
    NameForm.VARIANT: ("alternativeForm", _OWN_RULES),
}
# Many files tell the form in `localType` instead, by a word that begins so.
_LOCAL_TYPES = {
    NameForm.PREFERRED: ("authoriz", "authoris", "autoris", "autorizz", "prefer", "bevorzugt", "primary"),
    NameForm.PARALLEL: ("parallel",),
    NameForm.STANDARDISED: ("standard", "normalis", "normaliz"),
    NameForm.VARIANT: ("alternat", "variant", "other", "autre", "andere"),
}


def read_names(identity: Node, is_main: bool) -> Iterator[tuple[Node, NameRecord]]:
    """The names of one identity, the preferred first. Those of a further identity are variants."""
    entries = [entry for entry in identity.iter("nameEntry") if child(entry, "part") is not None]
    texts = {entry: _text(entry) for entry in entries}
    claims = {entry: _claim(entry) for entry in entries}
    named = [entry for entry in entries if texts[entry]]
    if not named:
        return
    preferred = min(named, key=lambda entry: _CLAIM_RANKS.index(claims[entry]))
    if (group := _group(preferred)) is not None:
        chosen = (entry for entry in named if _group(entry) is group and len(entry.findall("preferredForm")))
        preferred = next(chosen, preferred)
    for entry in sorted(named, key=lambda entry: entry is not preferred):
        form = _form(entry, claims[entry], preferred) if is_main else NameForm.VARIANT
        name = NameRecord(texts[entry], form, attribute(entry, LANG))
        name.xml = _fragment(entry, name)
        yield entry, name


_CLAIM_RANKS = [NameForm.PREFERRED, None, NameForm.STANDARDISED, NameForm.PARALLEL, NameForm.VARIANT]


def _text(entry: Node) -> str:
    text = ""
    for part in filter(None, map(text_of, entry.iterchildren("part"))):
        is_punctuated = text.endswith((",", ".", ";", ":")) or part.startswith(("(", "["))
        text += part if not text else f" {part}" if is_punctuated else f", {part}"
    return text


def _group(entry: Node) -> Node | None:
    parent = entry.getparent()
    return parent if parent is not None and parent.tag == "nameEntryParallel" else None


def _claim(entry: Node) -> NameForm | None:
    """The form that a name, or its group, says it has."""
    group = _group(entry)
    for node in [entry] if group is None else [entry, group]:
        if local_type := node.get("localType"):
            word = word_key(local_type.replace("#", "/").rpartition("/")[2])
            if form := next((form for form, stems in _LOCAL_TYPES.items() if word.startswith(stems)), None):
                return form
        if child(node, "authorizedForm") is not None:
            return NameForm.PREFERRED
        if child(node, "alternativeForm") is not None:
            return NameForm.VARIANT
    return None


def _form(entry: Node, claim: NameForm | None, preferred: Node) -> NameForm:
    group = _group(entry)
    if entry is preferred:
        return NameForm.PREFERRED
    if group is not None and (claim is None or group is _group(preferred)):
        return NameForm.PARALLEL
    if claim is NameForm.PREFERRED:
        languages = {attribute(entry, LANG), attribute(preferred, LANG)}
        return NameForm.PARALLEL if len(languages - {""}) == 2 else NameForm.STANDARDISED
    return claim or NameForm.VARIANT


def _fragment(entry: Node, name: NameRecord) -> str:
    group = _group(entry)
    if group is None:
        xml = fragment_of(entry)
        return "" if xml == fragment_of(_plain_entry(name)) else xml
    shared = group.iterchildren("useDates", "authorizedForm", "alternativeForm")
    number = sum(1 for _ in group.itersiblings("nameEntryParallel", preceding=True))
    attributes = dict(group.items()) | {"group": str(number)}
    return fragment_of(element(PARALLEL_NAME, *map(deepcopy, [entry, *shared]), attributes=attributes))


def write_names(names: list[NameRecord]) -> tuple[list[Node], list[Node]]:
    """The children of `identity`, and the `nameEntry` of each name."""
    has_parallels = any(name.form is NameForm.PARALLEL and not name.xml for name in names)
    groups: dict[object, tuple[Node, list[Node]]] = {}
    entries = []
    for name in names:
        node = valid_fragment(name.xml)
        if node is None or node.tag not in ("nameEntry", PARALLEL_NAME):
            is_grouped = has_parallels and name.form in (NameForm.PREFERRED, NameForm.PARALLEL)
            node = _parallel_name(name) if is_grouped else _plain_entry(name)
        entry = node[0] if node.tag == PARALLEL_NAME else node
        entries.append(entry)
        if entry is node:
            groups[node] = node, []
        else:
            node.remove(entry)
            groups.setdefault(fragment_of(node), (node, []))[1].append(entry)
    return [_assembled(*group) for group in groups.values()], entries


def _bare_entry(name: NameRecord) -> Node:
    language = name.language if allows("language tag", name.language) else ""
    return element("nameEntry", element("part", name.text), attributes={LANG: language})


def _plain_entry(name: NameRecord) -> Node:
    entry = _bare_entry(name)
    entry.append(element(*_MARKS[name.form]))
    return entry


def _parallel_name(name: NameRecord) -> Node:
    entry = _bare_entry(name)
    if name.form is NameForm.PREFERRED:
        entry.append(element("preferredForm", _OWN_RULES))
    return element(PARALLEL_NAME, entry, element(*_MARKS[name.form]))


def _assembled(shared: Node, entries: list[Node]) -> Node:
    """A group needs two names. One that is left alone takes over what the group said."""
    if not entries:
        return shared
    attributes = {name: value for name, value in shared.items() if name != "group"}
    if len(entries) > 1:
        return element("nameEntryParallel", *entries, *shared, attributes=attributes)
    entry = entries[0]
    entry.attrib.update(attributes | dict(entry.items()))
    for mark in entry.iterchildren("preferredForm"):
        mark.tag = "authorizedForm"
    entry.extend(list(shared))
    return arrange(entry)
