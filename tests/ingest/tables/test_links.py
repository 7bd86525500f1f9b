from itertools import permutations

import pytest

from descriptors.models import Descriptor, Link
from descriptors.visibility import public_descriptors
from holdings.models import ClosureCategory
from tests.ingest.deliveries import coded, edit, every_row, links, named, public_codes, stand_ins, undone
from tests.ingest.tables.sheets import FONDS, table, warnings

LINKS = (
    "Signatur;Deskriptor;Funktion;Bemerkung;Datum\nA 1.1;Muster, E.;Architekt;Plan;1850\nA 1.2;o7;Thema;;\n"
)
FILES = {
    "units.csv": FONDS,
    "descriptors.csv": "ID;Name;Typ;Variante\np1;Muster, Eva;Person;Muster, E.\no7;Thun;Ort;",
    "links.csv": LINKS,
}
TIED = [("A 1.1", "Muster, Eva", "architect"), ("A 1.2", "Thun", "subject")]


def everything(deliver, order=FILES):
    for name in order:
        table(deliver, FILES[name], name)


@pytest.mark.parametrize("order", list(permutations(FILES)))
def test_links_are_tied_in_any_order_of_import(deliver, order):
    everything(deliver, order)

    assert (links(), stand_ins()) == (TIED, [])
    link = named("Muster, Eva").links.get()
    assert (link.note, link.dates[0].start) == ("Plan", "1850")


@pytest.mark.parametrize("name", ["links.csv", "copy.csv"])
def test_importing_links_again_changes_nothing(deliver, name):
    everything(deliver)
    before = every_row()

    table(deliver, LINKS, name)

    assert every_row() == before


def test_a_changed_table_replaces_its_own_links_only(deliver):
    everything(deliver)
    table(deliver, "cote,lieu\nA 1,Bern", "other.csv")
    stand_in = named("Bern").id

    table(deliver, LINKS.replace("A 1.2", "A 1"), "links.csv")
    table(deliver, "cote,lieu,note\nA 1,Bern,siège", "other.csv")

    assert links() == [("A 1", "Bern", "subject"), ("A 1", "Thun", "subject"), TIED[0]]
    assert named("Bern").id == stand_in


def test_a_table_for_other_units_at_the_same_path_removes_nothing(deliver):
    everything(deliver)

    assert "clash" in warnings(table(deliver, "cote,lieu\nA 1,Thun", "links.csv"))[0]
    assert len(links()) == 3


def test_links_survive_changes_to_their_units_and_descriptors(deliver):
    everything(deliver)

    table(deliver, FONDS.replace("Brücken", "Stege").replace("A 1.2", "A 1.3"), "units.csv")
    table(deliver, FILES["descriptors.csv"].replace("Eva", "Eva Maria"), "descriptors.csv")

    assert links() == [("A 1.1", "Muster, Eva Maria", "architect"), ("A 1.3", "Thun", "subject")]


def test_links_return_with_a_unit_that_was_gone(deliver):
    everything(deliver)

    assert table(deliver, FONDS.rpartition("A 1.2")[0], "units.csv").links.open == 1
    table(deliver, FONDS, "units.csv")
    assert links() == TIED


def test_a_link_that_an_archivist_deleted_or_changed_stays_so(deliver):
    everything(deliver)
    Link.objects.get(unit=coded("A 1.2")).delete()
    edit(Link.objects.get(), note="Entwurf")

    report = table(deliver, LINKS.replace("Plan", "Riss"), "links.csv")
    table(deliver, FONDS.replace("Öfen", "Herde"), "units.csv")

    assert (list(Link.objects.values_list("note", flat=True)), report.links.open) == (["Entwurf"], 0)


def test_a_name_linked_to_a_missing_or_hidden_unit_is_not_public(deliver):
    report = table(deliver, "Signatur;Person\nV 1;Mündel, Max", "links.csv")
    assert 'row 2: column A ("Signatur"): no unit has "V 1" yet' in warnings(report)[0]
    assert not Descriptor.objects.exists()

    table(deliver, "Signatur;Titel;Jahr;Datenschutz\nV 1;Fall;2015;ja")
    assert (stand_ins(), list(public_descriptors())) == (["Mündel, Max"], [])


def test_a_word_with_a_digit_is_an_id_or_else_a_name(deliver):
    table(deliver, FONDS)
    table(deliver, "ID;Begriff\n1848;Brücke\n2;1848\n3;Expo64", "terms.csv")

    table(deliver, "Signatur;Deskriptor;Schlagwort\nA 1;Expo64;\nA 1.1;1848;\nA 1.2;;1848", "links.csv")

    assert ([name for _, name, _ in links()], stand_ins()) == (["Expo64", "Brücke", "1848"], [])


def test_a_code_that_fits_two_units_waits_unless_the_title_decides(deliver):
    table(deliver, "Signatur;Titel\nA;Briefe\nA;Karten")

    report = table(deliver, "Signatur;Titel;Ort;Funktion\nA;;Bern;\nA;Karten;Thun;", "links.csv")

    assert '"A" fits 2 units' in warnings(report)[0]
    assert list(Link.objects.values_list("unit__title", "descriptor__name")) == [("Karten", "Thun")]


def test_a_person_may_be_named_in_two_columns(deliver):
    table(deliver, FONDS)

    table(deliver, "Signatur;Name;Vorname;Rolle\nA 1;Muster;Eva;Autorin", "links.csv")

    assert (links(), named("Muster, Eva").kind) == ([("A 1", "Muster, Eva", "author")], "person")


def test_closure_from_a_persons_death_follows_the_links_that_a_table_gives_and_takes(deliver):
    ClosureCategory.objects.create(
        name="Personal", years=30, personal_data=True, after_death=10, after_birth=200
    )
    table(deliver, "Signatur;Stufe;Datum;Schutzfristkategorie\nA;Dossier;1950;Personal")
    table(deliver, "Person;geboren;gestorben\nKern, Ida;1900;1990", "persons.csv")
    seen = [public_codes()]

    for link in ("A;Kern, Ida;Thema", "A;Bern;Thema"):
        table(deliver, f"Signatur;Deskriptor;Funktion\n{link}", "links.csv")
        seen.append(public_codes())

    assert seen == [[], ["A"], []]


def test_an_id_beside_a_name_may_be_that_of_either_which_is_reported(deliver):
    table(deliver, "ID;Signatur\n7;A")
    with undone():
        (warning,) = warnings(table(deliver, "ID_NR;Ort\n7;Bern", "more.csv"))
    assert warning.startswith('row 1: column A ("ID_NR"): the id is taken for the descriptor\'s')

    assert warnings(table(deliver, "ID_NR;Ort\n7;Bern", "more.csv", mapping="[links]")) == []
    assert links() == [("A", "Bern", "subject")]
