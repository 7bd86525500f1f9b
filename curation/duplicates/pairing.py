"""Which descriptors are worth comparing. Pure functions.

Comparing all with all is out of the question for 200,000. So descriptors are put in groups that share
something, and each is compared with its next few neighbours there: the work grows with their number.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from curation.duplicates.names import are_close
from curation.duplicates.scoring import Profile

_NAMESAKES_COMPARED, _WORDS_COMPARED, _INITIALS_COMPARED = 8, 4, 30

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


def _close_names(names: Iterable[_Name]) -> set[tuple[_Name, _Name]]:
    """Those that are alike but for one word, which is mistyped or cut short."""
    gaps: dict[_Name, list[tuple[str, _Name]]] = defaultdict(list)
    for name in names:
        group, words = name
        for place, word in enumerate(words):
            if word.isalpha():
                gaps[group, words[:place] + words[place + 1 :]].append((word, name))
    found = set()
    for fillers in gaps.values():
        if len(fillers) < 2:
            continue
        # A slip at a word's start leaves its end alike, and the other way round.
        orders = [sorted(fillers), sorted(fillers, key=lambda filler: filler[0][::-1])]
        for order in orders[: 1 + (len(fillers) > _WORDS_COMPARED)]:
            for place, (word, name) in enumerate(order[:-1], 1):
                reach = _INITIALS_COMPARED if len(word) == 1 else _WORDS_COMPARED
                for near, other in order[place : place + reach]:
                    if are_close(word, near):
                        found.add((name, other))
    return found
