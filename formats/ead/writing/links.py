"""Links as `origination` and `controlaccess`."""

from collections.abc import Iterator

import msgspec

from formats.ead.carried import NOTE, SPANS
from formats.ead.elements import KINDS, ORIGIN, usual_words
from formats.ead.writing.markup import Attributes, Markup, line, words
from formats.ead.writing.values import Written
from formats.records import AUTHORITY_KINDS, Kind, LinkRecord
from formats.text import WORD

# EAD has no element for a descriptor of any kind, and <name> says the least.
_USUAL = usual_words(KINDS) | {Kind.ANY: "name"}
_AGENTS = AUTHORITY_KINDS | {Kind.AGENT}


def links_markup(markup: Markup, links: list[LinkRecord]) -> Iterator[Written]:
    terms = []
    for link in links:
        if not (line(link.mention.name) or link.mention.identifier):
            continue
        if link.function == "creator" and link.mention.kind in _AGENTS:
            yield "origination", _origination(markup, link)
        else:
            name, text, attributes = _term(link)
            role = {} if link.function == "subject" else {"role": link.function}
            terms.append(markup.element(name, text, attributes | role, link.internal))
    if terms:
        yield "controlaccess", "\n    ".join(["<controlaccess>", *terms]) + "\n  </controlaccess>"


def _origination(markup: Markup, link: LinkRecord) -> str:
    name, text, attributes = _term(link)
    if name == "name" and not (link.mention.identifier or link.note or "normal" in attributes):
        return markup.element("origination", text, attributes, link.internal)
    note = ""
    if WORD.search(link.note) and link.note == line(link.note).strip(",;: "):
        note = f", {words(attributes.pop(NOTE))}"
    label = {"label": attributes.pop("label", "")}
    return markup.element("origination", markup.element(name, text, attributes) + note, label, link.internal)


def _term(link: LinkRecord) -> tuple[str, str, Attributes]:
    """The name, content and attributes of its element."""
    mention, attributes = link.mention, dict(link.attributes)
    given, text = attributes.pop(ORIGIN, ""), words(attributes.pop("text", ""))
    if text and line(mention.name):
        attributes["normal"] = line(mention.name)
    attributes |= {"authfilenumber": mention.identifier, "source": mention.source, NOTE: link.note}
    if link.dates:
        attributes[SPANS] = msgspec.json.encode(link.dates, order="sorted").decode()
    name = given if KINDS.get(given) == mention.kind else _USUAL[mention.kind]
    return name, text if "normal" in attributes else words(mention.name), attributes
