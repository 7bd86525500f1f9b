"""A record for each concept of a graph."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from urllib.parse import unquote

from formats import isaar
from formats.dates import Span, iso_days
from formats.datetext import read_date_text
from formats.problems import Unreadable, Warn
from formats.records import DescriptorRecord, IdentifierRecord, Kept, Mention, ReferenceRecord, Value
from formats.skos import vocabulary
from formats.skos.coordinates import position_statements, read_position
from formats.skos.graph import Graph, Statement, Term, Text, is_blank, is_relative, short
from formats.skos.names import label_texts, read_names
from formats.skos.selection import lineages, schemes, select
from formats.text import composed, one_line

_BLANK_LINE = re.compile(r"\n\s*\n")
ADDRESS = re.compile(r"(?:https?://|urn:)\S+")


def read_graph(graph: Graph, warn: Warn, languages: Sequence[str]) -> Iterator[DescriptorRecord]:
    thesaurus = _Thesaurus(graph, warn, languages)
    records = list(thesaurus.records.values())
    if not records:
        raise Unreadable("the file holds no skos:Concept, nor anything else with a SKOS label")
    for subject in thesaurus.records:
        thesaurus.fill(subject)
    _set_aside_shared_identifiers(records, warn)
    # What the file says of its scheme and of anything else has no record of its own to go with.
    for subject in sorted(graph, key=is_blank):
        if subject not in graph.accounted:
            types = graph.nodes(subject, "rdf:type")
            records[0].kept.append(
                Kept(short(types[0]) if types else "rdf:Description", graph.spell_subject(subject))
            )
    yield from records


def _set_aside_shared_identifiers(records: list[DescriptorRecord], warn: Warn) -> None:
    """An identifier that two concepts have identifies neither, and must not make one of the two."""
    owners = Counter((own.value, own.scheme) for record in records for own in record.identifiers)
    owners.update((record.source_id, "") for record in records)
    for record in records:
        for shared in [own for own in record.identifiers if owners[own.value, own.scheme] > 1]:
            record.identifiers.remove(shared)
            if ADDRESS.fullmatch(shared.value):
                link = Value(shared.value, {"property": "skos:exactMatch", "uri": shared.value})
                record.description.setdefault("external_links", []).append(link)
            else:
                record.kept.append(Kept("shared identifier", shared.value))
            name = record.names[0].text
            warn(
                record.line, f'"{name}" shares {shared.value} with another concept, so it identifies neither'
            )


class _Thesaurus:
    """Names all concepts first, so that a reference can carry the name of its target."""

    def __init__(self, graph: Graph, warn: Warn, languages: Sequence[str]) -> None:
        self.graph = graph
        self.warn = warn
        self.scheme_of = schemes(graph)
        self.meanings = {
            name: next((known for known in lineage if known in vocabulary.PROPERTIES), name)
            for name, lineage in lineages(graph, "rdfs:subPropertyOf").items()
            if name not in vocabulary.PROPERTIES
        }
        self.records = {
            subject: DescriptorRecord(
                kind,
                read_names(graph, subject, self.statements(subject), languages, warn),
                line=graph.line(subject),
                source_id="" if is_blank(subject) else subject,
                agency=self.agency if is_relative(subject) else "",
            )
            for subject, kind in select(graph, self.scheme_of, warn).items()
        }
        graph.accounted.update(self.records)
        if relative := next(filter(is_relative, self.records), None):
            cause = f"URIs such as <{relative}> are relative and may clash with another file's: name a base"
            warn(graph.line(relative), cause)

    @cached_property
    def agency(self) -> str:
        """The title of the scheme, which is all that tells one file's "#c1" from another's."""
        for subject in self.graph:
            if "skos:ConceptScheme" in map(short, self.graph.nodes(subject, "rdf:type")):
                titles = self.graph.texts(subject, "skos:prefLabel", "dct:title", "dc:title", "rdfs:label")
                return one_line(titles[0].text) if titles else "" if is_blank(subject) else subject
        return ""

    def statements(self, subject: str) -> list[Statement]:
        """With the file's own properties replaced by the known ones that it derives them from."""
        return [
            said._replace(predicate=self.meanings[said.predicate])
            if said.predicate in self.meanings
            else said
            for said in self.graph.about(subject)
        ]

    def fill(self, subject: str) -> None:
        record = self.records[subject]
        used: list[Statement] = []
        if position := read_position(position_statements(self.graph, subject), self.warn):
            record.latitude, record.longitude, used = position
        for original, said in zip(self.graph.about(subject), self.statements(subject), strict=True):
            take = _TAKERS.get(said.predicate)
            taken = said in used or (take is not None and take(self, subject, said))
            if not taken or original != said or (isinstance(said.value, Text) and said.value.markup):
                record.kept.append(Kept(original.predicate, self.graph.spell(said.value)))
        # A file may say one thing twice, such as with skos:broader and with a property derived from it.
        record.references = list({(r.kind, r.target): r for r in record.references}.values())
        record.identifiers = list({(i.value, i.scheme): i for i in record.identifiers}.values())

    # Each of the following puts a statement into the record, and tells whether all of it found a place.

    def take_type(self, subject: str, said: Statement) -> bool:
        return isinstance(said.value, str) and short(said.value) == "skos:Concept"

    def take_label(self, subject: str, said: Statement) -> bool:
        label, record = said.value, self.records[subject]
        if isinstance(label, Text):
            return True
        if not label_texts(self.graph, label):
            self.warn(said.line, f'a label of "{record.names[0].text}" is not a text and has no literalForm')
            return False
        if {about.predicate for about in self.graph.about(label)} - {"rdf:type", "skosxl:literalForm"}:
            record.kept.append(Kept(said.predicate, self.graph.spell_subject(label)))
        self.graph.accounted.add(label)
        return True

    def take_reference(self, subject: str, said: Statement) -> bool:
        record = self.records[subject]
        node = _address(said.value) or said.value
        if node == subject:
            self.warn(said.line, f'"{record.names[0].text}" refers to itself with {said.predicate}')
            return False
        if isinstance(node, Text):
            target = Mention(record.kind, one_line(node.text))
        elif known := self.records.get(node):
            target = Mention(known.kind, known.names[0].text, known.source_id, known.agency)
        else:
            labels = self.graph.texts(node, *vocabulary.LABELS, *vocabulary.OTHER_NAMES)
            target = Mention(record.kind, one_line(labels[0].text) if labels else "", _address(node))
        if not target.name and not target.identifier:
            return False
        record.references.append(ReferenceRecord(vocabulary.REFERENCES[said.predicate], target))
        return True

    def take_identifier(self, subject: str, said: Statement) -> bool:
        if address := _address(said.value):
            identifier = IdentifierRecord(address)
        elif said.predicate in vocabulary.CODES and isinstance(said.value, Text) and said.value.text.strip():
            identifier = IdentifierRecord(one_line(said.value.text), self._code_list(subject, said.value))
        else:
            return False
        if identifier.value != subject:
            self.records[subject].identifiers.append(identifier)
        return True

    def _code_list(self, subject: str, code: Text) -> str:
        """Within what a code is unique: its datatype, else the scheme, else the concept's namespace."""
        if code.datatype and not short(code.datatype).startswith("xsd:"):
            named = code.datatype.removeprefix(vocabulary.CODE_LIST)
            return named if named == code.datatype else unquote(named)
        scheme = self.scheme_of.get(subject) or re.sub("[^/#:]*$", "", subject.rstrip("/"))
        return self.agency if is_blank(scheme) or is_relative(scheme) else scheme

    def take_element(self, subject: str, said: Statement) -> bool:
        record, key = self.records[subject], vocabulary.ELEMENTS[said.predicate]
        if record.kind not in isaar.ELEMENTS[key].kinds:
            key = "other_description"
        # A note may be a resource, with its text in rdf:value and its date and author beside it.
        texts = [said.value] if isinstance(said.value, Text) else self.graph.texts(said.value, "rdf:value")
        values = [Value(paragraphs(text.text), _attributes(said, text.language)) for text in texts]
        if (address := _address(said.value)) and (key == "external_links" or not texts):
            values = [Value(address, _attributes(said, "") | {"uri": address})]
        for value in values:
            if value.text:
                record.description.setdefault(key, []).append(value)
        return isinstance(said.value, Text) or not is_blank(said.value)

    def take_date(self, subject: str, said: Statement) -> bool:
        record, end = self.records[subject], vocabulary.DATES[said.predicate]
        if not isinstance(said.value, Text) or (record.dates and getattr(record.dates[0], end)):
            return False
        text = one_line(said.value.text)
        spans = [Span(start=text, end=text)] if len(text) > 2 and iso_days(text) else read_date_text(text)
        if len(spans) > 1 or not getattr(spans[0], end):
            if text and not spans[0].undated:
                self.warn(said.line, f'the date "{text}" of "{record.names[0].text}" cannot be read')
            return False
        record.dates = record.dates or [Span()]
        for field in (end, f"{end}_circa"):
            setattr(record.dates[0], field, getattr(spans[0], field))
        return text in (spans[0].start, spans[0].end)

    def take_flag(self, subject: str, said: Statement) -> bool:
        flag, words = vocabulary.FLAGS[said.predicate]
        if not isinstance(said.value, Text) or said.value.text.strip() not in words:
            return False
        setattr(self.records[subject], flag, False)
        return True

    def take_internal_note(self, subject: str, said: Statement) -> bool:
        text = said.value.text if isinstance(said.value, Text) else self.graph.spell(said.value)
        note = Value(paragraphs(text), _attributes(said, ""), internal=True)
        self.records[subject].description.setdefault("other_description", []).append(note)
        return True


_TAKERS: dict[str, Callable[[_Thesaurus, str, Statement], bool]] = {
    "rdf:type": _Thesaurus.take_type,
    vocabulary.INTERNAL_NOTE: _Thesaurus.take_internal_note,
    **dict.fromkeys(vocabulary.FLAGS, _Thesaurus.take_flag),
    **dict.fromkeys([*vocabulary.LABELS, *vocabulary.OTHER_NAMES], _Thesaurus.take_label),
    **dict.fromkeys(vocabulary.REFERENCES, _Thesaurus.take_reference),
    **dict.fromkeys(vocabulary.SAME | vocabulary.CODES, _Thesaurus.take_identifier),
    **dict.fromkeys(vocabulary.ELEMENTS, _Thesaurus.take_element),
    **dict.fromkeys(vocabulary.DATES, _Thesaurus.take_date),
}


def _address(value: Term) -> str:
    """The URI that a value is, also where the file wrote it as a text."""
    if isinstance(value, Text):
        return value.text.strip() if ADDRESS.fullmatch(value.text.strip()) else ""
    return "" if is_blank(value) else value


def paragraphs(text: str) -> str:
    return "\n\n".join(one_line(paragraph) for paragraph in _BLANK_LINE.split(composed(text)))


def _attributes(said: Statement, language: str) -> dict[str, str]:
    return {"property": said.predicate} | ({"lang": language} if language else {})
