"""Whether texts meet the words of a query. What each word of the random archives finds is listed here."""

from dataclasses import dataclass, field, replace

from search.analysis import words
from search.expressions import And, Field, In, Not, Or, Shape, Text
from search.language import parse

_ACCOUNTS = {"rechnung", "rechnungen"}
WHOLE = {
    "rechnung": _ACCOUNTS,
    "rechnungen": _ACCOUNTS,
    "bähler": {"bahler", "baehler"},
    "baehler": {"bahler", "baehler"},
    "bahler": {"bahler", "baehler"},
}
_AS_A_PART = {word: {"zollrechnung"} for word in ("zoll", *_ACCOUNTS)}


@dataclass
class Reader:
    texts: list
    exact: bool
    parts: bool = True
    above: list | None = None
    years: set = field(default_factory=set)
    has_own_dates: bool = False
    title: str = ""

    def holds(self, text):
        return self._meets(parse(text, lambda name: Field(name)))

    def _meets(self, expression):
        if isinstance(expression, Or):
            return any(map(self._meets, expression.parts))
        parts = list(_flat(expression))
        wanted = [part for part in parts if not isinstance(part, Not)]
        if not parts or any(self._meets(part.part) for part in parts if isinstance(part, Not)):
            return False
        if self.exact or self.above is None or len(wanted) < 2:
            return all(map(self._own, wanted))
        return all(map(self._reached, wanted)) and any(map(self._own, wanted))

    def _own(self, part):
        if isinstance(part, In):
            return replace(self, texts=[self.title], above=None, years=set())._meets(part.part)
        if isinstance(part, Text):
            return self._has(self.texts, part) or (self.has_own_dates and self._dated(part))
        return self._meets(part)

    def _reached(self, part):
        if isinstance(part, Or):
            return any(all(map(self._reached, _flat(one))) for one in part.parts)
        if isinstance(part, Text):
            return self._has([*self.texts, *self.above], part) or self._dated(part)
        return self._own(part)

    def _dated(self, part):
        return not self.exact and part.shape is Shape.WORDS and part.text in map(str, self.years)

    def _has(self, texts, part):
        asked, held = " ".join(words(part.text)), {word for text in texts for word in words(text)}
        match part.shape:
            case Shape.PHRASE:
                return any(f" {asked} " in f" {' '.join(words(text))} " for text in texts)
            case Shape.BEGINS:
                return any(word.startswith(asked) for word in held)
            case Shape.ENDS:
                return any(word.endswith(asked) for word in held)
        typed = part.text.lower()
        loose = WHOLE.get(typed, set()) | (_AS_A_PART.get(typed, set()) if self.parts else set())
        return asked in held or bool(held & loose and not self.exact)


def _flat(expression):
    """With a text for each word: "A.10" is two."""
    match expression:
        case And(parts):
            for part in parts:
                yield from _flat(part)
        case Text(text, Shape.WORDS) if len(words(text)) > 1:
            yield from map(Text, words(text))
        case _:
            yield expression
