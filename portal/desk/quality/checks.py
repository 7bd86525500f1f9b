"""The lists, in the order of the overview."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from django.http import Http404, HttpRequest
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from curation.quality import closures, descriptors, open_ties
from portal.desk.pages import require
from portal.desk.quality import cells
from search.models import FruitlessSearch


@dataclass(frozen=True, slots=True)
class Check:
    key: str
    title: Any
    advice: Any
    found: Callable[[], Any]
    """Gives what a paginator can page."""
    columns: Sequence[Any]
    cells: Callable[[Sequence[Any]], list[list[cells.Cell]]]
    right: str = "descriptors.view_descriptor"

    @property
    def is_of_descriptors(self) -> bool:
        return self.cells is cells.descriptors


_OF_DESCRIPTORS = [_("name"), _("thesaurus"), _("Dates"), _("links")], cells.descriptors
_OF_ENDINGS = [_("unit"), _("level of description"), _("Closed until"), _("After that day")], cells.endings
_FILE_SAYS = _("The file says")

_UNRESOLVED = [
    Check(
        "resources",
        _("Authority records that name an unknown unit"),
        _("No unit fits, or several do. Choose the unit, or import it."),
        open_ties.resources,
        [_("descriptor"), _("function"), _FILE_SAYS],
        cells.resources,
    ),
    Check(
        "link-rows",
        _("Rows of link tables without a unit"),
        _("No unit fits, or several do. Choose the unit, or import it."),
        open_ties.link_rows,
        [_("descriptor"), _("function"), _("unit"), _("Table")],
        cells.link_rows,
    ),
    Check(
        "relations",
        _("Relations to an unknown descriptor"),
        _("Choose the descriptor, or confirm that the other side is outside the archive."),
        open_ties.relations,
        [_("descriptor"), _("role"), _FILE_SAYS],
        cells.relations,
    ),
    Check(
        "references",
        _("Open thesaurus references"),
        _("No descriptor fits, several do, or the reference would close a cycle."),
        open_ties.references,
        [_("descriptor"), _("reference"), _FILE_SAYS],
        cells.references,
    ),
    Check(
        "registers",
        _("Objects and accessions whose record has gone"),
        _("Choose another record in the form, or delete the row."),
        open_ties.lost_in_registers,
        [_("name"), _("kind"), _("Pointed to")],
        cells.lost_in_registers,
        "registers.view_accession",
    ),
]
_DESCRIPTORS = [
    Check(
        "uncontrolled",
        _("Uncontrolled descriptors"),
        _("Most are only a name from a file. Check each and mark it as controlled, or merge it."),
        descriptors.uncontrolled,
        *_OF_DESCRIPTORS,
    ),
    Check(
        "unused",
        _("Unused descriptors"),
        _("They have no link, no relation and no narrower descriptor. Link or delete them."),
        descriptors.unused,
        *_OF_DESCRIPTORS,
    ),
    Check(
        "incomplete",
        _("Authority records without dates of existence"),
        _("Of the four mandatory elements of ISAAR(CPF), only this can be missing. “Unknown” will do."),
        descriptors.incomplete_authorities,
        *_OF_DESCRIPTORS,
    ),
    Check(
        "unplaced",
        _("Places without coordinates"),
        _("They and their units are not on the map."),
        descriptors.unplaced,
        *_OF_DESCRIPTORS,
    ),
]
_CLOSURE = [
    Check(
        "hidden",
        _("Hidden descriptions"),
        _("They are published by themselves when closure ends. To keep one hidden, add an access ruling."),
        lambda: closures.hidden_for_now(timezone.localdate()),
        *_OF_ENDINGS,
        "holdings.view_unit",
    ),
    Check(
        "closed",
        _("Closed records with a public description"),
        _("Anyone can order them when closure ends. To keep one closed, add an access ruling."),
        lambda: closures.ClosedForNow(timezone.localdate()),
        *_OF_ENDINGS,
        "holdings.view_unit",
    ),
]
_VISITORS = [
    Check(
        "searches",
        _("Searches that found nothing"),
        _("A variant of a descriptor’s name often helps. Nothing is stored about who asked."),
        lambda: FruitlessSearch.objects.order_by("-count", "-last_day", "id"),
        [_("Words"), _("Searched in"), _("How often"), _("Last asked")],
        cells.searches,
    ),
]
GROUPS = [
    (_("Unresolved links"), _UNRESOLVED),
    (_("Descriptors"), _DESCRIPTORS),
    (_("Closure that ends within a year"), _CLOSURE),
    (_("Public search"), _VISITORS),
]
CHECKS = {check.key: check for _title, checks in GROUPS for check in checks}


def asked_for(request: HttpRequest, key: str) -> Check:
    if key not in CHECKS:
        raise Http404
    require(request, CHECKS[key].right)
    return CHECKS[key]
