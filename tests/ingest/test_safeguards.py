"""Ordinary deliveries that could publish what is withheld, or lose what was there."""

import re

import pytest

from descriptors.models import Descriptor
from descriptors.visibility import public_descriptors
from formats.records import ResourceRecord
from holdings.models import Unit
from ingest.export import EXPORTERS
from tests.ingest.deliveries import coded, edit, named, take
from tests.samples import authority, fonds, link, unit, write_units


def causes(report):
    return " ".join(warning.cause for warning in report.warnings)


def linked(code):
    return [(tie.descriptor.name, tie.descriptor.source_id) for tie in coded(code).links.all()]


@pytest.mark.parametrize(
    "entry",
    [
        "G 1.1 Vormundschaft Keller",
        "G 1.1 (Vormundschaft)",
        "Vormundschaft, Gemeindearchiv, G 1.1",
        "G 1.1.4 Vormundschaft",
    ],
)
def test_authoritys_own_wording_about_a_hidden_unit_is_hidden_with_it(
    deliver, archive, client, tmp_path, entry
):
    deliver.units(fonds("G", "Gemeinde", unit("G 1.1", "Akte", publishable=False), unit("G 1.2", "Akte")))
    entries = [ResourceRecord("subject", text=text) for text in (entry, "G 1.2 Steuerrodel")]
    deliver.authorities(authority("Keller, Otto", "p1", resources=entries))

    def shown():
        (file,) = EXPORTERS["eac"](tmp_path, False)
        texts = [client.get(named("Keller, Otto").get_absolute_url()).text, file.read_text()]
        assert all("Steuerrodel" in text for text in texts)
        return ["Vormundschaft" in text for text in texts]

    assert shown() == [False, False]
    edit(coded("G 1.1"), publishable=True)
    assert shown() == [True, True]


@pytest.mark.parametrize("key", ["closure_period", "closure_end"])
@pytest.mark.parametrize(
    ("text", "hidden"), [("unbefristet", True), ("110 Jahre ab Geburt", True), ("keine", False)]
)
def test_closure_that_cannot_be_read_keeps_a_protected_file_and_its_items_hidden(deliver, key, text, hidden):
    item = unit("A 1.1", "Blatt", level="item", closure_period="10")
    deliver.units(fonds("A", "Amt", unit("A 1", "Akte", item, dates="1900", privacy="true", **{key: text})))

    assert [coded(code).hidden for code in ("A 1", "A 1.1")] == [hidden, hidden]


def test_other_fonds_of_the_same_title_at_the_same_path_replaces_nothing(deliver):
    deliver.units(fonds("A", "Gemeinderat", unit("A 1", "Protokolle"), unit("A 2", "Briefe")))

    report = deliver.units(fonds("B", "Gemeinderat", unit("B 1", "Rechnungen"), unit("B 2", "Pläne")))

    assert (Unit.objects.count(), "clash" in causes(report)) == (6, True)


def test_fonds_whose_codes_were_all_changed_is_updated_in_place(deliver):
    deliver.units(fonds("A", "Gemeinderat", unit("A 1", "Protokolle"), unit("A 2", "Briefe")))

    report = deliver.units(fonds("B", "Gemeinderat", unit("B 1", "Protokolle"), unit("B 2", "Briefe")))

    assert (Unit.objects.count(), report.units.changed) == (3, 3)


@pytest.mark.parametrize("order", [1, -1])
def test_former_copy_in_the_same_import_does_not_publish_a_withdrawn_unit(deliver, tmp_path, order):
    def state(name, publishable):
        units = [unit("N 1", "Briefe"), unit("N 2", "Krankenakte", publishable=publishable)]
        return write_units(tmp_path / name, fonds("N", "Nachlass", *units))

    files = [state("v1.xml", True), state("v2.xml", False)]
    for file in files:
        take(file)

    report = take(*files[::order])

    assert (Unit.objects.count(), coded("N 2").hidden, "former state" in causes(report)) == (3, True, True)
    assert '"N 2 Krankenakte" was withheld, and no longer is' in causes(take(files[0]))


def test_removed_units_are_named_and_a_hidden_one_goes_only_with_replace(deliver):
    deliver.units(fonds("A", "Amt", unit("A 1", "Karte"), unit("A 2", "Akte", publishable=False)))

    report = deliver.units(fonds("A", "Amt"))
    assert ('"A 1 Karte"' in causes(report), report.units.removed, coded("A 2").hidden) == (True, 1, True)

    assert deliver.units(fonds("A", "Amt", dates="1900"), replace=True).units.removed == 1


@pytest.mark.parametrize("order", [1, -1])
def test_public_namesake_does_not_bring_back_the_links_of_a_hidden_person(deliver, order):
    steps = [
        lambda: deliver.authorities(authority("Heimlich, Hans", "h1", publishable=False)),
        lambda: deliver.units(fonds("H", "Amt", links=[link("Heimlich, Hans")])),
        lambda: deliver.authorities(authority("Heimlich, Hans", "h2")),
    ]
    for step in steps[::order]:
        step()

    assert [descriptor.source_id for descriptor in public_descriptors()] == ["h2"]
    edit(Descriptor.objects.get(source_id="h1"), publishable=True)
    assert public_descriptors().count() == 3


def test_links_by_name_stay_when_the_file_corrects_that_name(deliver):
    deliver.units(fonds("A", "Rat", links=[link("Kern, Ida")]))
    deliver.authorities(authority("Kern, Ida", "p1"))

    deliver.authorities(authority("Kern-Roth, Ida", "p1"))
    deliver.units(fonds("B", "Amt", links=[link("KERN Ida", identifier="other")]), "b.xml")

    assert linked("A") == [("Kern-Roth, Ida", "p1")]


def test_record_that_becomes_someone_else_is_reported(deliver):
    deliver.authorities(authority("Erster, Adam", "p1"))

    assert 'the place of "Erster, Adam"' in causes(deliver.authorities(authority("Zweite, Eva", "p1")))


def test_authority_that_its_agency_has_deleted_is_withheld(deliver, tmp_path):
    deliver.authorities(authority("Kern, Ida", "p1"))
    file = tmp_path / "p1.xml"
    file.write_text(re.sub("(?<=<maintenanceStatus)([^>]*>)\\w+", "\\1deleted", file.read_text()))

    take(file)

    assert not named("Kern, Ida").public
