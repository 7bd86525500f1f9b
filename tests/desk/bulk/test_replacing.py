import pytest
from django.urls import reverse
from hypothesis import given
from hypothesis import strategies as st

from curation import notes
from curation.bulk import plans, tasks
from descriptors.models import Descriptor, Link, Relation
from formats.dates import Span
from formats.records import IdentifierRecord, Kind, Mention, RelationRecord, Value
from holdings.models import Unit
from jobs.models import Job
from jobs.running import run
from portal.desk.bulk.differences import compared
from tests.desk.bulk.steps import address_of, apply, replacing, send, text_of
from tests.ingest.deliveries import coded, edit, every_row, named
from tests.samples import authority, fonds, link, unit


def holdings(content="Pläne der Strasse"):
    return fonds(
        "A",
        "Bauamt",
        unit("A 1", "Strasse nach Thun", content=content, links=[link("Kern, Ida", note="An der Strasse")]),
        unit("A 2", "Strassenbau", unit("A 2.1", "Alte strasse", level="item"), closure_period="30"),
    )


def titles():
    return list(Unit.objects.order_by("reference_key").values_list("title", flat=True))[1:]


def test_preview_shows_before_and_after_and_writes_nothing(desk, deliver):
    deliver.units(holdings())
    before = every_row()
    shown = text_of(replacing(desk, "units", "Strasse", "Gasse"))
    assert "2 records will change" in shown
    assert "Title Before: Strasse nach Thun After: Gasse nach Thun" in shown
    assert every_row() == before


def test_all_text_fields_are_reached_and_the_next_import_keeps_the_change(desk, deliver):
    deliver.units(holdings())
    apply(desk, replacing(desk, "units", "Strasse", "Gasse"))
    deliver.units(holdings(content="Skizzen der Strasse"))
    assert titles() == ["Gasse nach Thun", "Gassenbau", "Alte strasse"]
    assert coded("A 1").description["content"][0].text == "Pläne der Gasse"
    assert Link.objects.get().note == "An der Gasse"


@pytest.mark.parametrize(
    ("find", "options", "expected"),
    [
        ("Strasse", {"extent": "words"}, ["X nach Thun", "Strassenbau", "Alte strasse"]),
        ("STRASSE", {"match_case": []}, ["X nach Thun", "Xnbau", "Alte X"]),
        ("Strassenbau", {"extent": "whole"}, ["Strasse nach Thun", "X", "Alte strasse"]),
        ("Strasse", {"field": "content"}, ["Strasse nach Thun", "Strassenbau", "Alte strasse"]),
        ("trasse", {"level": "item"}, ["Strasse nach Thun", "Strassenbau", "Alte sX"]),
        ("trasse", {"branch_typed": "A 2"}, ["Strasse nach Thun", "SXnbau", "Alte sX"]),
        (" nach ", {}, ["StrasseXThun", "Strassenbau", "Alte strasse"]),
        (".*", {}, ["Strasse nach Thun", "Strassenbau", "Alte strasse"]),
    ],
)
def test_options_narrow_what_is_replaced(desk, deliver, find, options, expected):
    deliver.units(holdings())
    apply(desk, replacing(desk, "units", find, "X", **options))
    assert titles() == expected


@pytest.mark.parametrize("find", ["ÄNE", "Ä", '"der"', "\\", "%_"])
def test_letters_that_the_database_stores_or_compares_otherwise_are_found(desk, deliver, find):
    deliver.units(holdings(content='Pläne "der" \\ 5%_'))
    apply(desk, replacing(desk, "units", find, r"\1<b>", match_case=[]))
    assert r"\1<b>" in coded("A 1").description["content"][0].text


def test_names_identifiers_relations_and_addresses_of_descriptors_are_reached(desk, deliver):
    deliver.authorities(
        authority(
            "Mueller, Ida",
            "Mueller-1",
            "Mueller-Kern, Ida",
            identifiers=[IdentifierRecord("Mueller-2")],
            relations=[RelationRecord("child-of", Mention(Kind.PERSON, "Mueller, Jakob"), "Haus Mueller")],
        )
    )
    links = [Value("Nachruf", {"uri": "https://example.org/Mueller"}, xml="<p>Nachruf</p>")]
    edit(Descriptor.objects.get(), description={"external_links": links})
    apply(desk, replacing(desk, "descriptors", "Mueller", "Müller"))
    ida = named("Müller, Ida")
    assert [name.text for name in ida.names.all()] == ["Müller, Ida", "Müller-Kern, Ida"]
    assert [identifier.value for identifier in ida.identifiers.all()] == ["Mueller-1", "Müller-2"]
    assert ida.relations.values_list("target_name", "note").get() == ("Müller, Jakob", "Haus Müller")
    assert ida.description["external_links"] == [Value("Nachruf", {"uri": "https://example.org/Müller"})]


def test_date_is_found_as_it_is_shown_and_read_anew(desk, deliver):
    deliver.units(holdings())
    edit(coded("A 1"), dates=[Span(start="1848-09-12", end="1848-09-12", single=True)])
    assert "cannot be read as a date" in text_of(replacing(desk, "units", "12.09.1848", "irgendwann"))
    apply(desk, replacing(desk, "units", "12.09.1848", "13.09.1848"))
    assert coded("A 1").dates[0].start == "1848-09-13"


def test_record_with_an_invalid_result_is_named_and_left_whole(desk, deliver):
    deliver.authorities(authority("Kern", "P1", "Kern, I."), authority("Kern, Ida", "P2"))
    outcome = text_of(apply(desk, replacing(desk, "descriptors", "Kern", "")))
    assert "1 record has been changed" in outcome
    assert "This field cannot be empty." in outcome
    assert [name.text for name in named("Kern").names.all()] == ["Kern", "Kern, I."]


def test_closure_that_could_not_be_read_is_not_written(desk, deliver):
    deliver.units(holdings())
    assert "Write the years as a number." in text_of(apply(desk, replacing(desk, "units", "30", "lang")))
    assert coded("A 2").description["closure_period"][0].text == "30"


def test_only_what_was_previewed_is_applied(desk, deliver):
    deliver.units(holdings())
    preview = replacing(desk, "units", "Strasse", "Gasse", field="title")
    edit(coded("A 1"), title="Strasse nach Bern")
    edit(coded("A 2.1"), title="Neue Strasse")
    assert "changed since the preview was made" in text_of(desk.get(address_of(preview)))
    outcome = text_of(apply(desk, preview))
    assert titles() == ["Strasse nach Bern", "Gassenbau", "Neue Strasse"]
    assert "since the preview A 1 Strasse nach Bern" in outcome


def test_record_deleted_since_the_preview_does_not_come_back(desk, deliver):
    deliver.units(holdings())
    preview = replacing(desk, "units", "Strasse", "Gasse")
    coded("A 1").delete()
    assert "1 record was left out" in text_of(apply(desk, preview))
    assert titles() == ["Gassenbau", "Alte strasse"]


def test_unticked_record_stays_out_across_pages_and_a_second_click_does_nothing(desk, deliver, monkeypatch):
    monkeypatch.setattr("portal.desk.bulk.previews._PAGE", 1)
    deliver.units(holdings())
    second = send(desk, replacing(desk, "units", "Strasse", "Strasse!", field="title"), take=[], page="2")
    apply(desk, second)
    apply(desk, second)
    assert titles() == ["Strasse nach Thun", "Strasse!nbau", "Alte strasse"]


def test_large_change_is_a_job_and_a_larger_one_is_cut(desk, deliver, monkeypatch):
    monkeypatch.setattr(tasks, "MOST_AT_ONCE", 1)
    monkeypatch.setattr(plans, "MOST_RECORDS", 2)
    deliver.units(holdings())
    preview = replacing(desk, "units", "trasse", "tadt")
    assert "Repeat it for the rest" in text_of(preview)
    assert "being saved" in text_of(apply(desk, preview))
    run(Job.objects.get(kind=tasks.BULK_CHANGE).id)
    assert "2 records have been changed" in text_of(desk.get(address_of(preview)))
    assert titles() == ["Stadt nach Thun", "Stadtnbau", "Alte strasse"]


def test_ticked_rows_limit_the_change_and_forgotten_ones_do_not_mean_all(desk, deliver):
    deliver.units(holdings())
    address = reverse("desk:replace-units")
    page = desk.get(address, {"ticked": notes.keep({"unit": [coded("A 2").id]})})
    apply(desk, send(desk, page, find="Strasse", put="Gasse"))
    assert titles() == ["Strasse nach Thun", "Gassenbau", "Alte strasse"]
    answer = desk.post(f"{address}?ticked=forgotten", {"find": "Strasse", "extent": "anywhere"})
    assert answer.url == reverse("admin:holdings_unit_changelist")


def test_way_back_from_the_preview_keeps_what_was_typed(desk, deliver):
    deliver.units(holdings())
    preview = replacing(desk, "units", "strasse", "Gasse", match_case=[], level="item")
    again = send(desk, desk.get(preview.context["again"]))
    assert again.context["plan"].operation == preview.context["plan"].operation
    assert len(again.context["plan"].steps) == 1


@pytest.mark.parametrize(
    "bad", [{"find": ""}, {"find": "a\0"}, {"put": "\x01"}, {"field": "digest"}, {"branch": "9" * 30}]
)
def test_bad_input_is_refused_in_the_form(desk, bad):
    answer = send(desk, desk.get(reverse("desk:replace-units")), **{"find": "a"} | bad)
    assert b"errorlist" in answer.content


def test_editor_can_neither_preview_nor_apply(desk, client_of, deliver):
    deliver.units(holdings())
    preview, editor = address_of(replacing(desk, "units", "Strasse", "Gasse")), client_of("editor")
    assert editor.get(reverse("desk:replace-units")).status_code == 403
    assert editor.post(preview, {"apply": "1"}).status_code == 403


@given(st.text("ab ,", max_size=20), st.text("ab ,", max_size=20))
def test_comparison_gives_back_both_texts_and_marks_all_that_differs(before, after):
    old, new = compared(before, after)
    assert ["".join(piece.text for piece in side) for side in (old, new)] == [before, after]
    assert [piece for piece in old if not piece.differs] == [piece for piece in new if not piece.differs]


def test_relation_that_may_tell_of_a_hidden_person_stays_withheld_in_its_new_spelling(desk, deliver):
    ward = RelationRecord("parent-of", Mention(Kind.PERSON, "Mueller, Vera"))
    deliver.authorities(authority("Kern, Ida", "P1", relations=[ward]))
    Relation.objects.update(withheld=True)
    apply(desk, replacing(desk, "descriptors", "Mueller", "Müller"))
    assert Relation.objects.values_list("target_name", "withheld").get() == ("Müller, Vera", True)
