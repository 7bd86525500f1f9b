"""The relevance benchmark's own arithmetic, on invented records."""

from math import log2

import pytest

from benchmarks.relevance import report
from benchmarks.relevance.baseline import Baseline
from benchmarks.relevance.cases import Case
from benchmarks.relevance.labels import BadLabel, labelled_cases
from benchmarks.relevance.records import Record
from benchmarks.relevance.scores import Outcome
from benchmarks.relevance.variants import Linked, variant_cases

RECORDS = [
    Record(1, "Akten", text="Briefe an den Rat"),
    Record(2, "Rat der Stadt"),
    Record(3, "Schultheiss und Rath"),
    Record(4, "Regierungsrat"),
    Record(5, "Apparat"),
    Record(6, "Apparat für den Rat"),
    Record(7, "Gemeinderat"),
    Record(8, "Protokoll", above="Gemeinderat", years=(range(1918, 1923),)),
    Record(9, "Protokoll", above="Gemeinderat", years=(range(1930, 1931),)),
    Record(10, "Plan de l’Église", names="Bähler, Helene"),
    Record(11, "Volksschul-Gesetz"),
]


def case_of(label):
    (case,) = labelled_cases(f"[kind]\n{label}", RECORDS)
    return case


def test_typed_word_in_a_title_outranks_it_elsewhere_and_that_outranks_another_form():
    assert case_of('Rat.find = "rath"').grades == {2: 3, 6: 3, 1: 2, 3: 1}


def test_related_forms_are_allowed_and_not_needed():
    assert case_of('Rath.allow = "*srat gemeinderat"').allowed == {4, 7}


def test_unit_that_also_has_a_right_word_is_not_forbidden():
    assert case_of('Rat = { never = "apparat", allow = "*rat" }').forbidden == {5}


def test_words_may_stand_above_a_unit_and_a_year_may_lie_within_its_dates():
    assert case_of('"Gemeinderat Protokoll 1920" = {}').grades == {8: 1}


def test_word_above_a_unit_is_not_enough():
    case = case_of('Gemeinderat.never_below = "gemeinderat"')
    assert (case.grades, case.forbidden) == ({7: 3}, {8, 9})


def test_label_can_name_a_hyphenated_form_and_leave_out_an_article():
    assert case_of('Volksschulgesetz.find = "volksschul-gesetz"').grades == {11: 1}
    assert case_of('"d\'église".means = "église"').grades == {10: 3}


@pytest.mark.parametrize(
    ("label", "message"),
    [
        ('Rat.find = "räte"', 'kind, "Rat": "räte" is not in the text'),
        ('"Rat Stadt".find = "rath"', "it has 2 words, and forms for 1"),
        ("Kloster = {}", "it applies to no unit"),
        ('Rat.never = "stadt"', "it applies to no unit"),
    ],
)
def test_label_that_does_not_fit_the_text_is_refused(label, message):
    with pytest.raises(BadLabel, match=message):
        case_of(label)


def test_variant_asks_for_the_units_of_all_who_bear_it():
    descriptors = [
        Linked("koenigsfelden/a", "Gotthelf, Jeremias", {"Jeremias Gotthelf", "Albert Bitzius"}, {1, 2}),
        Linked("koenigsfelden/b", "Bitzius, Albert", {"Bitzius, Albert"}, {3}),
        Linked("elsewhere", "Bern", {"Bern", "Berne"}, {4}),
    ]
    assert list(variant_cases(descriptors)) == [Case("Königsfelden", "Albert Bitzius", {1: 1, 2: 1, 3: 1})]


def test_figures_agree_with_a_calculation_on_paper():
    outcome = Outcome(Case("kind", "q", {1: 3, 2: 1, 3: 1}, allowed=frozenset({4})), hits=[2, 4, 1, 5])
    assert outcome.recall == pytest.approx(2 / 3)
    assert outcome.ndcg == pytest.approx((1 + 3 / log2(4)) / (3 + 1 / log2(3) + 1 / log2(4)))
    assert (outcome.misses, outcome.false_hits, outcome.false_share) == ([3], [5], 1 / 4)


def test_eleventh_hit_counts_for_recall_alone():
    outcome = Outcome(Case("kind", "q", {11: 1}), hits=list(range(1, 12)))
    assert (outcome.recall, outcome.ndcg) == (1, 0)


def test_query_without_hits_lowers_the_mean_of_its_kind():
    first, second = Case("Umlauts", "a", {1: 1}), Case("Umlauts", "b", {2: 1})
    product, baseline = [Outcome(first, [1]), Outcome(second, [])], [Outcome(first, []), Outcome(second, [])]
    row = report.table(product, baseline, report.FINDING)[-1]
    assert row == "| Umlauts | 2 | 0.500 | 0.000 | 0.500 | 0.000 | 0.000 | 0.000 |"


def test_query_that_must_not_match_is_judged_by_its_forbidden_units():
    outcome = Outcome(Case("kind", "Rat", {2: 3}, forbidden=frozenset({5, 7, 8, 9})), hits=[4, 5])
    assert outcome.forbidden_share == 1 / 4
    assert list(report.faults([outcome], {record.id: record for record in RECORDS}, most=5)) == [
        'kind, "Rat": 0 missed, 1 of 2 hits false',
        "    false  Apparat",
    ]


@pytest.mark.parametrize(
    ("query", "hits"),
    [
        ("Rat", [2, 6, 1]),
        ("eglise", [10]),
        ("helene BAHLER", [10]),
        ("Protokoll Gemeinderat", [8, 9]),
        ("Gemeinderat", [7]),
        ("Rat Kloster", []),
        ('(Rat" der', [2]),
        ("Rat OR Akten", []),
        ("…", []),
    ],
)
def test_baseline_needs_all_words_whatever_their_accents_and_puts_titles_first(query, hits):
    assert Baseline(RECORDS).ask(query) == hits
