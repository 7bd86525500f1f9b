"""Activities, as ISDF describes functions (requirement X3)."""

import pytest

from descriptors.own_fields import elements_of
from formats.records import Kind, Mention, RelationRecord
from tests.ingest.deliveries import take, undone
from tests.ingest.tables.sheets import table
from tests.own_fields.samples import export, texts_of, thesaurus
from tests.portal.visiting import Page
from tests.samples import authority, fonds, link
from tests.search.asking import named, names

pytestmark = pytest.mark.usefixtures("archive")

ACTIVITIES = """\
ID;Tätigkeit;Art der Tätigkeit;Position im Aufgabenplan;Beschreibung;Rechtsgrundlagen;Oberbegriff
T1;Bauwesen;Aufgabe;7;;;
T2;Baubewilligung;Geschäftsprozess;7.2;Prüft Gesuche;Bauordnung 1877;Bauwesen
"""


def test_activity_has_the_elements_of_isdf_and_a_person_does_not():
    isdf = {"activity_type", "activity_class", "definition", "history", "mandates", "institution", "rules"}
    isdf |= {"status", "detail", "maintenance", "record_language", "sources", "maintenance_notes"}
    assert isdf <= elements_of(thesaurus("activities"), Kind.ACTIVITY).keys()
    assert {"activity_type", "activity_class"}.isdisjoint(elements_of(thesaurus(), Kind.PERSON))


def test_activity_relates_to_a_corporate_body_and_links_to_units(client, deliver):
    performs = RelationRecord("performs", Mention(Kind.ACTIVITY, "Baubewilligung", "T2"))
    deliver.authorities(authority("Bauamt", "b", kind=Kind.CORPORATE_BODY, relations=[performs]))
    deliver.units(fonds("B 1", "Baugesuche", links=[link("Baubewilligung", kind=Kind.ACTIVITY)]))
    table(deliver, ACTIVITIES)

    page = Page(client, named("Bauamt").get_absolute_url()).follow("Baubewilligung")
    assert page.values("Type of activity") == ["Business process"]
    assert page.values("Class in a scheme of activities") == ["7.2"]
    assert page.values("Mandates") == ["Bauordnung 1877"]
    assert "performed by" in page.text().lower()
    assert "Baugesuche" in page.text('//*[@id="units"]')
    assert names(q="processus", field="activity_type") == ["Baubewilligung"]


def test_activities_travel_in_a_table(deliver):
    with undone():
        table(deliver, ACTIVITIES)
        before, paths = texts_of("Baubewilligung"), export(deliver.folder / "out", "csv")
    take(*paths)
    assert before["activity_type"] == "process"
    assert (named("Baubewilligung").kind, texts_of("Baubewilligung")) == ("activity", before)
