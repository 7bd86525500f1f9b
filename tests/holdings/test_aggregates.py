import random

import pytest

from formats.datetext import read_date_text
from formats.records import Value
from holdings import derivation
from holdings.aggregates import aggregated
from holdings.aggregation import DERIVED
from holdings.form_classes import class_of_form, prevailing
from holdings.models import Ruling, Unit
from holdings.tree import ancestors_of, stands_within
from tests.ingest.deliveries import coded, edit
from tests.samples import fonds, unit


def size(number, measure):
    return Value(number, {"unit": measure})


def added(code, key):
    of = coded(code)
    values = aggregated([*ancestors_of([of])[of.id], of]).get(key, [])
    return [" ".join([value.text, *value.attributes.values()]) for value in values]


def series(code, *children, **more):
    return unit(code, "", *children, level="series", **more)


def item(code, **more):
    return unit(code, level="item", **more)


def test_extent_is_summed_exactly_for_each_unit_of_measure(deliver):
    files = [
        unit("1", extent=size("0.1", "lfm")),
        unit("2", extent=size("0,2", "lfm")),
        unit("3", extent=size("1'500", "KB")),
        unit("4", extent=size("500", "kB")),
        unit("5", extent="3", medium="Fotos"),
        unit("6", extent="2", medium="Bände"),
        unit("7", extent="4", medium="Fotos"),
        unit("8", extent="einige"),
    ]
    deliver.units(fonds("A", "", series("S", *files)))
    assert added("A", "extent") == ["2 Bände", "7 Fotos", "2000 kB", "0.3 lfm"]


def test_own_total_stands_for_the_units_below_in_its_measure_only(deliver):
    files = unit("1", extent=size("900", "MB")), unit("2", extent=size("2", "lfm"))
    deliver.units(
        fonds("A", "", series("S", *files, extent=size("1", "GB")), unit("3", extent=size("2", "GB")))
    )
    assert added("S", "extent") == ["2 lfm"]
    assert added("A", "extent") == ["3 GB", "2 lfm"]


@pytest.mark.parametrize(("texts", "form"), [(9, "text"), (8, "hybrid")])
def test_form_needs_nine_documents_in_ten_however_they_are_filed(deliver, texts, form):
    letters = unit("1", "", *[item(f"1.{n}", form="application/pdf") for n in range(texts)])
    deliver.units(fonds("A", "", letters, unit("2", "", item("2.1", form="image"))))
    assert (added("1", "form"), added("2", "form"), added("A", "form")) == (["text"], ["image"], [form])


def test_form_of_a_unit_comes_from_the_names_of_its_files(deliver):
    files = [Value(f"/Bilder/{name}", {"xpointer": f"premis.xml#{name}"}) for name in ("a.TIF", "b.jpg")]
    deliver.units(fonds("A", "", unit("1", arrangement=files)))
    assert added("1", "form") == added("A", "form") == ["image"]


@pytest.mark.parametrize(
    ("text", "form"),
    [
        ("text/plain; charset=utf-8", "text"),
        ("text/csv", "structured_data"),
        ("application/vnd.oasis.opendocument.text", "text"),
        ("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "structured_data"),
        ("image/svg+xml", "image"),
        ("application/octet-stream", "other"),
        ("Protokoll", "other"),
    ],
)
def test_mime_type_tells_the_form_class(text, form):
    assert class_of_form(text) == form


def test_unclassed_documents_leave_the_form_open_where_they_could_decide():
    assert prevailing({"text": 1, "other": 9}) == prevailing({}) == ""
    assert prevailing({"text": 4, "image": 4, "other": 2}) == "hybrid"


@pytest.mark.parametrize(
    ("other", "carrier"), [("digital", "digital"), ("not_defined", "digital"), ("analog", "hybrid")]
)
def test_mixed_carriers_become_hybrid(deliver, other, carrier):
    deliver.units(fonds("A", "", series("S", unit("1", physical="digital")), unit("2", physical=other)))
    assert added("A", "physical") == [carrier]


def test_conditions_take_the_strictest_within_a_file_and_the_weakest_above_it(deliver):
    strict = unit("1", "", item("1.1", privacy="true", classification="secret"), item("1.2", privacy="false"))
    mild = unit("2", "", item("2.1", classification="in_house"), privacy="false")
    deliver.units(fonds("A", "", series("S", strict, mild), dates="1900"))
    assert (added("1", "privacy"), added("1", "classification")) == (["true"], ["secret"])
    assert (added("A", "privacy"), added("A", "classification")) == (["false"], ["in_house"])


def test_series_has_no_protection_that_one_of_its_files_lacks(deliver):
    deliver.units(fonds("A", "", unit("1", dates="1800", privacy="true"), unit("2", dates="1800")))
    assert added("A", "privacy") == []


def test_series_shows_the_range_of_closure_periods(deliver):
    deliver.units(fonds("A", "", unit("1", closure_period="80"), unit("2")))
    assert added("A", "closure_period") == ["30 – 80"]


def test_hidden_units_and_internal_values_add_nothing(deliver):
    secret = {"extent": size("5", "lfm"), "form": "video", "physical": "digital", "closure_period": "999"}
    files = [
        unit("1", dates="2020", privacy="true", **secret),
        unit("2", "", item("2.1", publishable=False, classification="secret", **secret)),
        unit("3", extent=Value("5", {"unit": "lfm"}, internal=True)),
    ]
    deliver.units(fonds("A", "", *files))
    keys = ["extent", "form", "physical", "closure_period", "classification"]
    assert [added(code, key) for code in "A2" for key in keys] == [[]] * 10


def test_values_follow_when_a_unit_changes_moves_or_goes(deliver):
    files = [unit(code, extent=size(code, "lfm")) for code in "124"]
    deliver.units(fonds("A", "", series("S", *files), series("T")))
    edit(coded("1"), description={"extent": [size("10", "lfm")]})
    edit(coded("2"), parent=coded("T"))
    coded("4").delete()
    assert [added(code, "extent") for code in "AST"] == [["12 lfm"], ["10 lfm"], ["2 lfm"]]


@pytest.mark.parametrize("seed", range(4))
def test_any_run_of_edits_leaves_what_a_fresh_derivation_gives(db, seed):
    dice = random.Random(seed)
    words = {
        "privacy": ["true", "false"],
        "publicity": ["public"],
        "closure_period": ["5", "120"],
        "extent": ["1", "2"],
        "form": ["text", "image"],
    }

    def entered():
        return {
            "level": dice.choice(["series", "series", "file", "item", "other level"]),
            "dates": read_date_text(year) if (year := dice.choice(["", "", "1900", "1990", "2020"])) else [],
            "description": {key: [Value(dice.choice(words[key]))] for key in dice.sample(list(words), 2)},
        }

    Unit.objects.create(level="fonds")
    for _ in range(60):
        one, other = dice.choices(list(Unit.objects.order_by("id")), k=2)
        step = dice.choice(["add", "add", "add", "edit", "move", "rule", "delete"])
        if step == "add":
            Unit.objects.create(parent=one, **entered())
        elif step == "edit":
            edit(one, **entered())
        elif step == "move" and not stands_within(other.id, one.id):
            edit(one, parent=other)
        elif step == "rule":
            Ruling.objects.create(unit=one, orderable=dice.choice([True, False, None]), reason="Test")
        elif step == "delete" and one.parent_id:
            one.delete()
        stored = list(Unit.objects.order_by("id").values_list(*DERIVED))
        derivation.refresh_all()
        assert list(Unit.objects.order_by("id").values_list(*DERIVED)) == stored, step


def test_a_measure_is_one_however_it_is_written(deliver):
    boxes = series("S", unit("S1", extent=size("1", "Schachtel")), extent=size("3", "Schachteln"))
    metres = series("T", unit("T1", extent=size("1", "m.l.")), extent=size("2", "Laufmeter"))
    files = unit("1", extent=size("4", "lfm")), unit("2", extent=size("1", "Schachtel"))
    deliver.units(fonds("A", "", boxes, metres, *files, unit("3", extent=size("1", "linear feet"))))
    assert added("S", "extent") == added("T", "extent") == []
    assert added("A", "extent") == ["6 lfm", "1 linear feet", "4 Schachteln"]
