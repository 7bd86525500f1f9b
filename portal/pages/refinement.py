"""Beside a hit list: the conditions in force, each with a way to drop it, and the facets to add more."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from django.http import QueryDict
from django.utils.translation import gettext, gettext_lazy, pgettext

from descriptors.models import Function, Thesaurus
from descriptors.visibility import public_descriptors, public_thesauri
from formats.isad import LEVELS
from holdings.visibility import public_units
from portal.pages.addressing import changed, hidden_inputs
from search.expressions import DESCRIPTOR
from search.facets import ACCESS_LABELS
from search.facets.descriptors import MOST_VALUES
from search.field_rows import ANYWHERE, JOINS, OPERATORS, ROW_PARAMETERS, field_labels, row_numbers
from search.grid import DEGREE, WORLD, Box
from search.hits import FacetValue
from search.layout import UNIT_ELEMENTS
from search.link_tokens import BRANCHED_KINDS
from search.parameters import FIND, box_of
from search.queries import ANY_LINK, Access

_DEEPEST_INDENT = 5
_LABELS = {
    "title": gettext_lazy("Title"),
    "reference": gettext_lazy("Reference code"),
    **{key: gettext_lazy(element.label) for key, element in UNIT_ELEMENTS.items()},
    "name": gettext_lazy("Descriptor"),
    "descriptor": gettext_lazy("Descriptor"),
    "branch": gettext_lazy("With narrower descriptors"),
    "box": gettext_lazy("Area on the map"),
    "thesaurus": gettext_lazy("Thesaurus"),
    "function": gettext_lazy("Function"),
    "from": gettext_lazy("From"),
    "to": gettext_lazy("To"),
    "period": gettext_lazy("Period"),
    "level": gettext_lazy("Level"),
    "level_name": gettext_lazy("The archive's own level"),
    "fonds": gettext_lazy("Fonds"),
    "within": gettext_lazy("Within"),
    "access": gettext_lazy("Access"),
    "digital": gettext_lazy("Digital files"),
}
_OPTIONS = {
    "narrower": gettext_lazy("Include narrower descriptors"),
    "descendants": gettext_lazy("Include the units below a linked unit"),
}


@dataclass(frozen=True, slots=True)
class Choice:
    label: str
    address: str
    chosen: bool = False
    count: int = 0
    heading: str = ""
    adds: bool = False
    """The count is of the hits that it adds to those of the chosen values."""
    depth: int = 0


@dataclass(frozen=True, slots=True)
class Facet:
    heading: str
    choices: list[Choice]
    search_name: str = ""
    """The parameter for words to look for in it, if it is long."""
    search_words: str = ""
    hidden_inputs: Sequence[tuple[str, str]] = ()

    @property
    def shown(self) -> int:
        """How many choices show without unfolding: six, and all down to those after the last chosen one."""
        last = max((n for n, choice in enumerate(self.choices, 1) if choice.chosen), default=0)
        return max(6 + max((choice.depth for choice in self.choices), default=0), last + 5 * bool(last))

    @property
    def first(self) -> list[Choice]:
        return self.choices[: self.shown]

    @property
    def rest(self) -> list[Choice]:
        return self.choices[self.shown :]


def conditions(parameters: QueryDict) -> Iterator[Choice]:
    for name in _LABELS:
        values = parameters.getlist(name)
        for value in values:
            without = changed(parameters, **{name: [other for other in values if other != value]})
            yield condition(parameters, name, value, without)
    for number in row_numbers(parameters):
        if any(parameters.get(f"{name}{number}") for name in ("value", "thesaurus", "function")):
            without = changed(parameters, **{f"{name}{number}": "" for name in ROW_PARAMETERS})
            yield condition(parameters, f"value{number}", "", without)


def condition(parameters: QueryDict, name: str, value: str, address: str, count: int = 0) -> Choice:
    """One value of a parameter, in words. A row of the field search is named by its `value` parameter."""
    if name.startswith("value"):
        return _row(parameters, name.removeprefix("value"), address, count)
    label = gettext("Exact words only") if name == "exact" else _value_label(name, value)
    return Choice(label, address, True, count, heading=str(_LABELS.get(name, "")))


def _row(parameters: QueryDict, number: str, address: str, count: int) -> Choice:
    given = {name: parameters.get(f"{name}{number}", "") for name in ROW_PARAMETERS}
    heading: list[object] = [JOINS[given["join"]]] if given["join"] in ("or", "not") else []
    heading.append(field_labels()[given["field"] or ANYWHERE])
    if given["field"] == DESCRIPTOR:
        heading += [
            f"· {_value_label(name, given[name])}" for name in ("thesaurus", "function") if given[name]
        ]
    if given["operator"] not in ("", "all"):
        heading.append(f"({OPERATORS[given['operator']]})")
    return Choice(given["value"], address, True, count, heading=" ".join(map(str, heading)))


def link_options(parameters: QueryDict, chosen: dict[str, bool]) -> list[Choice]:
    return [
        Choice(str(label), changed(parameters, **{name: "" if chosen[name] else "true"}), chosen[name])
        for name, label in _OPTIONS.items()
    ]


def facet_groups(facets: dict[str, list[FacetValue]], parameters: QueryDict) -> list[Facet]:
    def facet(heading: object, name: str, values: list[FacetValue], key: str = "") -> Facet:
        choices = [_choice(name, value, parameters) for value in values if value.added != 0]
        words = parameters.get(FIND + key, "") if key else ""
        if not (key and (words or len(choices) >= MOST_VALUES or (name == "branch" and len(choices) > 6))):
            return Facet(str(heading), choices)
        return Facet(str(heading), choices, FIND + key, words, hidden_inputs(parameters, FIND + key))

    groups = [facet(_LABELS["fonds"], "fonds", facets["fonds"], "fonds")]
    groups += [facet(_LABELS[name], name, facets[name]) for name in ("level", "level_name")]
    for thesaurus in public_thesauri():
        name = "branch" if thesaurus.kind in BRANCHED_KINDS else "descriptor"
        values = [value for value in facets[name] if value.thesaurus == thesaurus.key]
        groups.append(facet(thesaurus.label, name, values, thesaurus.key))
    groups += [
        facet(_LABELS[n], n, facets[n]) for n in ("function", "thesaurus", "form", "access", "digital")
    ]
    return [group for group in groups if group.choices or group.search_words]


def _choice(name: str, facet: FacetValue, parameters: QueryDict) -> Choice:
    present = parameters.getlist(name)
    others = [
        value for value in present if value.removesuffix(ANY_LINK) != facet.value.removesuffix(ANY_LINK)
    ]
    chosen = facet.value in present or (others != present and not facet.value.endswith(ANY_LINK))
    address = changed(parameters, **{name: others if chosen else [*present, facet.value]})
    count = facet.count if facet.added is None else facet.added
    return Choice(
        facet.label,
        address,
        chosen,
        count,
        adds=facet.added is not None,
        depth=min(facet.depth or 0, _DEEPEST_INDENT),
    )


def _value_label(name: str, value: str) -> str:
    """A hidden record has no name here, like one that does not exist."""
    match name:
        case "descriptor" | "branch":
            record: object = public_descriptors().filter(id=int(value.removesuffix(ANY_LINK))).first()
        case "fonds" | "within":
            record = public_units().filter(id=int(value)).first()
        case "thesaurus":
            record = Thesaurus.objects.filter(key=value).first()
        case "function":
            record = Function.objects.filter(key=value).first()
        case "box":
            record = _area(box_of(name, value))
        case "level":
            record = gettext(LEVELS[value])
        case "form":
            record = gettext((UNIT_ELEMENTS[name].choices or {}).get(value, value))
        case "access":
            record = ACCESS_LABELS[Access(value)]
        case "digital":
            record = gettext("Yes") if value == "true" else gettext("No")
        case _:
            record = value.replace("-", "–") if name == "period" else value
    return str(getattr(record, "label", record) or value)


def _area(box: Box) -> str:
    """Such as "46.90–47.00° N, 7.30–7.50° E", with as many decimals as tell its edges apart."""
    side = min(box.east - box.west, box.north - box.south)
    decimals = min(max(len(str(DEGREE)) - len(str(side)) + 1, 1), 5)

    def span(low: int, high: int, below: str, above: str) -> str:
        first, last = (f"{abs(edge) / DEGREE:.{decimals}f}" for edge in (low, high))
        if low < 0 < high:
            return f"{first}° {below}–{last}° {above}"
        return f"{first}–{last}° {below if low < 0 else above}"

    if box == WORLD:
        return gettext("The whole world")
    latitudes = span(box.south, box.north, pgettext("south", "S"), pgettext("north", "N"))
    longitudes = span(box.west, box.east, pgettext("west", "W"), pgettext("east", "E"))
    return f"{latitudes}, {longitudes}"
