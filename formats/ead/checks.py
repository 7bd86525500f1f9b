"""Warn of what EAD 2002 does not allow. The reader takes it all the same."""

import re
from functools import cache, lru_cache

from formats.ead.elements import COMPONENTS, NAMESPACE
from formats.ead.grammar import ATTRIBUTES, CHOICES, CONTENT, REQUIRED
from formats.ead.source import SCHEMA_INSTANCE, XLINK, name_of
from formats.problems import Warn
from formats.xmlfile import Node

_OWN = f"{{{NAMESPACE}}}"
_NAME = re.compile(r"[a-z0-9]+")
_OPTIONAL_OR_CHOICE = re.compile(r"\([^()]*\)[?*+]?|[a-z0-9]+[?*]")
_XML_ID = re.compile(r"[^\W\d][\w.:·-]*")
_MONTH, _DAY = "(0[1-9]|1[0-2])", "(0[1-9]|[12][0-9]|3[01])"
_DATE = f"-?[0-2][0-9]{{3}}({_MONTH}{_DAY}|-{_MONTH}(-{_DAY})?)?"
_NORMAL = re.compile(f"{_DATE}(/{_DATE})?")


class Checker:
    def __init__(self, warn: Warn) -> None:
        self._warn = warn
        self._ids: set[str] = set()

    def check(self, node: Node) -> None:
        """Check an element and all in it, except components, which were checked when they ended."""
        name = str(node.tag).removeprefix(_OWN)
        model = CONTENT.get(name)
        if model is None:
            self._warn(node.sourceline, f"<{_shown(name)}> is not an element of EAD 2002")
            return
        attributes = node.items()
        if attributes:
            self._check_attributes(node, name, attributes)
        if name in REQUIRED and node.get(REQUIRED[name]) is None:
            self._warn(node.sourceline, f'<{name}> lacks the attribute "{REQUIRED[name]}"')
        takes_text = model.startswith("#")
        if takes_text and not len(node):
            return
        children = list(node)
        if not takes_text and "".join([node.text or "", *[child.tail or "" for child in children]]).strip():
            self._warn(node.sourceline, f"text may not stand directly in <{name}>")
        for position, cause in _faults(name, tuple([str(child.tag) for child in children])):
            self._warn((node if position is None else children[position]).sourceline, cause)
        for child in children:
            if name_of(child) not in COMPONENTS:
                self.check(child)

    def _check_attributes(self, node: Node, name: str, attributes: list[tuple[str, str]]) -> None:
        for clark, text in attributes:
            attribute = "linktype" if clark == f"{XLINK}type" else clark.removeprefix(XLINK)
            if attribute not in ATTRIBUTES[name]:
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
        if attribute == "normal" and name in ("unitdate", "date") and node.tag != name:
            return "" if _NORMAL.fullmatch(text) else "is not an ISO date or range, such as 1914-07/1918"
        choices = CHOICES.get(attribute) or CHOICES.get(f"{name} {attribute}")
        return f"is none of {', '.join(choices)}" if choices and text not in choices else ""


def _shown(clark: str) -> str:
    return clark.removeprefix(_OWN).replace(XLINK, "xlink:")


@lru_cache(maxsize=2048)
def _faults(name: str, tags: tuple[str, ...]) -> list[tuple[int | None, str]]:
    """What is wrong with these children, each with the position of the child at fault if there is one."""
    pattern, allowed = _compiled(name)
    names = [tag.removeprefix(_OWN) for tag in tags]
    faults: list[tuple[int | None, str]] = [
        (position, f"<{child}> may not stand in <{name}>")
        for position, child in enumerate(names)
        if child in CONTENT and child not in allowed
    ]
    rest = [child for child in names if child in allowed]
    if pattern.fullmatch("".join([f"{child}," for child in rest])):
        return faults
    if missing := [child for child in _required(CONTENT[name]) if child not in rest]:
        return faults + [(None, f"<{name}> lacks <{child}>") for child in missing]
    if not rest:
        return [*faults, (None, f"<{name}> has none of the elements that it needs")]
    order = ", ".join(dict.fromkeys(rest))
    return [*faults, (None, f"the elements in <{name}> are out of order, repeated or incomplete: {order}")]


@cache
def _compiled(name: str) -> tuple[re.Pattern[str], frozenset[str]]:
    model = CONTENT[name]
    if model.startswith("#"):
        model = f"({model[1:]})*"
    pattern = _NAME.sub(r"(?:\g<0>,)", model).replace(" ", "")
    return re.compile(pattern), frozenset(_NAME.findall(model))


def _required(model: str) -> list[str]:
    while (shorter := _OPTIONAL_OR_CHOICE.sub("", model)) != model:
        model = shorter
    return [] if "|" in model else _NAME.findall(model)
