from datetime import date

import pytest

from descriptors.models import Function, Link
from formats.datetext import read_date_text
from formats.records import ResourceRecord
from holdings import derivation
from holdings.closure import Category, Life
from holdings.models import ClosureCategory
from tests.holdings.rules import day, derived
from tests.ingest.deliveries import coded, edit, named, public_codes, take
from tests.samples import authority, fonds, link, unit

BASEL = Category(30, True, after_death=10, after_birth=100, without_life_dates=80)
FEDERAL = Category(30, True, after_death=3, without_life_dates=50, only_shortens=True)


def closure(tree, code="F"):
    return derived(tree, categories={"patient": Category(120, True), "kurz": Category(10)})[1][code]


def test_category_gives_its_period_and_protects_however_it_is_spelt():
    found = closure(unit("F", dates="1950", closure_category="PATIENT."))
    assert (found.closure_ends, found.hidden) == (day("2070-12-31"), True)


@pytest.mark.parametrize(
    ("of_fonds", "of_file", "year"),
    [
        ({"closure_period": "80"}, {"closure_category": "kurz"}, 1960),
        ({"closure_category": "kurz"}, {"closure_period": "80"}, 2030),
        ({}, {"closure_category": "kurz", "closure_period": "80"}, 2030),
        ({"closure_period": "80"}, {"closure_category": "unbekannt"}, 2030),
        ({"closure_category": "Patient"}, {"closure_category": "unbekannt"}, 2070),
    ],
)
def test_nearest_period_or_known_category_decides(of_fonds, of_file, year):
    tree = fonds("A", "", unit("F", dates="1950", **of_file), **of_fonds)
    assert closure(tree).closure_ends == day(f"{year}-12-31")


@pytest.mark.parametrize(
    ("category", "lives", "year"),
    [
        (BASEL, [Life("subject", 1930, 2015)], 2025),
        (BASEL, [Life("subject", 1930)], 2030),
        (BASEL, [Life("subject", 1900, 1971)], 2000),
        (BASEL, [Life("subject")], 2050),
        (BASEL, [], 2050),
        (BASEL, [Life("subject", 1900, 1971), Life("mentioned", 1965)], 2065),
        (BASEL, [Life("subject", 1900, 1971), Life("subject")], 2050),
        (BASEL, [Life("creator", 1900, 1971)], 2050),
        (FEDERAL, [Life("subject", 1900, 1975)], 2000),
        (FEDERAL, [Life("subject", 1900, 2005)], 2008),
        (FEDERAL, [Life("subject", 1930, 2024)], 2020),
        (FEDERAL, [Life("subject", 1930)], 2020),
    ],
)
def test_closure_of_a_file_of_1970_runs_from_the_lives_of_its_persons(category, lives, year):
    assert category.last_year(1970, None, lives) == year


def test_death_shortens_the_period_that_a_transfer_states():
    assert FEDERAL.last_year(1970, 80, [Life("subject", 1900, 2030)]) == 2033


def test_only_the_chosen_functions_count():
    category = Category(0, after_death=10, functions=frozenset({"subject"}))
    assert category.last_year(1970, None, [Life("subject", 0, 1980), Life("author", 0, 2020)]) == 1990


@pytest.fixture
def _personnel(deliver):
    ClosureCategory.objects.create(
        name="Personal", years=30, personal_data=True, after_death=10, after_birth=200
    )


def personnel_file(deliver, *links):
    letter = unit("1.1", "Brief", level="item", links=links)
    deliver.units(fonds("A", "Amt", unit("1", "Akte", letter, dates="1950"), closure_category="Personal"))


def ida(dates, **more):
    return authority("Kern, Ida", "p1", dates=dates, **more)


@pytest.mark.usefixtures("_personnel")
@pytest.mark.parametrize("person_first", [True, False])
def test_file_opens_once_the_death_of_its_person_is_known(deliver, person_first):
    if person_first:
        deliver.authorities(ida("1900-1990"))
    personnel_file(deliver, link("Kern, Ida", internal=True))
    if not person_first:
        assert public_codes() == ["A"]
        deliver.authorities(ida("1900-1990"))
    assert public_codes() == ["1", "1.1", "A"]


@pytest.mark.usefixtures("_personnel")
def test_file_follows_a_corrected_life_date_and_is_released_on_its_day(deliver):
    deliver.authorities(ida("1900-1990"))
    personnel_file(deliver, link("Kern, Ida"))
    edit(named("Kern, Ida"), dates=read_date_text("1900-"))
    derivation.release_due(date(2100, 12, 31))
    assert public_codes() == ["A"]
    derivation.release_due(date(2101, 1, 1))
    assert public_codes() == ["1", "1.1", "A"]


@pytest.mark.usefixtures("_personnel")
@pytest.mark.parametrize("how", ["link deleted", "person deleted", "imported without", "living person added"])
def test_file_closes_again_when_its_links_change(deliver, how):
    deliver.authorities(ida("1900-1990"), authority("Kern, Urs", "p2", dates="1945-"))
    personnel_file(deliver, link("Kern, Ida"))
    if how == "link deleted":
        Link.objects.get().delete()
    elif how == "person deleted":
        named("Kern, Ida").delete()
    elif how == "imported without":
        personnel_file(deliver)
    else:
        Link.objects.create(
            unit=coded("1"), descriptor=named("Kern, Urs"), function=Function.objects.get(key="subject")
        )
    assert public_codes() == ["A"]


@pytest.mark.usefixtures("_personnel")
def test_link_from_an_authority_record_counts_while_the_record_has_it(deliver):
    personnel_file(deliver)
    deliver.authorities(ida("1900-1990", resources=[ResourceRecord("subject", text="1 Akte")]))
    assert "1" in public_codes()
    deliver.authorities(ida("1900-1990"))
    assert public_codes() == ["A"]


def test_category_takes_effect_when_it_is_saved_or_deleted(deliver):
    deliver.authorities(ida("1900-1990"))
    personnel_file(deliver, link("Kern, Ida"))
    category = ClosureCategory.objects.create(name="P", other_names="Personal", years=200, personal_data=True)
    assert public_codes() == ["A"]
    edit(category, years=30, after_death=10)
    assert "1" in public_codes()
    edit(category, after_death=200)
    assert public_codes() == ["A"]
    category.delete()
    assert "1" in public_codes()


def test_the_import_report_lists_the_categories_that_the_archive_has_not_entered(deliver):
    ClosureCategory.objects.create(name="Patient", years=120)
    names = ["PATIENT.", "Art. 9", "Art. 9", "keine"]
    report = deliver.units(
        fonds("A", "Spital", *(unit(f"A.{n}", closure_category=c) for n, c in enumerate(names)))
    )
    assert report.as_json()["unknown_closure_categories"] == {"Art. 9": 2}
    assert "entered in /desk/:\n  Art. 9 (2)\n" in report.as_text()

    table = deliver.folder / "units.csv"
    table.write_text("Signatur;Titel;Schutzfristkategorie\nB;Gericht;Art. 11\n")
    assert take(table).unknown_categories == {"Art. 11": 1}
