"""Which files the public can look at: in the viewer on a unit's page, and as thumbnails.

Whether a file is open is asked anew each time, so a preview that was kept from before shows nothing.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from django.db.models import QuerySet, Window
from django.db.models.functions import RowNumber
from django.http import QueryDict
from django.urls import reverse

from formats.premis.pointers import POINTING_ELEMENTS
from holdings.models import Unit
from portal.pages.addressing import changed, hidden_inputs
from portal.viewing.previews import NoPreview, Previews, previews_of
from preservation.holders import holders_of
from preservation.models import Pointer
from preservation.public import PublicFile
from preservation.reading import FilesOfUnit
from search import parameters

# A unit may have thousands of files, and each has to be opened to tell what it is.
_TRIED_FOR_THUMBNAIL = 20
_TRIED_EITHER_WAY = 50


@dataclass(frozen=True, slots=True)
class Viewer:
    file: PublicFile
    number: int
    """Of the file among the unit's, from 1."""
    page: int
    page_count: int
    """0 if the file cannot be shown after all."""
    previous: str
    next: str
    hidden_inputs: list[tuple[str, str]]

    @property
    def picture(self) -> str:
        return picture_address(self.file.unit, self.file.id, self.page, "view")

    @property
    def large_picture(self) -> str:
        return picture_address(self.file.unit, self.file.id, self.page, "large")


def picture_address(unit_id: int, file_id: int, page: int = 1, size: str = "thumbnail") -> str:
    return reverse("picture", args=[unit_id, file_id, page, size])


def viewer_address(given: QueryDict, file_id: int, page: int = 1) -> str:
    """The list of files stays on its page."""
    sheet = str(page) if page > 1 else ""
    return changed(given, file=str(file_id), sheet=sheet, page=given.get("page", "")) + "#viewer"


def viewable_files(unit_id: int, file_ids: Iterable[int]) -> dict[int, Previews]:
    """Those of a public unit's files that are open, and images or PDFs."""
    return _viewable(
        _pointers([unit_id]).filter(object_id__in=file_ids).values_list("object_id", "object__stored")
    )


def thumbnails_of(units: Sequence[Unit]) -> dict[int, str]:
    """For each public unit that has something to look at, the address of a small picture."""
    ids = [unit.id for unit in units if unit.description.keys() & POINTING_ELEMENTS]
    place = Window(RowNumber(), partition_by="unit_id", order_by="position")
    pointers = (
        _pointers(ids)
        .exclude(object__stored="")
        .annotate(place=place)
        .filter(place__lte=_TRIED_FOR_THUMBNAIL)
    )
    rows = list(pointers.values_list("unit_id", "object_id", "object__stored"))
    viewable = _viewable(row[1:] for row in rows)
    return {unit: picture_address(unit, file) for unit, file, _ in reversed(rows) if file in viewable}


def viewer_of(unit: Unit, files: FilesOfUnit, given: QueryDict) -> Viewer | None:
    """At the `file` and `sheet` that the address names, else at the first page that there is to see."""
    if not files.count:
        return None
    stored = dict(_pointers([unit.id]).values_list("object_id", "object__stored"))
    ids, asked = list(stored), parameters.id_of(given, "file")
    start = ids.index(asked) if asked in stored else 0
    near = ids[max(start - _TRIED_EITHER_WAY, 0) : start + _TRIED_EITHER_WAY + 1]
    viewable = _viewable((id, stored[id]) for id in near)
    if not viewable:
        return None
    order = list(viewable)
    place = order.index(asked) if asked in viewable else 0
    id = order[place]
    try:
        count = viewable[id].page_count()
    except NoPreview:
        count = 0
    page = max(min(parameters.id_of(given, "sheet") or 1, count), 1)

    def step(by: int) -> str:
        if 1 <= page + by <= count:
            return viewer_address(given, id, page + by)
        return viewer_address(given, order[place + by]) if 0 <= place + by < len(order) else ""

    kept = [*hidden_inputs(given, "file", "sheet"), ("file", str(id))]
    (file,) = files.page(ids.index(id), 1)
    return Viewer(file, ids.index(id) + 1, page, count, step(-1), step(1), kept)


def _pointers(unit_ids: list[int]) -> QuerySet[Pointer]:
    tied = Pointer.objects.filter(unit_id__in=unit_ids, internal=False, object__isnull=False)
    return tied.order_by("position")


def _viewable(files: Iterable[tuple[int, str]]) -> dict[int, Previews]:
    """Of ids with their SHA-256, in their order."""
    found = {id: previews for id, sha256 in files if sha256 and (previews := previews_of(sha256))}
    holders = holders_of(found) if found else {}
    return {id: previews for id, previews in found.items() if holders[id].are_open}
