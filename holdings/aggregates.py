"""What the units below add to a unit's description, as values of its elements."""

from collections.abc import Sequence

from formats.records import Value
from holdings.form_classes import OTHER, class_of_form, prevailing
from holdings.models import Unit
from holdings.terms import ENDLESS
from holdings.traits import Amount, beyond, marks_of, with_own, with_strictest


def aggregated(line: Sequence[Unit]) -> dict[str, list[Value]]:
    """For the last unit of a line, and only what it does not say or inherit already."""
    own, below, marks = line[-1].traits, line[-1].below, marks_of(unit.traits for unit in line)
    words = {"form": form_of(line[-1]), "physical": "" if own.carrier else below.carrier}
    if any(class_of_form(value.text) != OTHER for value in line[-1].description.get("form", [])):
        del words["form"]
    if all(unit.above_file for unit in line):
        words |= below.marks
    else:
        words |= with_strictest(marks, below.marks)
    values = {key: [Value(word)] for key, word in words.items() if word and word != marks.get(key)}
    if extent := beyond(own.extent, below.extent):
        values["extent"] = [_extent(amount) for amount in extent]
    if below.states_period and below.periods:
        years = dict.fromkeys("∞" if years >= ENDLESS else str(years) for years in below.periods)
        stated = next((u.terms.period for u in reversed(line) if u.terms.period is not None), None)
        if set(below.periods) != {stated}:
            values["closure_period"] = [Value(" – ".join(years))]
    return values


def form_of(unit: Unit) -> str:
    """The unit's form class: its own, that of its files, or that of the documents below it."""
    stated = prevailing(unit.traits.forms) if "form" in unit.description else ""
    return stated or prevailing(with_own(unit.traits, unit.below)[1])


def _extent(amount: Amount) -> Value:
    measure = {"unit": amount.unit} if amount.unit else {"medium": amount.medium} if amount.medium else {}
    return Value(f"{amount.number.normalize():f}", measure)
