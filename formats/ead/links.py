"""Links to descriptors, from `origination`, `controlaccess` and `index`."""

import msgspec

from formats.dates import Span
from formats.ead.carried import NOTE, SPANS
from formats.ead.draft import Draft
from formats.ead.elements import KINDS, ORIGIN, usual_words
from formats.ead.source import Source, name_of
from formats.records import Kept, Kind, LinkRecord, Mention
from formats.text import WORD, one_line

_USUAL = usual_words(KINDS)
_GROUPS = frozenset({"controlaccess", "index", "indexentry", "namegrp"})
_LISTS = frozenset({"list", "item", "defitem", "label", "p"})
_CREATORS = frozenset(KINDS) - {"title"}


def read_terms(source: Source, draft: Draft) -> None:
    draft.keep_frame(source)
    for child in source.children():
        if child.name in KINDS:
            _link(child, KINDS[child.name], "subject", draft)
        elif child.name in _GROUPS or (child.name in _LISTS and not WORD.search(child.own_text())):
            # A name within a sentence is no index term, but a list of bare names is a list of terms.
            read_terms(child, draft)
        else:
            draft.keep(child)


def read_origination(source: Source, draft: Draft) -> None:
    if not any(name_of(node) in _CREATORS for node in source.node):
        _link(source, Kind.AGENT, "creator", draft)
        return
    links = []
    for child in source.children():
        if child.name not in _CREATORS:
            draft.keep(child)
        elif link := _link(child, KINDS[child.name], "creator", draft):
            link.attributes = source.attributes | link.attributes
            links.append(link)
    if not links:
        draft.keep_attributes(source)
    if WORD.search(text := source.own_text()):
        if len(links) == 1:
            links[0].note = text.strip(",;: ")
        else:
            draft.unit.kept.append(Kept(f"{source.path}/text()", text, source.internal))


def _link(source: Source, kind: Kind, function: str, draft: Draft) -> LinkRecord | None:
    text, attributes = one_line(draft.text(source)), source.attributes
    name, identifier = attributes.pop("normal", text), attributes.pop("authfilenumber", "")
    if not (name or identifier):
        draft.keep_attributes(source)
        return None
    if text and text != name:
        attributes["text"] = text
    if source.name in KINDS and _USUAL[kind] != source.name:
        attributes[ORIGIN] = source.name
    mention = Mention(kind, name, identifier, attributes.pop("source", ""))
    function, note = attributes.pop("role", function), attributes.pop(NOTE, "")
    link = LinkRecord(mention, function, note, _carried_dates(source, draft), attributes, source.internal)
    draft.unit.links.append(link)
    return link


def _carried_dates(source: Source, draft: Draft) -> list[Span]:
    text = source.attributes.pop(SPANS, "")
    try:
        return msgspec.json.decode(text, type=list[Span]) if text else []
    except (msgspec.MsgspecError, RecursionError) as error:
        draft.warn(source.line, f"the dates of a link cannot be read ({error}); they are kept for staff")
        draft.unit.kept.append(Kept(f"{source.path}/@{SPANS}", text, internal=True))
        return []
