"""EAD3's `relation`: a link if it names an agent or an activity, else a related unit."""

from formats.dates import Span
from formats.ead.draft import Draft
from formats.ead.source import Source
from formats.ead.spans import read_spans
from formats.records import Kept, Kind, LinkRecord, Mention, Value
from formats.text import one_line, word_key

_KINDS = {"cpfrelation": Kind.AGENT, "functionrelation": Kind.ACTIVITY}
# The last word of `linkrole`, which is often the address of a class in an ontology.
_AGENTS = {
    "person": Kind.PERSON,
    "family": Kind.FAMILY,
    "corporatebody": Kind.CORPORATE_BODY,
    "organization": Kind.CORPORATE_BODY,
}


def read_relation(source: Source, draft: Draft) -> None:
    texts, dates = {"relationentry": "", "descriptivenote": ""}, list[Span]()
    _read_children(source, draft, texts, dates)
    attributes = source.attributes
    name = one_line(texts["relationentry"]) or attributes.pop("title", "")
    address, note = attributes.pop("href", ""), texts["descriptivenote"]
    kind = _KINDS.get(attributes.get("relationtype", ""))
    if kind and (name or address):
        del attributes["relationtype"]
        if kind is Kind.AGENT:
            kind = _AGENTS.get(word_key(attributes.get("role", "")).rpartition(" ")[2], kind)
        if "role" in attributes:
            attributes["linkrole"] = attributes.pop("role")
        function = attributes.pop("arcrole", "subject")
        link = LinkRecord(Mention(kind, name, address), function, note, dates, attributes, source.internal)
        draft.unit.links.append(link)
    elif name or address or note or dates:
        heading = f"{name} ({address})" if name and address else name or address
        text = "\n\n".join(filter(None, [heading, note]))
        draft.add("related_units", Value(text, attributes, dates, internal=source.internal), source.line)
    else:
        draft.keep_attributes(source)
    source.attributes = {}
    draft.keep_frame(source)


def _read_children(source: Source, draft: Draft, texts: dict[str, str], dates: list[Span]) -> None:
    """The first entry and the first note count. Others are kept."""
    for child in source.children():
        if child.name == "date":
            dates += read_spans(child, draft)
        elif child.name == "dateset":
            draft.keep_frame(child)
            _read_children(child, draft, texts, dates)
        elif texts.get(child.name) == "":
            text = draft.text(child)
            if child.internal and child.name == "relationentry":
                source.internal = True  # Its address would give the name away.
            if source.internal or not child.internal:
                texts[child.name] = text
            elif text:
                draft.unit.kept.append(Kept(child.path, text, internal=True))
            draft.keep_attributes(child)
        else:
            draft.keep(child)
