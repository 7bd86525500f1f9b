import pytest

from descriptors.visibility import public_resources
from formats.records import ResourceRecord
from tests.ingest.deliveries import coded, edit, links
from tests.samples import authority, fonds, unit


def ida(*variants, **words):
    return authority("Kern, Ida", "P1", *variants, resources=[ResourceRecord("architect", **words)])


def office(*files, source_id="bauamt"):
    files = files or (unit("A 1", "Brücke", source_id="c1"), unit("A 1.2", "Steg"), unit("A 10", "Schule"))
    return fonds("A", "Bauamt", *files, source_id=source_id)


def linked():
    return [code for code, _, _ in links()]


@pytest.mark.parametrize("units_first", [True, False])
@pytest.mark.parametrize(
    ("eadid", "words", "codes"),
    [
        ("bauamt", {"identifier": "bauamt"}, ["A"]),
        ("bauamt", {"identifier": "https://example.org/ead/bauamt.xml"}, ["A"]),
        ("bauamt.xml", {"identifier": "bauamt"}, ["A"]),
        ("https://example.org/ead/7", {"identifier": "https://example.org/ead/7"}, ["A"]),
        ("bauamt", {"identifier": "bauamt#c1"}, ["A 1"]),
        ("bauamt", {"identifier": "schulamt#c1"}, []),
        ("bauamt", {"text": "A 1"}, ["A 1"]),
        ("bauamt", {"text": "A 1.2, Steg"}, ["A 1.2"]),
        ("bauamt", {"text": "A 1 Jahr in Paris"}, []),
    ],
)
def test_authority_finds_its_unit_by_id_or_code_whichever_comes_first(
    deliver, units_first, eadid, words, codes
):
    steps = [lambda: deliver.authorities(ida(**words)), lambda: deliver.units(office(source_id=eadid))]
    for step in reversed(steps) if units_first else steps:
        step()
    assert linked() == codes


def test_repeated_code_ties_nothing_until_one_unit_is_left(deliver):
    deliver.authorities(ida(text="A 1"))
    deliver.units(office(unit("A 1", "Brücke"), unit("A 1", "Steg")))
    assert (linked(), public_resources().count()) == ([], 0)
    deliver.units(office(unit("A 1", "Brücke")))
    assert linked() == ["A 1"]


def test_items_that_repeat_the_code_of_their_file_leave_it_the_link(deliver):
    deliver.units(office(unit("A 1", "Brücke", unit("A 1", "Plan", level="item"))))
    assert deliver.authorities(ida(text="A 1")).links.tied == 1
    assert coded("A").children.get().links.count() == 1


def test_correcting_code_and_title_keeps_the_link_also_when_the_authority_comes_again(deliver):
    deliver.units(office())
    deliver.authorities(ida(text="A 1 Brücke"))
    edit(coded("A 1"), reference_code="A 3", title="Aarebrücke")
    assert linked() == ["A 3"]
    deliver.authorities(ida("Amrein, Ida", text="A 1 Brücke"))
    assert linked() == ["A 3"]


def test_words_about_a_hidden_unit_stay_hidden_after_it_is_deleted(deliver):
    deliver.authorities(ida(text="A 1 Brücke"))
    assert public_resources().count() == 1
    deliver.units(office(unit("A 1", "Brücke", publishable=False)))
    assert public_resources().count() == 0
    coded("A 1").delete()
    deliver.authorities(ida("Amrein, Ida", text="A 1 Brücke"))
    assert public_resources().count() == 0
