"""The terms of a thesaurus with their rejected and related terms and all ids, for staff."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from descriptors import hierarchy
from descriptors.models import Descriptor, Name, Thesaurus
from descriptors.namesakes import Distinguished, distinguished, listed
from formats.records import NameForm, ReferenceKind
from holdings.bulk import batches


class Line(NamedTuple):
    term: Distinguished
    tie: NameForm | ReferenceKind
    """What the other term is to it. Each term has a first line in which that is its preferred name."""
    other: str
    other_id: int


def lines(thesaurus: Thesaurus) -> Iterator[Line]:
    ids = list(thesaurus.descriptors.order_by("sort_key", "id").values_list("id", flat=True))
    for batch in batches(ids):
        names = defaultdict(list)
        other_names = Name.objects.filter(descriptor_id__in=batch).exclude(form=NameForm.PREFERRED)
        for id, form, text in other_names.values_list("descriptor_id", "form", "text"):
            names[id].append((NameForm(form), text))
        graphs = {kind: hierarchy.neighbours(batch, kind, public=False) for kind in ReferenceKind}
        others = {other for graph in graphs.values() for ids_ in graph.values() for other in ids_}
        referred = Descriptor.objects.only("name").in_bulk(others)
        for term in distinguished(list(listed().filter(id__in=batch).order_by("sort_key", "id"))):
            id = term.descriptor.id
            for form, text in [(NameForm.PREFERRED, term.descriptor.name), *names[id]]:
                yield Line(term, form, text, id)
            for kind, graph in graphs.items():
                for other in sorted(referred.keys() & graph.get(id, set())):
                    yield Line(term, kind, referred[other].name, other)
