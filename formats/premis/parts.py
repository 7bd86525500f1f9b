"""An entity's elements, by their local names. What is not taken from them is left over, and kept."""

from collections import defaultdict
from collections.abc import Iterator

from formats.records import Kept, Value
from formats.text import composed, one_line
from formats.xmlfile import Node, local_name, markup

_WITHOUT_CONTENT = ("{http://www.w3.org/2001/XMLSchema-instance}", "{http://www.w3.org/1999/xlink}type")


class Part:
    def __init__(self, node: Node) -> None:
        self.node, self.name, self._is_taken = node, local_name(node), False
        self._children = [] if self._is_extension else [Part(child) for child in node]
        self._named = defaultdict(list)
        for child in self._children:
            self._named[child.name].append(child)

    @property
    def _is_extension(self) -> bool:
        return self.name.endswith("Extension")

    def all(self, *paths: str) -> list["Part"]:
        """Several paths, where the versions of PREMIS differ."""
        found = []
        for path in paths:
            parts = [self]
            for name in path.split("/"):
                parts = [child for part in parts for child in part._named.get(name, ())]
            found += parts
        return found

    def texts(self, *paths: str) -> list[str]:
        return [text for part in self.all(*paths) if (text := part.take())]

    def text(self, *paths: str) -> str:
        """Of the first. Any others are left over."""
        return next((one_line(text) for part in self.all(*paths) if (text := part.take())), "")

    def take(self) -> str:
        self._is_taken = True
        return self.own_text

    @property
    def own_text(self) -> str:
        return composed(" ".join(filter(None, [self.node.text, *(child.tail for child in self.node)])))

    def trees(self, *paths: str) -> list[Value]:
        return [tree for part in self.all(*paths) if (tree := part._tree())]

    def _tree(self) -> Value | None:
        if self._is_extension:
            return None
        text, parts = self.take(), [tree for child in self._children if (tree := child._tree())]
        return Value(text, {"key": self.name}, parts=parts) if text or parts else None

    def left_over(self, above: str = "") -> Iterator[Kept]:
        path = f"{above}{self.name}"
        if self._is_extension:
            if len(self.node) or self.own_text:
                yield Kept(path, markup(self.node))
            return
        for name, value in self.node.items():
            if value and not name.startswith(_WITHOUT_CONTENT):
                yield Kept(f"{path}/@{name.rpartition('}')[2]}", value)
        if not self._is_taken and (text := self.own_text):
            yield Kept(path, text)
        for child in self._children:
            yield from child.left_over(f"{path}/")
