"""No link on a page, no search and no count tells of anything hidden."""

import re
from urllib.parse import parse_qs, urljoin, urlsplit

import pytest
from lxml import html

from descriptors.models import Function
from tests.leaks.planted import UNREVIEWED, fill, secrets_pattern  # noqa: F401
from tests.leaks.walking import readable
from tests.search.asking import coded, codes, named, names

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("planted")]


def kind_of(address):
    """Facets combine without end, so of links that differ only in values or ids one will do."""
    parts = urlsplit(address)
    is_page = not parts.query and parts.path.endswith("/")
    return parts.path if is_page else (re.sub(r"\d+", "", parts.path), *sorted(parse_qs(parts.query)))


def test_crawl_of_all_pages_and_replies_finds_nothing_hidden(client):
    waiting, secrets = ["/", "/search/?q=offen"], secrets_pattern(UNREVIEWED)
    seen = {"/desk/", *map(kind_of, waiting)}
    for address in waiting:
        response = client.get(address)
        assert (response.status_code, secrets.findall(readable(response.getvalue()))) == (200, []), address
        if response["Content-Type"].startswith("text/html") and response.text.strip():
            for target in html.document_fromstring(response.text).xpath("//a/@href | //@hx-get"):
                target = urljoin(address, target).partition("#")[0]
                is_near = len(parse_qs(urlsplit(target).query)) <= 1
                if is_near and target[0] == "/" and kind_of(target) not in seen:
                    seen.add(kind_of(target))
                    waiting.append(target)
    assert len(waiting) > 50


@pytest.mark.parametrize(
    "words",
    ["geheim", "Akte", "Blatt", "Name", "Zeuge", "Nachtrag", "Wert", "Partner", "1987"],
)
def test_hidden_words_find_nothing(words):
    assert codes(q=words) == codes(name=words, narrower=1) == codes(reference=words) == []
    assert names(q=words, field="all") == []


def test_hidden_dates_find_nothing():
    assert codes(from_=1903) == names(from_=1903) == []


@pytest.mark.parametrize(
    "address", ["/api/v1/units/?function={}funktion", "/descriptors/?thesaurus={}liste", "/thesauri/{}liste/"]
)
def test_list_entry_that_only_hidden_records_use_is_unknown(client, address):
    assert Function.objects.filter(key="geheimfunktion").exists()
    hidden, unknown = (client.get(address.format(word)) for word in ("geheim", "nirgends"))
    assert hidden.status_code == unknown.status_code != 200


def test_counts_leave_hidden_units_out(client):
    assert client.get(f"/api/v1/descriptors/{named('Offen, Anna').id}/").json()["unit_count"] == 2
    assert client.get(f"/api/v1/units/{coded('A').id}/children/").json()["count"] == 2
