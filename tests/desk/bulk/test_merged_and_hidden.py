"""Nothing that is hidden becomes public by a merge."""

import pytest

from descriptors.models import Descriptor, OwnField, Thesaurus
from formats.records import Value
from holdings.models import ClosureCategory
from holdings.visibility import public_description
from tests.desk.bulk.steps import comparing, merged, send, text_of
from tests.ingest.deliveries import coded, edit, named, public_codes
from tests.samples import authority, fonds, link, unit


@pytest.mark.parametrize("order", [1, -1])
def test_result_is_withheld_if_either_was(desk, client, deliver, order):
    deliver.authorities(authority("Kern, Ida", "P1"), authority("Amrein, Ida", "P2"))
    both = [named("Kern, Ida"), edit(named("Amrein, Ida"), publishable=False)][::order]
    assert "will not be publishable" in text_of(comparing(desk, *both))
    merged(desk, *both, publishable="winner")
    assert [client.get(one.get_absolute_url()).status_code for one in both] == [404, 404]


def test_name_that_only_a_hidden_unit_gives_does_not_become_a_public_variant(desk, client, deliver):
    deliver.authorities(authority("Kern, Ida", "P1"))
    ward = unit("A 1", "Akte", links=[link("Mündel Amrein", identifier="M7")], publishable=False)
    deliver.units(fonds("A", "Amt", ward))
    hidden = named("Mündel Amrein")
    ida = merged(desk, named("Kern, Ida"), hidden, name="loser")
    page = client.get(f"/api/v1/descriptors/{ida.id}/")
    assert (page.status_code, "Amrein" in page.text, "M7" in page.text) == (200, False, False)
    assert client.get(hidden.get_absolute_url()).status_code == 404
    deliver.units(fonds("A", "Amt, neu", ward))
    assert (Descriptor.objects.get(), coded("A 1").links.get().descriptor) == (ida, ida)


def test_hidden_stand_in_with_an_archivists_words_withholds_the_result(desk, deliver):
    deliver.authorities(authority("Kern, Ida", "P1"))
    deliver.units(fonds("A", "Amt", links=[link("Amrein, Ida")], publishable=False))
    hidden = edit(named("Amrein, Ida"), description={"history": [Value("Bevormundet")]})
    assert not merged(desk, named("Kern, Ida"), hidden).public


def test_value_that_one_thesaurus_keeps_from_the_public_is_internal_in_the_other(desk, deliver):
    deliver.authorities(authority("Kern, Ida", "P1"), authority("Amrein, Ida", "P2"))
    wards = Thesaurus.objects.create(key="wards", kind="person", hidden_fields=["history"])
    OwnField.objects.create(thesaurus=wards, key="health", internal=True)
    OwnField.objects.create(thesaurus=named("Kern, Ida").thesaurus, key="health")
    description = {key: [Value("Text")] for key in ("history", "own_health", "places")}
    ida = merged(
        desk, named("Kern, Ida"), edit(named("Amrein, Ida"), thesaurus=wards, description=description)
    )
    assert description.keys() <= ida.description.keys()
    assert description.keys() & public_description(ida.description).keys() == {"places"}


def test_life_dates_that_would_end_a_closure_need_a_second_yes(desk, deliver):
    ClosureCategory.objects.create(name="Akten", years=30, personal_data=True, after_death=10)
    deliver.authorities(authority("Kern, Ida", "P1", dates="1850–1920"), authority("Amrein, Ida", "P2"))
    file = unit("A 1", "Akte", dates="1900", closure_category="Akten", links=[link("Amrein, Ida")])
    deliver.units(fonds("A", "Amt", file))
    asked = send(desk, comparing(desk, named("Kern, Ida"), named("Amrein, Ida")))
    assert "1 hidden unit would become public. A 1 Akte" in text_of(asked)
    assert (Descriptor.objects.count(), public_codes()) == (2, ["A"])
    send(desk, asked, release="on")
    assert (Descriptor.objects.count(), public_codes()) == (1, ["A", "A 1"])


def test_winners_file_cannot_publish_what_came_from_a_hidden_loser(desk, deliver):
    deliver.authorities(*[authority(n, n[0], publishable=False) for n in ("Kern, Ida", "Amrein, Ida")])
    merged(desk, named("Kern, Ida"), named("Amrein, Ida"))
    deliver.authorities(authority("Kern, Ida", "K"))
    assert not named("Kern, Ida").public
