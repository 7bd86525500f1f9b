"""The descriptors that a name which is being typed may already have. Each query runs along an index."""

from itertools import permutations

from django.db.models import Q

from curation.duplicates.names import Likeness, form_of, likeness
from descriptors.models import Descriptor, Name
from formats.records import AUTHORITY_KINDS
from formats.text import LAST_CHARACTER, WORD, composed, fold, name_key, sort_key
from search.words.spelling import with_umlauts

_SHOWN, _NEIGHBOURS, _WORDS_TURNED = 5, 60, 4
_SPELT_OUT = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


def likely(name: str, kind: str = "", exclude_id: int | None = None) -> list[Descriptor]:
    """The likeliest first, hidden ones too. Without a kind, of any kind."""
    name = composed(name.replace("\0", ""))[:500]
    if len(name) < 2:
        return []
    others = Descriptor.objects.exclude(id=exclude_id or 0)
    kinds = _related_kinds(kind)
    typed, best = form_of(name), dict[int, Likeness]()
    for id, its_kind, text in _candidates(name):
        if (not kinds or its_kind in kinds) and (found := likeness(typed, form_of(text))):
            best[id] = max(found, best.get(id, found))
    alike = others.filter(id__in=best).select_related("thesaurus")
    return sorted(alike, key=lambda d: (-best[d.id], d.kind != kind, d.sort_key, d.id))[:_SHOWN]


def _related_kinds(kind: str) -> set[str]:
    """Files often leave open whether a name is a person's, a family's or a body's."""
    return set(AUTHORITY_KINDS) if kind in AUTHORITY_KINDS else {kind} - {""}


def _candidates(name: str) -> list[tuple[int, str, str]]:
    """Any form with these words in any order, and the preferred names that begin with some of them."""
    lower = name.lower()
    spellings = {lower, lower.translate(_SPELT_OUT), with_umlauts(lower), fold(lower)}
    keys, beginnings = {name_key(name)}, set[str]()
    for spelling in spellings:
        words = WORD.findall(spelling.partition("(")[0])
        orders = list(permutations(words)) if len(words) <= _WORDS_TURNED else [tuple(words)]
        keys.update(name_key(" ".join(order)) for order in orders)
        for order in (words, words[-1:] + words[:-1]):
            # Up to the initial of the second word, or the first letters of the only one.
            beginning = f"{order[0]} {order[1][0]}" if len(order) > 1 else "".join(order)[:4]
            beginnings.update([sort_key(beginning), sort_key(" ".join(order))])
    names = Name.objects.filter(key__in=keys).order_by()
    found = list(names.values_list("descriptor_id", "descriptor__kind", "text")[:_NEIGHBOURS])
    for beginning in beginnings - {""}:
        begins = Q(sort_key__gte=beginning, sort_key__lt=beginning + LAST_CHARACTER)
        neighbours = Descriptor.objects.filter(begins).order_by("sort_key")
        found += neighbours.values_list("id", "kind", "name")[:_NEIGHBOURS]
    return found
