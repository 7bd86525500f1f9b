"""Rewrite an EAD3 unit in place as EAD 2002 would say it. What that has no word for keeps its own."""

from collections.abc import Callable
from itertools import pairwise

from formats.ead.elements import COMPONENTS, KINDS
from formats.ead.source import name_of
from formats.ead.version3.dates import date_range, join_twin_dates, single_date, unit_dates
from formats.ead.version3.nodes import absorb, child_named, is_internal, remove, text_of
from formats.name_parts import surname_first
from formats.xmlfile import Node

_ELEMENTS = {
    "control": "eadheader",
    "recordid": "eadid",
    "conventiondeclaration": "descrules",
    "didnote": "note",
    "footnote": "note",
    "chronitemset": "eventgrp",
}
_ATTRIBUTES = {
    **dict.fromkeys(["unitdatetype", "listtype", "dsctype", "localtype"], "type"),
    "otherdsctype": "othertype",
    "instanceurl": "url",
    "linktitle": "title",
    "linkrole": "role",
    "relator": "role",
    "standarddatetime": "normal",
}
_NUMERATIONS = {
    **dict.fromkeys(["lower-alpha", "lower-latin"], "loweralpha"),
    **dict.fromkeys(["upper-alpha", "upper-latin"], "upperalpha"),
    "lower-roman": "lowerroman",
    "upper-roman": "upperroman",
}
# As library catalogues join the parts of a heading. All others are subdivisions.
_JOINTS = {"persname": ", ", "famname": ", ", "name": ", ", "corpname": ". ", "title": ". "}
_SUBDIVISION = " -- "


def reword(node: Node) -> None:
    """From the inside out. Components within it were read when they ended."""
    name = name_of(node)
    for child in list(node):
        if name_of(child) not in COMPONENTS:
            reword(child)
    for attribute, _ in node.items():
        if (word := _ATTRIBUTES.get(attribute)) and node.get(word) is None:
            node.set(word, node.attrib.pop(attribute, ""))
    if name in _ELEMENTS:
        node.tag = _ELEMENTS[name]
    elif name in _REWRITERS:
        _REWRITERS[name](node)


def _name(node: Node) -> None:
    parts = [child for child in node if name_of(child) == "part" and text_of(child)]
    if len(parts) == len(node) and not any((part.tail or "").strip() for part in parts):
        parts = [parts[at] for at in surname_first([part.get("type", "") for part in parts])]
        node[:] = parts
    if len(parts) == 1 and node.get("identifier") is None and not is_internal(parts[0]):
        for attribute in sorted({"identifier", "source"}.intersection(parts[0].keys())):
            node.set(attribute, parts[0].attrib.pop(attribute, ""))
    if identifier := node.attrib.pop("identifier", ""):
        node.set("authfilenumber", identifier)
    joint = _JOINTS.get(name_of(node), _SUBDIVISION)
    shown = [part for part in parts if not is_internal(part)]
    for before, part in pairwise(shown):
        if not (before.tail or "").strip():
            punctuated = text_of(before).endswith((",", ":", joint.strip())) or text_of(part).startswith("(")
            _strip_end(before)
            before.tail = " " if punctuated else joint


def _strip_end(node: Node) -> None:
    """Files indent the text of an element, and a blank must not come before the comma."""
    if not len(node):
        node.text = (node.text or "").rstrip()
    elif tail := (node[-1].tail or "").rstrip():
        node[-1].tail = tail
    else:
        node[-1].tail = None
        _strip_end(node[-1])


def _measure(node: Node) -> None:
    node.tag = "physdesc"
    quantity, unit = child_named(node, "quantity"), child_named(node, "unittype")
    if quantity is None:
        return
    quantity.tag = "extent"
    if text_of(quantity).startswith(".") and not len(quantity):
        quantity.text = f"0{text_of(quantity)}"
    if unit is not None:
        absorb(quantity, unit)
        quantity.set("unit", text_of(unit))
        remove(unit)
    for attribute in sorted(set(node.keys()) - {"audience", *quantity.keys()}):
        quantity.set(attribute, node.attrib.pop(attribute, ""))


def _did(node: Node) -> None:
    join_twin_dates(node)
    # "10 boxes, of which 2 boxes of maps" must not add up to 12, so such a part becomes words.
    measures = [inner for inner in node.iter("extent") if inner.get("unit") and not len(inner)]
    wholes = {measure.get("unit") for measure in measures if measure.get("coverage") == "whole"}
    for measure in measures:
        if measure.get("coverage") == "part" and measure.get("unit") in wholes:
            measure.text = f"{text_of(measure)} {measure.attrib.pop('unit', '')}"


def _file(node: Node) -> None:
    if (caption := child_named(node, "descriptivenote")) is not None:
        caption.tag = "daodesc"


def _files(node: Node) -> None:
    node.tag = "daogrp"
    _file(node)
    for child in node:
        if name_of(child) == "dao":
            child.tag = "daoloc"


def _script(node: Node) -> None:
    if not len(node) and (text := text_of(node) or node.get("scriptcode")):
        node.text = f" ({text})"


def _list(node: Node) -> None:
    if numeration := node.get("numeration"):
        node.set("numeration", _NUMERATIONS.get(numeration, "arabic"))


_REWRITERS: dict[str, Callable[[Node], None]] = {
    **dict.fromkeys(KINDS, _name),
    "datesingle": single_date,
    "daterange": date_range,
    "unitdatestructured": unit_dates,
    "physdescstructured": _measure,
    "did": _did,
    "dao": _file,
    "daoset": _files,
    "script": _script,
    "list": _list,
}
