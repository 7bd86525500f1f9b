"""Clashes, and what the user can say about an import."""

import pytest

from descriptors.models import Descriptor
from holdings.models import Unit
from ingest.options import BadOption, Options
from ingest.report import Tally
from ingest.run import ingest
from tests.archive import DEMO
from tests.ingest.deliveries import coded, concept, every_row, named, public_codes, take
from tests.samples import authority, fonds, unit, write_authority, write_thesaurus, write_units

OFFICE = fonds("A", "Bauamt", unit("1", "Brücke"), source_id="ead-1")
SCHOOL = fonds("A", "Schule", unit("1", "Zeugnisse"), source_id="ead-1")


def titles():
    return sorted(Unit.objects.values_list("title", flat=True))


def test_file_with_anothers_id_and_code_is_reported_as_a_clash_and_both_are_kept(deliver):
    deliver.units(OFFICE)
    (warning,) = deliver.units(SCHOOL, "school.xml").warnings
    assert warning.cause.startswith('clash: "A Bauamt"')
    assert titles() == ["Bauamt", "Brücke", "Schule", "Zeugnisse"]


def test_replace_puts_a_clashing_file_in_the_others_place(deliver):
    deliver.units(OFFICE)
    id = coded("A").id
    assert deliver.units(SCHOOL, "school.xml", replace=True).warnings == []
    assert (titles(), coded("A").id) == (["Schule", "Zeugnisse"], id)


def test_two_files_of_one_delivery_never_replace_each_other(deliver, tmp_path):
    take(write_units(tmp_path / "a.xml", OFFICE), write_units(tmp_path / "b.xml", SCHOOL), replace=True)
    assert len(titles()) == 4


def test_another_fonds_under_the_same_file_name_replaces_nothing(deliver):
    letters = unit("", "Korrespondenz")
    deliver.units(fonds("A", "Bauamt", letters, unit("", "Brücke")), "export.xml")
    report = deliver.units(fonds("B", "Schule", letters, unit("", "Zeugnisse")), "export.xml")
    assert report.units == Tally(new=3)


def test_two_fonds_of_one_title_and_filing_plan_are_both_kept(deliver):
    plan = unit("", "Protokolle"), unit("", "Rechnungen")
    deliver.units(fonds("A", "Kirchgemeinde", *plan))
    assert deliver.units(fonds("B", "Kirchgemeinde", *plan), "other.xml").units == Tally(new=3)


def test_another_person_under_a_known_local_id_is_reported_and_both_are_kept(deliver):
    deliver.authorities(authority("Kern, Ida", "P1"))
    (warning,) = deliver.authorities(authority("Amrein, Paul", "P1"), prefix="other-").warnings
    assert ('also belongs to "Kern, Ida"' in warning.cause, Descriptor.objects.count()) == (True, 2)


def test_replace_puts_an_authority_in_the_place_of_one_with_its_id(deliver):
    deliver.authorities(authority("Kern, Ida", "P1"))
    deliver.authorities(authority("Amrein, Paul", "P1"), prefix="other-", replace=True)
    assert Descriptor.objects.get().name == "Amrein, Paul"


def test_concept_in_two_files_of_a_delivery_is_made_once(deliver, tmp_path):
    paths = [write_thesaurus(tmp_path / f"{name}.ttl", concept("a", name)) for name in ("Haus", "Hütte")]
    (warning,) = take(*paths).warnings
    assert ("Haus.ttl too" in warning.cause, Descriptor.objects.get().name) == (True, "Haus")


def test_under_puts_a_file_below_a_unit_whose_protection_it_inherits_and_keeps_it_there(deliver):
    deliver.units(fonds("G", "Gericht", privacy="true"), "court.xml")
    deliver.units(OFFICE, under="G")
    deliver.units(fonds("A", "Bauamt", unit("1", "Aarebrücke"), source_id="ead-1"))
    assert (coded("1").ancestor_ids, public_codes()) == ([coded("G").id, coded("A").id], ["A", "G"])


def test_under_moves_a_file_that_was_imported_before(deliver):
    deliver.units(fonds("G", "Gericht", publishable=False), "court.xml")
    deliver.units(OFFICE)
    assert deliver.units(OFFICE, under="G").units == Tally(changed=1, unchanged=1)
    assert public_codes() == []


def test_file_cannot_go_under_one_of_its_own_units(deliver, tmp_path):
    deliver.units(OFFICE)
    (refusal,) = ingest([tmp_path / "units.xml"], Options(under="1")).refusals
    assert "one of this file's own units" in refusal.cause


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (Options(under="Z"), 'no units have the reference code "Z"'),
        (Options(under="1"), '2 units have the reference code "1"'),
        (Options(thesaurus="my terms"), '"my terms" is no key'),
    ],
)
def test_option_that_names_nothing_definite_stops_the_import(deliver, options, message):
    deliver.units(fonds("A", "Amt", unit("1", "Brücke"), unit("1", "Steg")))
    with pytest.raises(BadOption, match=message):
        ingest([DEMO], options)


def test_thesaurus_is_created_reported_and_kept_by_later_imports(deliver):
    assert deliver.thesaurus(concept("a", "Haus"), thesaurus="buildings").added == {"thesauri": ["buildings"]}
    deliver.thesaurus(concept("a", "Wohnhaus"))
    assert named("Wohnhaus").thesaurus.key == "buildings"


def test_thesaurus_moves_concepts_that_were_imported_before_and_gives_them_its_kind(deliver):
    deliver.thesaurus(concept("a", "Bern"))
    assert deliver.thesaurus(concept("a", "Bern"), thesaurus="places").descriptors == Tally(changed=1)
    assert (named("Bern").thesaurus.key, named("Bern").kind) == ("places", "place")


def test_record_that_a_delivery_holds_twice_moves_once(deliver, tmp_path):
    paths = [write_authority(tmp_path / f"{n}.xml", authority("Kern, Ida", "P1")) for n in "ab"]
    take(*paths)
    take(*paths, thesaurus="donors")
    assert named("Kern, Ida").names.count() == 1


def test_dry_run_reports_what_an_import_would_do_and_stores_nothing(deliver):
    rows = every_row()
    dry = take(DEMO, dry_run=True)
    assert every_row() == rows
    assert dry.as_json() == take(DEMO).as_json() | {"dry_run": True}
    assert dry.as_text().endswith("nothing was stored.")
