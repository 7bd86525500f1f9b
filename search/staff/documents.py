"""The index documents of units as staff see them."""

from collections.abc import Collection, Iterator

from msgspec.structs import replace

from descriptors.models import Link
from formats.dates import Span
from formats.records import Value
from holdings.models import Unit
from search.documents.links import LinkFields
from search.documents.units import UnitDocuments
from search.engines.base import Document
from search.layout import HIDDEN


class StaffDocuments(UnitDocuments):
    def __init__(self) -> None:
        super().__init__()
        self._links = LinkFields(Link.objects.all())

    def __call__(self, ids: Collection[int]) -> Iterator[Document]:
        units = list(Unit.objects.filter(id__in=ids).defer("kept", "attributes", "edited"))
        for unit in units:
            unit.description = {key: _values(values) for key, values in unit.description.items()}
            unit.dates = _spans(unit.dates)
        return self._documents(units, {unit.id: HIDDEN for unit in units if unit.hidden})


def _values(values: list[Value]) -> list[Value]:
    return [replace(v, internal=False, parts=_values(v.parts), dates=_spans(v.dates)) for v in values]


def _spans(spans: list[Span]) -> list[Span]:
    return [replace(span, internal=False) for span in spans]
