"""Where else a descriptor is described: its identifiers and addresses as links that name their site."""

import re
from dataclasses import dataclass
from urllib.parse import unquote, urlsplit

from django.utils.translation import get_language, gettext

from descriptors.identifiers import is_uri, registry, tail
from formats.records import Value, is_former
from portal.pages.rows import web_address


@dataclass(frozen=True, slots=True)
class Site:
    name: str
    hosts: str
    registry: str = ""
    """Its name in `descriptors.identifiers`."""
    id_pattern: str = ""
    address: str = ""
    """Of a bare identifier."""


@dataclass(frozen=True, slots=True)
class ExternalLink:
    label: str
    address: str
    detail: str = ""
    """The identifier, or the words that the record gives the link."""
    site: Site | None = None


_HLS = Site("HLS", "hls-dhs-dss.ch hls.ch dhs.ch", "hls", r"\d{1,6}")
_SITES = [
    Site("GND", "d-nb.info lobid.org gnd.network", "gnd", r"\d{1,10}-?[\dX]", "https://d-nb.info/gnd/{}"),
    _HLS,
    Site("Wikidata", "wikidata.org", "wikidata", r"Q\d+", "https://www.wikidata.org/wiki/{}"),
    Site("VIAF", "viaf.org", "viaf", r"\d+", "https://viaf.org/viaf/{}"),
    Site("Metagrid", "metagrid.ch"),
    Site("Wikipedia", "wikipedia.org"),
    Site("Wikimedia Commons", "commons.wikimedia.org"),
    Site("Dodis", "dodis.ch"),
    Site("Deutsche Biographie", "deutsche-biographie.de"),
    Site("ortsnamen.ch", "ortsnamen.ch"),
    Site("ISNI", "isni.org", "isni", r"\d{15}[\dX]", "https://isni.org/isni/{}"),
    Site("IdRef", "idref.fr", "idref", r"\d{8}[\dX]", "https://www.idref.fr/{}"),
    Site("BnF", "bnf.fr", "bnf", r"cb\d{8}\w", "https://catalogue.bnf.fr/ark:/12148/{}"),
    Site(
        "Library of Congress", "loc.gov", "lc", r"n[a-z]?\d{8,10}", "https://id.loc.gov/authorities/names/{}"
    ),
    Site("GeoNames", "geonames.org", "geonames", r"\d+", "https://www.geonames.org/{}"),
    Site("Getty", "getty.edu"),
    Site("ORCID", "orcid.org"),
    Site("DBpedia", "dbpedia.org"),
]
_HLS_NAMES = {"de": "HLS", "fr": "DHS", "it": "DSS"}
_HLS_ARTICLE = re.compile(r"/(?:articles/|textes/[dfi]/[DFI])(\d{1,6})\b")
_PICTURES = {"foaf:depiction", "foaf:img", "schema:image"}
_IMAGE = re.compile(r"\.(jpe?g|png|gif|webp|tiff?|svg)$", re.IGNORECASE)


def link_of(identifier: str, scheme: str = "", text: str = "") -> ExternalLink | None:
    """Nothing for an identifier that leads nowhere. `scheme` names the authority file of a bare one."""
    identifier = identifier.strip()
    words = "" if is_uri(text) else text
    if not is_uri(identifier):
        return _of_bare(identifier, scheme)
    try:
        parts = urlsplit(web_address(identifier))
    except ValueError:
        return None
    if not (host := parts.hostname):
        return None
    site = next((s for s in _SITES if any(f".{host}".endswith(f".{own}") for own in s.hosts.split())), None)
    if site is _HLS and (article := _HLS_ARTICLE.search(parts.path)):
        return _hls(article[1])
    if _IMAGE.search(parts.path):
        return ExternalLink(gettext("Picture"), identifier, words or host, site)
    end = unquote(tail(identifier)) if parts.path.strip("/") else ""
    if site:
        return ExternalLink(site.name, identifier, words or end.replace("_", " "), site)
    return ExternalLink(words or host.removeprefix("www."), identifier, host if words else end)


def link_in(value: Value) -> ExternalLink | None:
    """Of a value of the element `external_links`."""
    link = link_of(value.attributes.get("uri") or value.text, text=value.text)
    if link and value.attributes.get("property") in _PICTURES:
        return ExternalLink(gettext("Picture"), link.address, urlsplit(link.address).hostname or "")
    return link


def _of_bare(identifier: str, scheme: str) -> ExternalLink | None:
    name = registry(identifier, "hls" if scheme.upper() == "DSS" else scheme)
    id = tail(identifier).replace(" ", "")
    site = next((site for site in _SITES if name and site.registry == name), None)
    if not site or is_former(scheme) or not re.fullmatch(site.id_pattern, id, re.ASCII):
        return None
    return _hls(id) if site is _HLS else ExternalLink(site.name, site.address.format(id), id, site)


def _hls(number: str) -> ExternalLink:
    """The lexicon has no English edition."""
    language, id = (get_language() or "")[:2], number.zfill(6)
    language = language if language in _HLS_NAMES else "de"
    return ExternalLink(_HLS_NAMES[language], f"https://hls-dhs-dss.ch/{language}/articles/{id}/", id, _HLS)


def in_order(links: list[ExternalLink]) -> list[ExternalLink]:
    """The well-known sites first, and each record once, however its address was written."""
    once: dict[tuple[str, str], ExternalLink] = {}
    for link in links:
        # An authority file has one id for a record. Elsewhere only the whole address tells.
        by_id = link.site and link.site.registry
        once.setdefault(
            (link.label, tail(link.address)) if by_id else ("", link.address.partition(":")[2]), link
        )
    return sorted(once.values(), key=lambda link: _SITES.index(link.site) if link.site else len(_SITES))
