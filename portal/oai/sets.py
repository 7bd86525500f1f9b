"""The sets: one for each fonds and each thesaurus, and one above all of either."""

from django.db.models import Exists, OuterRef
from django.utils.translation import gettext as _
from msgspec import Struct

from descriptors.visibility import public_thesauri
from formats.oai.replies import Resumption
from formats.oai.requests import TOKEN, Refusal, Request
from holdings.visibility import public_units
from portal.oai.tokens import position_in, token_of
from search.datestamps import groups
from search.models import Datestamp

KINDS_OF_SETS = {groups.FONDS: Datestamp.Kind.UNIT, groups.THESAURUS: Datestamp.Kind.DESCRIPTOR}


class SetPosition(Struct, array_like=True):
    after_unit_id: int = 0
    cursor: int = 0


def require_sets() -> None:
    if not Datestamp.objects.exists():
        raise Refusal("noSetHierarchy", "This archive has published no record yet, and so has no sets.")


def part_of_sets(request: Request, length: int) -> tuple[dict[str, str], Resumption | None]:
    """Each setSpec with its name. The first part has the thesauri, and each part up to `length` fonds."""
    at = position_in(request.arguments[TOKEN], SetPosition) if TOKEN in request.arguments else SetPosition()
    require_sets()
    names = {}
    if not at.cursor:
        names[groups.THESAURUS] = _("Descriptors")
        names |= {groups.of_thesaurus(thesaurus.key): thesaurus.label for thesaurus in public_thesauri()}
        names[groups.FONDS] = _("Units of description")
    heads = Datestamp.objects.filter(heads_group=True, record_id__gt=at.after_unit_id)
    shown = heads.filter(Exists(public_units().filter(id=OuterRef("record_id"))))
    ids = list(shown.order_by("record_id").values_list("record_id", flat=True)[: length + 1])
    units = public_units().filter(id__in=ids[:length]).only("reference_code", "title").order_by("id")
    names |= {groups.of_fonds(unit.id): str(unit) for unit in units}
    if not names:
        raise Refusal("badResumptionToken", "The sets that were to follow are gone. Begin the list anew.")
    if len(ids) <= length:
        return names, Resumption("", at.cursor) if at.cursor else None
    return names, Resumption(token_of(SetPosition(ids[-2], at.cursor + len(names))), at.cursor)
