"""Texts without sense whose words are real and as unevenly frequent as in real texts."""

from collections.abc import Sequence
from itertools import accumulate
from random import Random
from typing import Generic, TypeVar

from simplemma.strategies.dictionaries import StreamDictionaryFactory

T = TypeVar("T")

_STARTS = "Aeb Am Bach Bär Brun Bür Dä Egg Frey Gaf Gra Hof Hü Im Jen Käs Kel Leh Lü Mo Nie Ro Stu Wy Zim"
_MIDDLES = "a ber chen del e fin gen i ke ler men ni o ri sen ter u wi ze"
_ENDS = "bach berg egger er hofer i li ler mann matt ner wyler acher oz ard et ini otti"
_GIVEN = (
    "Anna Barbara Berta Cécile Elisabeth Emma Helene Ida Louise Margaretha Maria Rosa Sophie Verena Abraham"
    " Christian Emil Ernst François Friedrich Gottlieb Hans Jakob Johann Karl Niklaus Peter Rudolf Samuel"
)


class Skewed(Generic[T]):
    """Draws by Zipf's law: an item's chance is inverse to its rank. An `offset` flattens the first ranks."""

    def __init__(self, items: Sequence[T], random: Random, offset: int = 0) -> None:
        self.items, self._random = items, random
        self._weights = list(accumulate(1 / (rank + offset) for rank in range(1, len(items) + 1)))

    def draw(self, count: int) -> list[T]:
        return self._random.choices(self.items, cum_weights=self._weights, k=count)


class Wording:
    def __init__(self, random: Random, size: int) -> None:
        self.random = random
        self.words = Skewed(_vocabulary(random, size), random, offset=2)
        surnames = [
            a + b + c for a in _STARTS.split() for b in ["", *_MIDDLES.split()] for c in _ENDS.split()
        ]
        random.shuffle(surnames)
        self._surnames = Skewed(surnames, random, offset=30)
        self._given = Skewed(_GIVEN.split(), random, offset=5)

    def text(self, fewest: int, most: int) -> str:
        text = " ".join(self.words.draw(self.random.randint(fewest, most)))
        return text[0].upper() + text[1:]

    def surname(self) -> str:
        return self._surnames.draw(1)[0]

    def given_names(self) -> str:
        return " ".join(self._given.draw(self.random.randint(1, 2)))


def _vocabulary(random: Random, size: int) -> list[str]:
    """German word forms. The short ones tend to come first, as they do in a language."""
    forms = sorted(form for form in StreamDictionaryFactory().get_dictionary("de") if form.isalpha())
    chosen = random.sample(forms, min(size, len(forms)))
    return sorted(chosen, key=lambda form: len(form) + random.gauss(0, 3))
