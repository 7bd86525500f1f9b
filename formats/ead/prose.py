"""EAD's paragraphs, lists and tables as plain text, with what is internal set apart."""

from collections.abc import Callable
from string import ascii_lowercase

from formats.ead.elements import COMPONENTS, PROSE_FIELDS
from formats.ead.source import Source
from formats.languages import language_name
from formats.records import Kept
from formats.text import one_line
from formats.xmlfile import Node

# XML cannot hold these two, so they mark our own breaks while the file's white space is collapsed.
_LINE, _PARAGRAPH = "\x00", "\x01"

_BREAKS = {
    **dict.fromkeys(
        [*PROSE_FIELDS, "prefercite", "legalstatus", "daodesc", "div", "descriptivenote"], _PARAGRAPH
    ),
    **dict.fromkeys(["p", "head", "list", "chronlist", "table", "address", "blockquote"], _PARAGRAPH),
    **dict.fromkeys(
        ["lb", "item", "defitem", "chronitem", "listhead", "row", "addressline", "citation"], _LINE
    ),
}
_CELLS = {
    "defitem": ": ",
    "chronitem": ": ",
    "eventgrp": "; ",
    "dateset": ", ",
    "listhead": " | ",
    "row": " | ",
}
# Files set these side by side, and leave the punctuation to a stylesheet.
_SEPARATORS = {
    **dict.fromkeys(["extent", "dimensions", "physfacet", "genreform", "languageset"], "; "),
    **dict.fromkeys(["language", "subarea", "corpname", "unitid", "unittitle", "unitdate"], ", "),
    **dict.fromkeys(["archref", "bibref", "extref", "ref", "extrefloc", "refloc"], _LINE),
}
# What an attribute adds to the text of its element.
_ADDITIONS = {"href": "{} ({})", "expan": "{} ({})", "abbr": "{} ({})", "unit": "{} {}"}
_ROMAN = [(100, "c"), (90, "xc"), (50, "l"), (40, "xl"), (10, "x"), (9, "ix"), (5, "v"), (4, "iv"), (1, "i")]

Lift = Callable[[Source], bool]


class Prose:
    """The text of one element. Attributes within it that the text does not show go to `kept`."""

    __slots__ = ("_kept", "_lift", "hidden", "lifted", "text")

    def __init__(self, source: Source, kept: list[Kept], lift: Lift | None = None) -> None:
        self._kept, self._lift = kept, lift
        self.hidden: list[str] = []
        """The internal passages of an element that is not internal itself. They are not in `text`."""
        self.lifted: list[Source] = []
        """The elements that `lift` chose, to be read on their own. They are not in `text` either."""
        node = source.node
        self.text = _finished(self._content(source)) if len(node) else one_line(node.text or "")

    def _content(self, source: Source) -> str:
        pieces, previous, number = [source.node.text or ""], "", 0
        is_list = source.name == "list"
        numeration = _numeration(source) if is_list else ""
        for node in source.node:
            child = source.child(node)
            text = self._element(child, source)
            if is_list and child.name == "item" and (text := _lines(text)):
                number += 1
                text = f"{_bullet(numeration, number)} {text}"
            if child.name == "lb" and _follows_line_break(node):
                text = _PARAGRAPH
            elif edge := _BREAKS.get(child.name):
                text = edge + text + edge
            elif text and child.name in _SEPARATORS and _runs_on(pieces, previous):
                pieces = ["".join(pieces).rstrip(), _SEPARATORS[child.name]]
            pieces += [text, node.tail or ""]
            previous = child.name if text else previous
        return "".join(pieces)

    def _cells(self, source: Source) -> str:
        cells = [source.own_text()] if source.own_text() else []
        for child in source.children():
            cells.append(one_line(_lines(self._element(child, source)).replace(_LINE, " ")))
        if not any(cells):
            return ""
        # An empty cell of a table still holds its column.
        return _CELLS[source.name].join(cells if source.name == "row" else filter(None, cells))

    def _element(self, source: Source, parent: Source) -> str:
        if source.name in COMPONENTS:
            return ""
        if self._lift and self._lift(source):
            self.lifted.append(source)
            return ""
        text = self._cells(source) if source.name in _CELLS else self._content(source)
        if source.attributes:
            text = _with_attributes(text, source.attributes)
            keep_attributes(source, self._kept)
        if source.internal and not parent.internal:
            self.hidden += filter(None, [_finished(text)])
            return ""
        if source.name == "geographiccoordinates":
            self._kept.append(Kept(source.path, _finished(text), source.internal))
            return ""
        return text


def keep_attributes(source: Source, kept: list[Kept]) -> None:
    lead = f"{source.path}/@" if source.path else "@"
    kept += [Kept(lead + name, text, source.internal) for name, text in source.attributes.items()]


def _with_attributes(text: str, attributes: dict[str, str]) -> str:
    if not text.strip():
        code = attributes.get("langcode")
        text = language_name(code) if code else attributes.get("normal") or attributes.pop("title", text)
    for name, pattern in _ADDITIONS.items():
        if (addition := attributes.pop(name, "")) and addition not in text:
            text = pattern.format(text.rstrip(), addition) if text.strip() else f" {addition} "
    return text


def _runs_on(pieces: list[str], previous: str) -> bool:
    """Whether the next part would follow a word or another part with nothing to set it off."""
    between = pieces[-1]
    return between[-1].isalnum() if between.strip() else previous in _SEPARATORS


def _follows_line_break(node: Node) -> bool:
    """Two breaks are how a file begins a paragraph where EAD allows none."""
    previous = node.getprevious()
    return previous is not None and previous.tag == node.tag and not (previous.tail or "").strip()


def _numeration(source: Source) -> str:
    ordered = source.attributes.pop("type", "") == "ordered"
    return source.attributes.pop("numeration", "arabic" if ordered else "")


def _bullet(numeration: str, number: int) -> str:
    """Other text may cite an item by its letter or numeral."""
    if not numeration:
        return "-"
    label = str(number)
    if numeration.endswith("alpha") and number <= len(ascii_lowercase):
        label = ascii_lowercase[number - 1]
    elif numeration.endswith("roman") and number < 400:
        label = ""
        for worth, letters in _ROMAN:
            count, number = divmod(number, worth)
            label += letters * count
    return f"{label.upper() if numeration.startswith('upper') else label}."


def _lines(text: str, joint: str = _LINE) -> str:
    return joint.join(filter(None, map(one_line, text.replace(_PARAGRAPH, _LINE).split(_LINE))))


def _finished(text: str) -> str:
    return "\n\n".join(filter(None, [_lines(paragraph, "\n") for paragraph in text.split(_PARAGRAPH)]))
