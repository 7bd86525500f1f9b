"""Which descriptors are worth comparing. Pure functions.

Comparing all with all is out of the question for 200,000. So descriptors are put in groups that share
something, and each is compared with its next few neighbours there: the work grows with their number.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from curation.duplicates.names import SHORTEST_MISTYPED, are_close
from curation.duplicates.scoring import Profile

_NAMESAKES_COMPARED = 8

Pair = tuple[int, int]
"""Two ids, the lower first."""


def pairs(profiles: Sequence[Profile]) -> set[Pair]:
    by_identifier, by_words = defaultdict(list), defaultdict(list)
    for profile in profiles:
        for identifier in profile.identifiers:
            by_identifier[identifier].append(profile)
        for words in {form.words for form in profile.forms if form.words}:
            by_words[profile.group, words].append(profile)
    found: set[Pair] = set()
    for group in (*by_identifier.values(), *by_words.values()):
        found.update(_neighbours(group))
    for one, other in _close_names(by_words):
        ours = {profile.id for profile in by_words[one]}
        across = _neighbours(by_words[one] + by_words[other])
        found.update(pair for pair in across if (pair[0] in ours) != (pair[1] in ours))
    return found


def _neighbours(group: list[Profile]) -> Iterator[Pair]:
    """Among many namesakes, those of like dates or place."""
    if len(group) > _NAMESAKES_COMPARED:
        group = sorted(group, key=_likely_order)
    for place, one in enumerate(group[:-1], 1):
        for other in group[place : place + _NAMESAKES_COMPARED]:
            if one.id != other.id:
                yield min(one.id, other.id), max(one.id, other.id)


def _likely_order(profile: Profile) -> tuple[object, ...]:
    year = profile.years and (profile.years.first or profile.years.last)
    return year or 0, profile.point or (), profile.broader, profile.forms[0].text


_Name = tuple[str, tuple[str, ...]]


def _close_names(names: Iterable[_Name]) -> Iterator[tuple[_Name, _Name]]:
    """Those that are alike but for one word, which is mistyped or cut short."""
    gaps: dict[_Name, dict[str, _Name]] = defaultdict(dict)
    for name in names:
        group, words = name
        for place, word in enumerate(words):
            if word.isalpha():
                gaps[group, words[:place] + words[place + 1 :]][word] = name
    contested = [fillers for fillers in gaps.values() if len(fillers) > 1]
    slips = _slips({word for fillers in contested for word in fillers})
    for fillers in contested:
        for word, name in fillers.items():
            if len(word) == 1:
                close: Iterable[str] = [other for other in fillers if are_close(word, other)]
            else:
                close = filter(fillers.__contains__, slips.get(word, ()))
            yield from ((name, fillers[other]) for other in close)


def _slips(words: Iterable[str]) -> dict[str, set[str]]:
    """For a word, those that differ by a slip. Each pair is there once.

    Two such words are the same once a letter is left out of one or both.
    """
    by_length = defaultdict(list)
    for word in words:
        by_length[len(word)].append(word)
    found: dict[str, set[str]] = defaultdict(set)
    for length in filter(lambda length: length >= SHORTEST_MISTYPED, list(by_length)):
        by_rest = defaultdict(list, {word: [word] for word in by_length[length - 1]})
        for word in by_length[length]:
            for rest in {word[:place] + word[place + 1 :] for place in range(length)}:
                found[word].update(other for other in by_rest[rest] if are_close(word, other))
                by_rest[rest].append(word)
    return found
