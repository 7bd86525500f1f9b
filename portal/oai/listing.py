"""Lists of datestamps, part by part.

A list runs in the order of the rows' ids, and a record that changes gets a new row at the end. So a harvest
misses nothing, and each part is one range of an index, however far into the list it lies.
"""

from django.db.models import QuerySet
from msgspec import Struct
from msgspec.structs import replace

from formats.oai.replies import Resumption
from formats.oai.requests import TOKEN, Refusal, Request
from portal.oai.metadata import Offer, offer_of
from portal.oai.sets import KINDS_OF_SETS, require_sets
from portal.oai.tokens import position_in, token_of
from search.models import Datestamp


class Position(Struct, array_like=True):
    prefix: str
    set_spec: str
    last_second: int | None
    after_id: int
    cursor: int = 0
    size: int = 0
    """As counted at the start."""


def part_of_list(request: Request, length: int) -> tuple[Offer, list[Datestamp], Resumption | None]:
    """Raises `Refusal`."""
    at = position_in(request.arguments[TOKEN], Position) if TOKEN in request.arguments else _start(request)
    offer = offer_of(at.prefix)
    remaining = _rows(offer, at.set_spec).filter(id__gt=at.after_id)
    if at.last_second is not None:
        remaining = remaining.filter(id__lte=_last_id_before(at.last_second + 1))
    rows = list(remaining.order_by("id")[: length + 1])
    if not rows:
        raise Refusal("noRecordsMatch", "No record has this format, set and datestamp.")
    reached = at.cursor + len(rows)
    if len(rows) <= length:
        return offer, rows, Resumption("", at.cursor, reached) if at.cursor else None
    # A list grows while records change, and some harvesters stop at the size that they were told.
    size = max(at.size or remaining.count(), reached)
    following = replace(at, after_id=rows[-2].id, cursor=at.cursor + length, size=size)
    return offer, rows[:-1], Resumption(token_of(following), at.cursor, size)


def _start(request: Request) -> Position:
    if set_spec := request.arguments.get("set", ""):
        require_sets()
    after_id = 0 if request.first_second is None else _last_id_before(request.first_second)
    return Position(request.arguments["metadataPrefix"], set_spec, request.last_second, after_id)


def _last_id_before(second: int) -> int:
    earlier = Datestamp.objects.filter(time__lt=second).order_by("time", "id")
    return earlier.values_list("id", flat=True).last() or 0


def _rows(offer: Offer, set_spec: str) -> QuerySet[Datestamp]:
    """A query names the columns of one index only, so that no database picks a poorer one."""
    rows = Datestamp.objects.filter(was_authority=True) if offer.authorities_only else Datestamp.objects.all()
    top, _, below = set_spec.partition(":")
    kinds = [kind for kind in offer.kinds if not set_spec or kind == KINDS_OF_SETS.get(top)]
    if not kinds:
        return rows.none()
    if below:
        return rows.filter(group=set_spec)
    rows = rows.filter(is_echo=False)
    return rows if offer.authorities_only or len(kinds) > 1 else rows.filter(kind=kinds[0])
