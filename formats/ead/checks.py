"""Warn of what the file's version of EAD does not allow. The reader takes it all the same."""

import re
from functools import cache, lru_cache

from formats.ead.elements import COMPONENTS, NAMESPACE, NAMESPACES
from formats.ead.grammar import EAD_2002, NORMAL, Grammar
from formats.ead.source import SCHEMA_INSTANCE, XLINK, name_of
from formats.problems import Warn
from formats.xmlfile import Node

_NAME = re.compile(r"[a-z0-9]+")
_OPTIONAL_OR_CHOICE = re.compile(r"\([^()]*\)[?*+]?|[a-z0-9]+[?*]")
_XML_ID = re.compile(r"[^\W\d][\w.:·-]*")


class Checker:
    def __init__(self, warn: Warn, grammar: Grammar = EAD_2002) -> None:
        self.grammar, self._warn = grammar, warn
        self._ids: set[str] = set()

    def check(self, node: Node) -> None:
        """Check an element and all in it, except components, which were checked when they ended."""
        name, grammar = _plain(str(node.tag)), self.grammar
        model = grammar.content.get(name)
        if model is None:
            self._warn(node.sourceline, f"<{_shown(name)}> is not an element of {grammar.name}")
            return
        attributes = node.items()
        if attributes:
            self._check_attributes(node, name, attributes)
        if name in grammar.required and node.get(grammar.required[name]) is None:
            self._warn(node.sourceline, f'<{name}> lacks the attribute "{grammar.required[name]}"')
        takes_text = model.startswith("#")
        if takes_text and (not len(node) or name == "objectxmlwrap"):
            return
        children = list(node)
        if not takes_text and "".join([node.text or "", *[child.tail or "" for child in children]]).strip():
            self._warn(node.sourceline, f"text may not stand directly in <{name}>")
        for position, cause in _faults(grammar, name, tuple([str(child.tag) for child in children])):
            self._warn((node if position is None else children[position]).sourceline, cause)
        for child in children:
            if name_of(child) not in COMPONENTS:
                self.check(child)

    def _check_attributes(self, node: Node, name: str, attributes: list[tuple[str, str]]) -> None:
        for clark, text in attributes:
            attribute = "linktype" if clark == f"{XLINK}type" else clark.removeprefix(XLINK)
            if attribute not in self.grammar.attributes[name]:
                if not clark.startswith(SCHEMA_INSTANCE):
                    self._warn(node.sourceline, f'<{name}> may not have the attribute "{_shown(clark)}"')
            elif fault := self._value_fault(node, name, attribute, text.strip()):
                self._warn(node.sourceline, f'{attribute}="{text}" of <{name}> {fault}')

    def _value_fault(self, node: Node, name: str, attribute: str, text: str) -> str:
        if attribute == "id":
            if text in self._ids:
                return "is used more than once"
            self._ids.add(text)
            return "" if _XML_ID.fullmatch(text) else "must be one word that begins with a letter"
        # The DTD allows any text here. Only the schema, which goes with the namespace, does not.
        if attribute == "normal" and name in ("unitdate", "date") and node.tag == f"{{{NAMESPACE}}}{name}":
            return "" if NORMAL.fullmatch(text) else "is not an ISO date or range, such as 1914-07/1918"
        choices = self.grammar.choices.get(attribute) or self.grammar.choices.get(f"{name} {attribute}")
        return f"is none of {', '.join(choices)}" if choices and text not in choices else ""


@lru_cache(maxsize=1024)
def _plain(clark: str) -> str:
    namespace, _, name = clark.rpartition("}")
    return name if namespace[1:] in NAMESPACES else clark


def _shown(clark: str) -> str:
    return _plain(clark).replace(XLINK, "xlink:")


@lru_cache(maxsize=2048)
def _faults(grammar: Grammar, name: str, tags: tuple[str, ...]) -> list[tuple[int | None, str]]:
    """What is wrong with these children, each with the position of the child at fault if there is one."""
    pattern, allowed = _compiled(grammar.content[name])
    names = [_plain(tag) for tag in tags]
    faults: list[tuple[int | None, str]] = [
        (position, f"<{child}> may not stand in <{name}>")
        for position, child in enumerate(names)
        if child in grammar.content and child not in allowed
    ]
    rest = [child for child in names if child in allowed]
    if pattern.fullmatch("".join([f"{child}," for child in rest])):
        return faults
    if missing := [child for child in _required(grammar.content[name]) if child not in rest]:
        return faults + [(None, f"<{name}> lacks <{child}>") for child in missing]
    if not rest:
        return [*faults, (None, f"<{name}> has none of the elements that it needs")]
    order = ", ".join(dict.fromkeys(rest))
    return [*faults, (None, f"the elements in <{name}> are out of order, repeated or incomplete: {order}")]


@cache
def _compiled(model: str) -> tuple[re.Pattern[str], frozenset[str]]:
    if model.startswith("#"):
        model = f"({model[1:]})*"
    pattern = _NAME.sub(r"(?:\g<0>,)", model).replace(" ", "")
    return re.compile(pattern), frozenset(_NAME.findall(model))


def _required(model: str) -> list[str]:
    while (shorter := _OPTIONAL_OR_CHOICE.sub("", model)) != model:
        model = shorter
    return [] if "|" in model else _NAME.findall(model)
