"""A MARC record as its fields. Whoever reads a subfield takes it out, and the rest is kept."""

import re
from collections.abc import Container
from dataclasses import dataclass

from formats.text import one_line
from formats.xmlfile import Node, local_name, writable

# The marks around words that do not count in sorting: MARC's controls, and what Aleph and Alma write.
_NON_SORTING = re.compile("[\x88\x89\x98\x9c]|<<([^<>]*)>>")
# The GND puts subfields of its own into $9, as "v:remark". Two of them have since become MARC's.
_PACKED = re.compile(r"([A-Za-z4]):(?!//)\s*(.*)")
_UNPACKED = {"4": "4", "g": "g"}
OWN = "9R"
"""Our export's own subfield, for what MARC cannot say: "$9 R:name" or "$9 R:name=value"."""


@dataclass(slots=True)
class Field:
    tag: str
    first_indicator: str
    subfields: list[tuple[str, str]]
    """Code and text. The GND's "$9 v:" has the code "9v"."""
    line: int | None = None
    is_read: bool = False
    second_indicator: str = " "

    def __str__(self) -> str:
        return " ".join(
            f"${code[:1]} {code[1:]}{':' * bool(code[1:])}{text}" for code, text in self.subfields
        )

    def all(self, code: str) -> list[str]:
        return [text for found, text in self.subfields if found == code]

    def first(self, code: str) -> str:
        return next(iter(self.all(code)), "")

    def take_coded(self, codes: Container[str]) -> list[tuple[str, str]]:
        taken = [subfield for subfield in self.subfields if subfield[0] in codes]
        if taken:
            self.subfields = [subfield for subfield in self.subfields if subfield[0] not in codes]
            self.is_read = True
        return taken

    def take(self, *codes: str) -> list[str]:
        return [text for _, text in self.take_coded(codes)]

    def own(self, name: str) -> list[str]:
        """The values of our own subfields of this name. These are never left over."""
        pairs = (text.partition("=") for text in self.all(OWN))
        return [value for found, _, value in pairs if found == name]


@dataclass(slots=True)
class Marc:
    line: int
    control: dict[str, str]
    """The control fields by tag, and the "leader". Blanks count in them."""
    fields: list[Field]

    def tagged(self, tag: str) -> list[Field]:
        """By the whole tag, or by its beginning: "5" is 5XX."""
        return [field for field in self.fields if field.tag.startswith(tag)]

    def code(self, tag: str, position: int) -> str:
        return self.control.get(tag, "")[position : position + 1].strip()


def marc_of(node: Node) -> Marc | None:
    """None for an element that holds no MARC fields, such as the `record` of an envelope."""
    marc = Marc(node.sourceline or 0, {}, [])
    for child in node:
        name, tag = local_name(child), child.get("tag", "").strip()
        if name in ("leader", "controlfield"):
            # A formatter may have put the text on a line of its own.
            marc.control[tag or name] = re.sub(r"^\s*\n\s*|\s*\n\s*$", "", child.text or "")
        elif name == "datafield":
            subfields = [subfield for subfield in map(_subfield, child) if subfield[1]]
            marc.fields.append(Field(tag, child.get("ind1", ""), subfields, child.sourceline))
    return marc if marc.control or marc.fields else None


def plain(text: str) -> str:
    """As a subfield holds it."""
    found = 1
    while found:
        text, found = _NON_SORTING.subn(lambda mark: mark[1] or "", text)
    return one_line(writable(text))


def paragraphs(text: str) -> list[str]:
    return list(filter(None, map(plain, re.split(r"\n\s*\n", text))))


def own(name: str, value: str = "") -> tuple[str, str]:
    return OWN, f"{name}={text}" if (text := plain(value)) else name


def _subfield(node: Node) -> tuple[str, str]:
    text = "".join(node.itertext()) if len(node) else node.text or ""
    code, text = node.get("code", "").strip(), plain(text)
    if code == "9" and (packed := _PACKED.fullmatch(text)):
        return _UNPACKED.get(packed[1], f"9{packed[1]}"), packed[2]
    return code, text
