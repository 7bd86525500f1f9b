"""Addresses are permanent: what was there redirects, or says that it is gone."""

from unittest import mock

import pytest

from holdings.models import FormerAddress
from search.engines.base import Unavailable
from tests.samples import authority, fonds, link, unit
from tests.search.asking import change, coded, load, named


@pytest.fixture(autouse=True)
def filled(archive):
    load(fonds("A", "Nachlass", unit("A 1", "Brief", links=[link("Gohl, Anna"), link("Gohl, Änni")])))


def addresses(id):
    return [f"/units/{id}/", f"/plan/?unit={id}", f"/api/v1/units/{id}/", f"/api/v1/units/{id}/children/"]


def test_hidden_unit_answers_just_as_an_unknown_one(client):
    letter = coded("A 1")
    change(letter, publishable=False)
    for hidden, unknown in zip(addresses(letter.id), addresses(letter.id + 1000), strict=True):
        assert client.get(hidden).status_code == 404
        assert client.get(hidden).content == client.get(unknown).content


@pytest.mark.parametrize(("was_public", "status"), [(True, 410), (False, 404)])
def test_deleted_record_is_gone_if_it_was_public(client, was_public, status):
    letter, person = coded("A 1"), named("Gohl, Anna")
    former = [*addresses(letter.id), person.get_absolute_url(), f"/api/v1{person.get_absolute_url()}"]
    for record in (person, letter):
        change(record, publishable=was_public)
        record.delete()
    assert {client.get(address).status_code for address in former} == {status}


@pytest.mark.parametrize(
    "address",
    [
        "/descriptors/{}/?lang=fr",
        "/api/v1/descriptors/{}/",
        "/thesauri/persons/?descriptor={}",
        "/thesauri/persons/branch/?descriptor={}&page=2",
    ],
)
def test_merged_descriptor_redirects(client, address):
    former = {named("Gohl, Anna").id, named("Gohl, Änni").id}
    load(authorities=[authority("Gohl, Anna", "p1", "Gohl, Änni")])
    successor = named("Gohl, Anna").id
    response = client.get(address.format((former - {successor}).pop()))
    assert response.status_code == 301
    assert response["Location"].removeprefix("http://testserver") == address.format(successor)


def test_units_keep_their_addresses_while_the_search_engine_is_down(client):
    down = mock.Mock(side_effect=Unavailable("search.example.org refuses"))
    with (
        mock.patch("search.unit_search.ready_engine", down),
        mock.patch("search.descriptor_search.ready_engine", down),
    ):
        assert {client.get(address).status_code for address in addresses(coded("A").id)} == {200}
        for address in ("/search/", "/descriptors/", "/api/v1/units/"):
            response = client.get(address)
            assert (response.status_code, "example.org" in response.text) == (503, False)


def test_search_for_a_merged_descriptor_finds_the_units_of_its_successor(client):
    successor = named("Gohl, Anna")
    FormerAddress.objects.create(kind="descriptor", record_id=10**9, successor_id=successor.id)

    counts = [client.get(f"/api/v1/units/?descriptor={id}").json()["count"] for id in (10**9, successor.id)]

    assert counts[0] == counts[1] > 0
