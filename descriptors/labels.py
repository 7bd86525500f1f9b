"""Keeps a descriptor's names by language in its own row, so that a list can show them without a query."""

from collections import defaultdict
from collections.abc import Iterable

from descriptors.models import Descriptor, Name
from formats.languages import language_code
from formats.records import NameForm
from holdings.bulk import batches, update_rows


def translations_among(names: Iterable[tuple[str, str, str]]) -> dict[str, str]:
    """Of (form, language, text), the first parallel name in each language but the preferred name's."""
    coded = [(form, language_code(tag), text) for form, tag, text in names]
    covered = {"", *(language for form, language, _ in coded if form == NameForm.PREFERRED)}
    found: dict[str, str] = {}
    for form, language, text in coded:
        if form == NameForm.PARALLEL and language not in covered and text:
            found.setdefault(language, text)
    return found


def refresh(ids: Iterable[int]) -> None:
    """After names of these descriptors came, went or changed."""
    for batch in batches(ids):
        names = defaultdict(list)
        tagged = Name.objects.filter(descriptor_id__in=batch).exclude(language="")
        for id, form, language, text in tagged.values_list("descriptor_id", "form", "language", "text"):
            names[id].append((form, language, text))
        changed = [
            {"id": id, "translations": translations}
            for id, stored in Descriptor.objects.filter(id__in=batch).values_list("id", "translations")
            if (translations := translations_among(names[id])) != stored
        ]
        update_rows(Descriptor, changed)
