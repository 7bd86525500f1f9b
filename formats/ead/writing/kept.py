"""What was kept with a unit, back in its own element where that is plain, and else in a list."""

from collections import defaultdict
from collections.abc import Iterator

from formats.ead.carried import FIELD, KEPT
from formats.ead.writing.markup import Attributes, Markup, line, paragraphs, phrase, words
from formats.ead.writing.values import Written
from formats.records import Kept

_IN_UNIT = ("did/repository", "did/repository/corpname", "did/physloc", "prefercite")
_TITLE = "eadheader/filedesc/titlestmt/titleproper"
_ID_ATTRIBUTES = ("countrycode", "mainagencycode", "identifier", "publicid", "url", "urn")


class KeptItems:
    """Each method takes out the items that it writes."""

    def __init__(self, markup: Markup, items: list[Kept]) -> None:
        self._markup, self._items = markup, [item for item in items if line(item.text)]

    def _take(self, path: str, repeats: bool = True) -> list[Kept]:
        """Of several for one place the last, since the header is read after the list of the others."""
        found = [item for item in self._items if item.path == path][0 if repeats else -1 :]
        self._items = [item for item in self._items if not any(item is other for other in found)]
        return found

    def _elements(self, path: str, repeats: bool = True) -> str:
        name = path.rpartition("/")[2]
        return "".join([self._element(name, item) for item in self._take(path, repeats)])

    def _element(self, name: str, item: Kept) -> str:
        content = paragraphs(item.text) if name == "prefercite" else phrase(item.text)
        return self._markup.element(name, content, {}, item.internal or name == "physloc")

    def header(self, identifier: str, title: str, rules: str) -> str:
        """`rules` is markup. Without a `title` none is written, since the reader would borrow it."""
        attributes = {}
        for name in _ID_ATTRIBUTES:
            for item in self._take(f"eadheader/eadid/@{name}", repeats=False):
                if item.internal or not self._markup.allows("eadid", name, item.text):
                    self._items.append(item)
                else:
                    attributes[name] = item.text
        titles = (title and self._elements(_TITLE)) or self._markup.element("titleproper", words(title))
        titles += self._elements("eadheader/filedesc/titlestmt/subtitle")
        for name in ("author", "sponsor"):
            titles += self._elements(f"eadheader/filedesc/titlestmt/{name}", repeats=False)
        publication = "".join(
            [self._elements(f"eadheader/filedesc/publicationstmt/{name}") for name in ("publisher", "date")]
        )
        profile = "".join(
            [self._elements(f"eadheader/profiledesc/{name}", False) for name in ("creation", "langusage")]
        )
        pieces = [
            self._markup.element("eadid", words(identifier), attributes),
            _holding("filedesc", _holding("titlestmt", titles) + _holding("publicationstmt", publication)),
            _holding("profiledesc", profile + rules),
        ]
        return "\n  ".join(["<eadheader>", *filter(None, pieces)]) + "\n</eadheader>"

    def attributes(self) -> Attributes:
        """For the unit's element to carry: in a list, they would read as notes in other programs."""
        texts, others = defaultdict(list), []
        for item in self._items:
            if "@" in item.path and not (item.internal or item.path.startswith("#")):
                texts[item.path].append(line(item.text))
            else:
                others.append(item)
        self._items = others
        return {path: "\n".join(some) for path, some in texts.items()}

    def others(self) -> Iterator[Written]:
        for path in _IN_UNIT if self._items else ():
            name, *inner = path.removeprefix("did/").split("/")
            for item in self._take(path):
                yield (
                    name,
                    _holding(name, self._element(inner[0], item)) if inner else self._element(name, item),
                )
        for internal in (False, True):
            entries = [
                f"\n    <defitem><label>{words(item.path)}</label><item>{phrase(item.text)}</item></defitem>"
                for item in self._items
                if item.internal == internal
            ]
            if entries:
                content = f'<list type="deflist">{"".join(entries)}</list>'
                yield "odd", self._markup.element("odd", content, {"type": KEPT, FIELD: KEPT}, internal)


def _holding(name: str, content: str) -> str:
    return content and f"<{name}>{content}</{name}>"
