"""Recognise the thesauri that options and files name, and add the unknown ones."""

from django.utils.text import slugify

from descriptors.models import Thesaurus
from formats.records import Kind
from formats.text import word_key


class Thesauri:
    """The list as it stands. Use one for one transaction."""

    def __init__(self) -> None:
        self.added: list[Thesaurus] = []
        stored = list(Thesaurus.objects.all())
        self._known = {word_key(label): thesaurus for thesaurus in stored for label in thesaurus.labels}
        self._known |= {thesaurus.key: thesaurus for thesaurus in stored}

    def find(self, words: str) -> Thesaurus | None:
        """By its key, or its label in any language."""
        return self._known.get(words) or self._known.get(word_key(words))

    def kind_of(self, words: str) -> Kind | None:
        thesaurus = self.find(words) if words else None
        return Kind(thesaurus.kind) if thesaurus else None

    def provide(self, words: str, kind: Kind) -> Thesaurus:
        if thesaurus := self.find(words):
            return thesaurus
        key = slugify(words, allow_unicode=True)[:200] or "thesaurus"
        label = words.replace("-", " ").capitalize() if key == words else words
        thesaurus, created = Thesaurus.objects.get_or_create(
            key=key, defaults={"kind": kind.value, "label_en": label}
        )
        self.added += [thesaurus] * created
        self._known[words] = thesaurus
        return thesaurus
