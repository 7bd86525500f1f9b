"""The six verbs. Each gives the markup within its element, or raises `Refusal`."""

from collections.abc import Callable

from formats.oai import replies
from formats.oai.requests import Refusal, Request
from holdings.models import now_in_seconds
from portal.oai.listing import part_of_list
from portal.oai.metadata import OFFERS, UNIT, Offer, offer_of
from portal.oai.sets import part_of_sets
from portal.oai.site import Site
from portal.presentation import presentation
from search.models import Datestamp

RECORDS_IN_A_PART, HEADERS_IN_A_PART, FONDS_IN_A_PART = 250, 900, 500
_NO_EMAIL = "nobody@example.invalid"


def identify(request: Request, site: Site) -> str:
    shown = presentation()
    # The schema wants a domain with a dot.
    emails = [email for email in (shown.profile.email, _NO_EMAIL) if "." in email.rpartition("@")[2]]
    earliest = Datestamp.objects.order_by("id").values_list("time", flat=True).first() or now_in_seconds()
    return replies.identify(shown.name, site.base_url, emails[0], earliest, site.identifier(UNIT, 1))


def list_metadata_formats(request: Request, site: Site) -> str:
    offers = OFFERS
    if "identifier" in request.arguments:
        row = _row(request, site)
        offers = [o for o in OFFERS if o.covers(row) and row.record_id in _available(o, [row])[row.kind]]
    if not offers:
        raise Refusal("noMetadataFormats", "This record has been deleted or withdrawn.")
    return replies.formats(offer.format for offer in offers)


def list_sets(request: Request, site: Site) -> str:
    names, resumption = part_of_sets(request, FONDS_IN_A_PART)
    return replies.sets(names) + replies.resumption(resumption)


def get_record(request: Request, site: Site) -> str:
    row, offer = _row(request, site), offer_of(request.arguments["metadataPrefix"])
    if not offer.covers(row):
        prefixes = ", ".join(other.format.prefix for other in OFFERS if other.covers(row))
        raise Refusal("cannotDisseminateFormat", f"The formats of this record are {prefixes}.")
    return _records(offer, [row], site)


def list_identifiers(request: Request, site: Site) -> str:
    offer, rows, resumption = part_of_list(request, HEADERS_IN_A_PART)
    available = _available(offer, rows)
    headers = [_header(row, site, row.record_id not in available[row.kind]) for row in rows]
    return "".join(map(replies.header, headers)) + replies.resumption(resumption)


def list_records(request: Request, site: Site) -> str:
    offer, rows, resumption = part_of_list(request, RECORDS_IN_A_PART)
    return _records(offer, rows, site) + replies.resumption(resumption)


VERBS: dict[str, Callable[[Request, Site], str]] = {
    "Identify": identify,
    "ListMetadataFormats": list_metadata_formats,
    "ListSets": list_sets,
    "GetRecord": get_record,
    "ListIdentifiers": list_identifiers,
    "ListRecords": list_records,
}


def _row(request: Request, site: Site) -> Datestamp:
    """A record that was never public has none, just as an id that never was."""
    if meant := site.meant_by(request.arguments["identifier"]):
        for row in Datestamp.objects.filter(record_id=meant[1], is_echo=False):
            if row.kind == meant[0]:
                return row
    raise Refusal(
        "idDoesNotExist", f"No record has this identifier. Ours look like {site.identifier(UNIT, 1)}."
    )


def _records(offer: Offer, rows: list[Datestamp], site: Site) -> str:
    """The records themselves decide: one that was just withdrawn is deleted while the indexer lags."""
    roots = {kind: offer.kinds[kind](ids, site) for kind, ids in _present(rows).items()}
    found = [(row, roots[row.kind].get(row.record_id)) for row in rows]
    return replies.records(offer.format, [(_header(row, site, root is None), root) for row, root in found])


def _available(offer: Offer, rows: list[Datestamp]) -> dict[str, set[int]]:
    return {kind: offer.available(kind, ids) for kind, ids in _present(rows).items()}


def _present(rows: list[Datestamp]) -> dict[str, list[int]]:
    return {
        kind: [row.record_id for row in rows if row.kind == kind and row.digest is not None]
        for kind in {row.kind for row in rows}
    }


def _header(row: Datestamp, site: Site, deleted: bool) -> replies.Header:
    sets = sorted([row.group, *row.former_groups]) if deleted else [row.group]
    return replies.Header(site.identifier(row.kind, row.record_id), row.time, sets, deleted)
