"""The elements that name and identify an entity as names and identifiers, and back."""

from copy import deepcopy

from formats.eac.datatypes import allows, as_uri
from formats.eac.grammar import PARALLEL_NAME, arrange
from formats.eac.local import SOURCE_ID
from formats.eac.tree import LANG, attribute, child, element, fragment_of, text_of
from formats.eac.validity import valid_fragment
from formats.name_parts import surname_first
from formats.records import IdentifierRecord, NameForm, NameRecord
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


def read_identifier(node: Node) -> IdentifierRecord:
    return IdentifierRecord(text_of(node), attribute(node, "localType"))


def write_identifier(identifier: IdentifierRecord) -> Node:
    # This type would make the reader take it for the id that the record had at its source.
    scheme = "" if identifier.scheme == SOURCE_ID else as_uri(identifier.scheme)
    return element("otherRecordId", identifier.value, attributes={"localType": scheme})


def read_names(identities: list[Node]) -> list[tuple[Node, NameRecord]]:
    """Each name with its element, the preferred first."""
    for identity in identities[1:]:
        # The name of a further identity, such as a pseudonym, is a variant in the one record.
        for mark in identity.iter("authorizedForm"):
            mark.tag = "alternativeForm"
    forms = _forms([entry for identity in identities for entry in identity.iter("nameEntry")])
    groups = list(dict.fromkeys(group for group in map(_group, forms) if group is not None))
    names = [
        (entry, NameRecord(name_text(entry), form, attribute(entry, LANG))) for entry, form in forms.items()
    ]
    for entry, name in names:
        name.xml = _fragment(entry, name, groups)
    return names


def _forms(entries: list[Node]) -> dict[Node, NameForm]:
    """The form of each entry that holds a name: first the preferred, then those parallel to it."""
    claims = {entry: _claim(entry) for entry in entries if name_text(entry)}
    if not claims:
        return {}
    preferred = min(claims, key=lambda entry: _CLAIM_RANKS.index(claims[entry]))
    group = _group(preferred)
    parallels = [] if group is None else [entry for entry in claims if _group(entry) is group]
    preferred = next((entry for entry in parallels if child(entry, "preferredForm") is not None), preferred)
    return {entry: _form(entry, claims[entry], preferred) for entry in [preferred, *parallels, *claims]}


_CLAIM_RANKS = [NameForm.PREFERRED, None, NameForm.STANDARDISED, NameForm.PARALLEL, NameForm.VARIANT]


def name_text(entry: Node) -> str:
    text, parts = "", entry.findall("part")
    order = surname_first([attribute(part, "localType") for part in parts])
    for part in filter(None, (text_of(parts[at]) for at in order)):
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
        if form := _typed_form(node):
            return form
        if child(node, "authorizedForm") is not None:
            return NameForm.PREFERRED
        if child(node, "alternativeForm") is not None:
            return NameForm.VARIANT
    return None


def _typed_form(node: Node) -> NameForm | None:
    word = word_key(node.get("localType", "").replace("#", "/").rpartition("/")[2])
    return next((form for form, stems in _LOCAL_TYPES.items() if word and word.startswith(stems)), None)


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


def _fragment(entry: Node, name: NameRecord, groups: list[Node]) -> str:
    group = _group(entry)
    if group is None:
        xml = fragment_of(entry)
        return "" if xml == fragment_of(_plain_entry(name)) else xml
    shared = group.iterchildren("useDates", "authorizedForm", "alternativeForm")
    attributes = dict(group.items()) | {"group": str(groups.index(group))}
    return fragment_of(element(PARALLEL_NAME, *map(deepcopy, [entry, *shared]), attributes=attributes))


def drop_needless_name_markup(names: list[NameRecord]) -> None:
    """Names need no markup if the writer would group and mark them so from their fields anyway."""
    found = sorted(name.xml for name in names)
    if not any(found) or not all(
        f">{_OWN_RULES}<" in xml or f">{_OTHER_RULES}<" in xml for xml in found if xml
    ):
        return
    nodes, _ = _assemble(names, [None] * len(names))
    if found == sorted(name.xml for _, name in read_names([element("identity", *nodes)])):
        for name in names:
            name.xml = ""


def write_names(names: list[NameRecord]) -> tuple[list[Node], list[Node]]:
    """The children of `identity`, and the `nameEntry` of each name."""
    sources = [_current_markup(name) for name in names]
    nodes, entries = _assemble(names, deepcopy(sources))
    forms = _forms(entries)
    # An archivist may have chosen another preferred name, or merged two records that each had one.
    changed = {
        position: _marked_anew(source, name.form)
        for position, (name, source, entry) in enumerate(zip(names, sources, entries, strict=True))
        if source is not None and forms.get(entry) is not name.form
    }
    if not changed:
        return nodes, entries
    return _assemble(names, [changed.get(position, source) for position, source in enumerate(sources)])


def _current_markup(name: NameRecord) -> Node | None:
    node = valid_fragment(name.xml)
    if node is None or node.tag not in ("nameEntry", PARALLEL_NAME):
        return None
    entry = node[0] if node.tag == PARALLEL_NAME else node
    return node if (name_text(entry), attribute(entry, LANG)) == (name.text, name.language) else None


def _marked_anew(node: Node, form: NameForm) -> Node:
    """A name on its own, with its parts and dates, that claims this form and no other."""
    if node.tag == PARALLEL_NAME:
        entry = node[0]
        node.remove(entry)
        node = _assembled(node, [entry])
    if _typed_form(node) not in (None, form):
        del node.attrib["localType"]
    mark, rules = _MARKS[form]
    marks = list(node.iterchildren("authorizedForm", "alternativeForm"))
    for other in marks:
        other.tag = mark
    if not marks:
        node.append(element(mark, rules))
    return node


def _assemble(names: list[NameRecord], sources: list[Node | None]) -> tuple[list[Node], list[Node]]:
    has_parallels = any(
        name.form is NameForm.PARALLEL and node is None for name, node in zip(names, sources, strict=True)
    )
    groups: dict[object, tuple[Node, list[Node]]] = {}
    entries = []
    for name, node in zip(names, sources, strict=True):
        if node is None:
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
