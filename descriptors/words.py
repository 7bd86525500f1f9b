"""Keeps the words of all names in the database.

The search index has only what is public, and it lags. An archivist must find a descriptor that is hidden,
and one that was made a second ago.
"""

from collections.abc import Iterable

from descriptors.models import Name, NameWord
from formats.text import WORD, composed, fold
from holdings.bulk import batches, delete_rows, insert_rows

_LONGEST_WORD = 60
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


def spellings(text: str) -> list[set[str]]:
    """For each word: "Bähler" is "bahler" and "baehler"."""
    return [
        {fold(word)[:_LONGEST_WORD], fold(word.translate(_UMLAUTS))[:_LONGEST_WORD]}
        for word in WORD.findall(composed(text).lower())
    ]


def words_of(names: Iterable[tuple[int, str]]) -> set[tuple[int, str]]:
    """Both are pairs that begin with the descriptor's id."""
    return {(id, word) for id, text in names for spelt in spellings(text) for word in spelt}


def refresh(descriptor_ids: Iterable[int]) -> None:
    """After these descriptors or their names came, went or changed."""
    for batch in batches(descriptor_ids):
        names = Name.objects.filter(descriptor_id__in=batch).order_by()
        due = words_of(names.values_list("descriptor_id", "text"))
        rows = NameWord.objects.filter(descriptor_id__in=batch).values_list("id", "descriptor_id", "word")
        stored = {row_id: (id, word) for row_id, id, word in rows}
        for outdated in batches(row_id for row_id, pair in stored.items() if pair not in due):
            delete_rows(NameWord.objects.filter(id__in=outdated))
        missing = sorted(due.difference(stored.values()))
        insert_rows(NameWord, [{"descriptor_id": id, "word": word} for id, word in missing])
