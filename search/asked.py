"""One word of a query, and the tokens that it finds."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import TypeVar

from search.analysis import positions, words
from search.expressions import Shape, Text
from search.name_spellings import spellings
from search.words import Forms, forms_of

T = TypeVar("T")

# Articles, prepositions and conjunctions. None that is a common noun in another of the languages.
_OF_EACH_LANGUAGE = [
    "der die das des dem den ein eine einer eines einem einen und oder",
    "von vom zu zum zur im in am an auf aus bei beim mit nach für über betreffend betr",
    "le la les un une du de et ou à au aux en dans sur pour par avec",
    "il lo gli di del della dello dei degli delle da dal dalla nel nella per con",
    "the of and for to on at by with from",
]
_FUNCTION_WORDS = frozenset(" ".join(_OF_EACH_LANGUAGE).split())
_ELIDED = re.compile(r"(?:[cdjlmnst]|qu|un|(?:de|a|da|ne|su)ll)['’ʼ`´]\w", re.IGNORECASE)
_YEAR = re.compile(r"1[0-9]{3}|20[0-9]{2}")


@dataclass(frozen=True, slots=True)
class Word:
    typed: str
    token: str
    forms: Forms
    shape: Shape = Shape.WORDS
    is_function_word: bool = False
    """It need not occur, and a unit is no hit for having it."""

    @property
    def whole(self) -> frozenset[str]:
        return self.forms.inflected | self.forms.respelt | {self.token}

    @property
    def tokens(self) -> frozenset[str]:
        return self.whole | self.forms.parts

    @property
    def pieces(self) -> list[str]:
        """What to look for within other words."""
        return [self.token] if self.shape is Shape.WORDS else sorted(self.whole)

    @property
    def year(self) -> str:
        return self.token if self.shape is Shape.WORDS and _YEAR.fullmatch(self.token) else ""


def telling(parts: Sequence[T]) -> list[T]:
    """Without the function words. At the end, or with a capital, it is a name: "Hans in der Au"."""
    return [
        part
        for place, part in enumerate(parts)
        if not (isinstance(part, Word) and part.is_function_word)
        or (place and (place == len(parts) - 1 or part.typed.istitle()) and len(part.token) > 1)
    ]


@lru_cache(maxsize=1024)
def words_of(asked: Text, exact: bool = False) -> list[Word]:
    found = []
    text, shape = asked.text, asked.shape
    places = list(positions(text))
    for number, (start, end, tokens) in enumerate(places):
        typed = text[start:end]
        open_start = shape in (Shape.ENDS, Shape.CONTAINS) and number == 0
        open_end = shape in (Shape.BEGINS, Shape.CONTAINS) and number == len(places) - 1
        own_shape = [[Shape.WORDS, Shape.BEGINS], [Shape.ENDS, Shape.CONTAINS]][open_start][open_end]
        if exact or shape is Shape.PHRASE or len(tokens) != 1:
            found += [Word(typed, token, Forms(), own_shape) for token in tokens]
        elif own_shape is not Shape.WORDS:
            others = frozenset(token for spelt in spellings(typed) for token in words(spelt)) - {*tokens}
            found.append(Word(typed, tokens[0], Forms(inflected=others), own_shape))
        else:
            # In capitals it is an abbreviation, such as "AM" in a reference code.
            is_small = typed.lower() in _FUNCTION_WORDS and not (typed.isupper() and len(typed) < 3)
            is_function_word = is_small or bool(_ELIDED.match(text, start))
            found.append(Word(typed, words(typed)[0], forms_of(typed), is_function_word=is_function_word))
    return found
