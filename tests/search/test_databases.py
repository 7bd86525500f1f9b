"""Where SQLite and PostgreSQL, or Tantivy and OpenSearch, would differ if left to themselves."""

import random

import pytest

from descriptors.models import Descriptor
from holdings.models import Unit
from search.parameters import BadParameter
from tests.samples import authority, fonds, link, unit
from tests.search.asking import codes, load, names, search

pytestmark = pytest.mark.usefixtures("archive")

# A linguistic collation would put "ŋ" and "ə" before "z", and "є" before "я".
IN_ORDER = ["a", "A 2", "a 10", "a b", "ab", "Äc", "z", "ŋ", "ə", "ω", "я", "є", "中"]


def test_order_does_not_depend_on_the_databases_collation(client, admin_client):
    shuffled = random.Random(1).sample(IN_ORDER, len(IN_ORDER))
    load(
        *[fonds(code, f"Bestand {number}") for number, code in enumerate(shuffled)],
        authorities=[authority(name, f"p{number}") for number, name in enumerate(shuffled)],
    )

    assert [twig.listed.unit.reference_code for twig in client.get("/plan/").context["twigs"]] == IN_ORDER
    assert codes(sort="reference") == names() == IN_ORDER
    assert (
        list(map(str, admin_client.get("/admin/descriptors/descriptor/").context["cl"].result_list))
        == IN_ORDER
    )


def test_names_codes_and_titles_may_be_longer_than_a_database_index_takes():
    chance = random.Random(1)
    long = " ".join(f"{chance.getrandbits(60):x}é" for _ in range(600))
    links = [link(f"{long} eins"), link(f"{long} zwei"), link(f"{long} eins", identifier=long)]

    load(fonds(long, long, unit("A 1", "Brief", links=links)), authorities=[authority(f"{long} zwei", "p1")])

    assert Unit.objects.get(parent=None).title == long
    assert sorted((d.name[-4:], d.controlled) for d in Descriptor.objects.all()) == [
        ("eins", False),
        ("zwei", True),
    ]
    assert codes(q="zwei") == ["A 1"]


def test_longest_search_that_is_allowed_is_answered_and_a_longer_one_refused():
    load(fonds("A", "Gemeinde"))
    hundred = " ".join(f"w{number}" for number in range(100))

    assert search(q=hundred, descriptor=range(1, 51), narrower="true", from_=1800).count == 0
    assert names(q=hundred) == names(q="x" * 1000) == names(q="x y" * 50, match="begins") == []
    with pytest.raises(BadParameter, match="title"):
        search(q=hundred, title="one more")


def test_deep_page_is_the_same_from_whichever_end_it_is_fetched():
    load(fonds("A", "Gemeinde", *[unit(f"A {number}", "Akte") for number in range(1, 2350)]))

    everything = ["A", *[f"A {number}" for number in range(1, 2350)]]
    for page in (12, 13, 22, 24, 25):
        assert codes(page=page) == everything[(page - 1) * 100 : page * 100]
