"""Recognise the functions, roles and thesauri that files name, and add the unknown ones."""

import re
from collections.abc import Iterable
from typing import Generic, TypeVar

from django.utils.text import slugify

from descriptors.identifiers import is_uri, tail
from descriptors.models import Function, Role, Thesaurus
from descriptors.standard import FUNCTION_ALIASES, THESAURUS_KEYS, UNSTATED_FUNCTION, UNSTATED_ROLE
from formats.records import Kind
from formats.roles import Category, standard_role
from formats.text import word_key

E = TypeVar("E", Function, Role)

_BOTH_GENDERS = re.compile(r"/(in|e)\b")


def _spelling(words: str) -> str:
    return word_key(tail(words) if is_uri(words) else words).replace(" ", "")


def _in_both_genders(labels: list[str]) -> list[str]:
    """The label "Architekt/in" stands for "Architektin", and for "Architekt"."""
    return [*labels, *[_BOTH_GENDERS.sub("", label) for label in labels]]


class _Lookup(Generic[E]):
    def __init__(self, model: type[E]) -> None:
        self.model: type[E] = model
        self.added: list[E] = []
        self._ids: dict[str, int] = {}
        self.entries: list[E] = list(model.objects.all())
        for entry in self.entries:
            self.teach(entry.id, [entry.key])
        for entry in self.entries:
            self.teach(entry.id, _in_both_genders(entry.labels))

    def teach(self, entry_id: int, spellings: Iterable[str]) -> None:
        for words in spellings:
            if spelling := _spelling(words):
                self._ids.setdefault(spelling, entry_id)

    def id_of(self, words: str, **defaults: str) -> int:
        if (known := self._ids.get(_spelling(words))) is not None:
            return known
        label = tail(words) if is_uri(words) else words
        key = slugify(word_key(label), allow_unicode=True)[:200]
        entry, created = self.model.objects.get_or_create(key=key, defaults={"label_en": label, **defaults})
        if created:
            self.added.append(entry)
        self.teach(entry.id, [words])
        return entry.id


class Vocabulary:
    """The lists as they stand. Use one for one transaction."""

    def __init__(self) -> None:
        self._functions, self._roles = _Lookup(Function), _Lookup(Role)
        self._function_ids: dict[str, int] = {}
        for function in self._functions.entries:
            aliases = FUNCTION_ALIASES.get(function.key, "").split(", ")
            self._functions.teach(function.id, [function.marc_code, *aliases])

    @property
    def added(self) -> list[Function | Role]:
        return [*self._functions.added, *self._roles.added]

    def function_id(self, words: str) -> int:
        """By key, by label in any language or by MARC relator code, each also as the end of a URI."""
        if words not in self._function_ids:
            self._function_ids[words] = self._functions.id_of(
                words if _spelling(words) else UNSTATED_FUNCTION
            )
        return self._function_ids[words]

    def role_id(self, words: str, category: str = "") -> int:
        standard = standard_role(_spelling(words) or UNSTATED_ROLE)
        known_category = category if category in list(Category) else Category.ASSOCIATIVE.value
        return self._roles.id_of(standard.key if standard else words, category=known_category)


def standard_thesaurus_ids() -> dict[Kind, int]:
    ids = dict(Thesaurus.objects.filter(key__in=THESAURUS_KEYS.values()).values_list("key", "id"))
    return {kind: ids[key] for kind, key in THESAURUS_KEYS.items()}
