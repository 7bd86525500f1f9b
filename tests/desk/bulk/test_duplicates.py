import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from lxml import html

from curation.duplicates import queue
from descriptors.models import Descriptor
from formats.records import IdentifierRecord, Kind, Mention, RelationRecord
from jobs.running import run
from tests.desk.bulk.steps import merged, send, text_of
from tests.ingest.deliveries import named
from tests.samples import authority

PAGE = "/desk/duplicates/"


def searched(client):
    client.post(PAGE, {"search": "1"})
    run(queue.latest().id)
    return client.get(PAGE)


def listed(page):
    return [sorted(one.descriptor.name for one in row["both"]) for row in page.context["rows"]]


def pair(one, other):
    return f"{named(one).id},{named(other).id}"


@pytest.fixture
def twins(deliver):
    deliver.authorities(authority("Bähler, Helene", "P1"), authority("Helene Baehler", "P2"))


def test_shared_identifier_comes_first_and_father_and_son_are_not_listed(desk, deliver, twins):
    gnd = [IdentifierRecord("https://d-nb.info/gnd/1234")]
    son = [RelationRecord("child-of", Mention(Kind.PERSON, "Vogt, Karl", "P5"))]
    deliver.authorities(
        authority("Kern, Ida", "P3", identifiers=gnd),
        authority("Amrein, Ida", "P4", identifiers=gnd),
        authority("Vogt, Karl", "P5"),
        authority("Vogt, Karl", "P6", relations=son),
    )
    page = searched(desk)
    assert listed(page) == [["Amrein, Ida", "Kern, Ida"], ["Bähler, Helene", "Helene Baehler"]]
    assert "The same identifierhttps://d-nb.info/gnd/1234" in text_of(page)
    assert listed(desk.get(PAGE, {"thesaurus": named("Kern, Ida").thesaurus_id + 1})) == []


def test_pair_leads_to_its_merge_and_back_to_the_list(desk, twins):
    address = html.fromstring(searched(desk).text).xpath("//a[text()='Merge…']/@href")[0]
    back = send(desk, desk.get(address))
    assert (back.request["PATH_INFO"], listed(back), Descriptor.objects.count()) == (PAGE, [], 1)


def test_not_the_same_is_remembered_until_it_is_taken_back(client_of, twins):
    editor = client_of("editor")
    editor.post(PAGE, {"distinct": pair("Helene Baehler", "Bähler, Helene")})
    assert listed(searched(editor)) == []
    assert len(listed(editor.get(PAGE, {"distinct": ""}))) == 1
    editor.post(PAGE, {"again": pair("Bähler, Helene", "Helene Baehler")})
    assert len(listed(editor.get(PAGE))) == 1


def test_not_the_same_holds_for_the_descriptor_that_one_was_merged_into(desk, deliver, twins):
    deliver.authorities(authority("Kern, Helene", "P3"))
    desk.post(PAGE, {"distinct": pair("Helene Baehler", "Bähler, Helene")})
    merged(desk, named("Kern, Helene"), named("Helene Baehler"))
    assert listed(searched(desk)) == []


def test_reader_sees_the_list_and_decides_nothing(desk, client_of, twins):
    searched(desk)
    reader = client_of("reader")
    assert "Merge" not in text_of(reader.get(reverse("desk:duplicates")))
    assert reader.post(PAGE, {"distinct": pair("Helene Baehler", "Bähler, Helene")}).status_code == 403


@pytest.mark.parametrize("bad", ["", "1", "a,b", f"1,{'9' * 30}"])
def test_decision_on_no_pair_is_a_bad_request(desk, bad):
    assert desk.post(PAGE, {"distinct": bad}).status_code == 400


def test_more_pairs_take_no_more_queries(desk, deliver, twins):
    def queries():
        searched(desk)
        with CaptureQueriesContext(connection) as captured:
            return len(listed(desk.get(PAGE))), len(captured)

    _, few = queries()
    deliver.authorities(*[authority("Kern, Ida", f"K{number}") for number in range(5)])
    assert queries() == (11, few)
