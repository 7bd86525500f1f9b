"""A unit while its elements are being read."""

from dataclasses import dataclass, field

from formats.ead.elements import FIELDS, ORIGIN, usual_words
from formats.ead.prose import Prose, keep_attributes
from formats.ead.source import Source, name_of
from formats.problems import Warn
from formats.records import Kept, UnitRecord, Value
from formats.xisadg.access import add_value

_USUAL = usual_words(FIELDS)
_RUNNING_TEXT = frozenset({"head", "p", "list", "chronlist", "table", "addressline", "emph", "lb"})


@dataclass(slots=True)
class Draft:
    unit: UnitRecord
    warn: Warn
    codes: list[Value] = field(default_factory=list)
    titles: list[Value] = field(default_factory=list)

    def add(self, key: str, value: Value, line: int | None) -> None:
        add_value(self.unit.description, key, value, line, self.warn)

    def values(self, source: Source, text: str, hidden: list[str]) -> list[Value]:
        """One value for an element's text, and an internal one for the passages that were set apart."""
        values = [Value(text, internal=source.internal)] if text else []
        if hidden:
            values.append(Value("\n\n".join(hidden), internal=True))
        if not values:
            self.keep_attributes(source)
            return values
        values[0].attributes = source.attributes
        if _USUAL.get(FIELDS.get(source.name, ""), source.name) != source.name:
            for value in values:
                value.attributes[ORIGIN] = source.name
        return values

    def text(self, source: Source) -> str:
        """An element's text. Internal passages are kept, and if it has no others, it becomes internal."""
        prose = Prose(source, self.unit.kept)
        if prose.hidden and not prose.text:
            # Its attributes would repeat what the text hides.
            source.internal = True
            return " ".join(prose.hidden)
        self.unit.kept += [Kept(source.path, text, internal=True) for text in prose.hidden]
        return prose.text

    def keep(self, source: Source) -> None:
        """Keep an element that has no field, by the paths of its smallest parts that read as text."""
        reads_as_text = _RUNNING_TEXT.issuperset(map(name_of, source.node)) or source.name in _RUNNING_TEXT
        if reads_as_text or source.own_text():
            if text := self.text(source):
                self.unit.kept.append(Kept(source.path, text, source.internal))
        else:
            for child in source.children():
                self.keep(child)
        self.keep_attributes(source)

    def keep_attributes(self, source: Source) -> None:
        if source.attributes:
            keep_attributes(source, self.unit.kept)

    def keep_frame(self, source: Source) -> None:
        """Keep the attributes and any stray text of an element that only groups others."""
        self.keep_attributes(source)
        if text := source.own_text():
            self.unit.kept.append(Kept(f"{source.path}/text()".lstrip("/"), text, source.internal))
