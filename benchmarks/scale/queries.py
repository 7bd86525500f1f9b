"""A seeded mix of searches, in terms that the portal and the baseline both take."""

from dataclasses import dataclass
from random import Random
from urllib.parse import urlencode

from benchmarks.scale.archive import Shape, term_identifier, vocabulary_of
from benchmarks.scale.client import Client


@dataclass(frozen=True)
class Query:
    kind: str
    words: str = ""
    descriptor: str = ""
    """Its identifier."""
    narrower: bool = False
    level: str = ""
    years: tuple[int, int] | None = None
    page: int = 1

    def address(self, client: Client) -> str:
        first, last = self.years or ("", "")
        parameters = {
            "q": self.words,
            "descriptor": self.descriptor and client.descriptor(self.descriptor),
            "narrower": self.narrower and "true",
            "level": self.level,
            "from": first,
            "to": last,
            "page": self.page,
        }
        return f"/search/?{urlencode({name: value for name, value in parameters.items() if value})}"


def query_mix(shape: Shape, of_each_kind: int) -> list[Query]:
    random, words = Random(2), vocabulary_of(shape)
    common, middling, rare = words[:60], words[60:600], words[len(words) // 20 : len(words) // 4]
    queries = []
    for number in range(of_each_kind):
        year, kind = random.randrange(1500, 1900), random.choice(["place", "subject"])
        queries += [
            Query("rare", random.choice(rare)),
            Query("common", random.choice(common)),
            random.choice(
                [
                    Query("combined", f"{random.choice(common)} {random.choice(middling)}"),
                    Query("combined", random.choice(common), level="file", years=(year, year + 100)),
                    Query("combined", random.choice(common), term_identifier("place", 0)),
                ]
            ),
            Query("narrower", descriptor=term_identifier(kind, random.randrange(19)), narrower=True),
            Query("empty", page=number + 1),
        ]
    return queries
