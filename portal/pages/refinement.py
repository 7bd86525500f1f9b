"""Beside a hit list: the conditions in force, each with a way to drop it, and the facets to add more."""

from collections.abc import Iterator
from dataclasses import dataclass

from django.http import QueryDict
from django.utils.translation import gettext, gettext_lazy

from descriptors.models import Function, Thesaurus
from descriptors.visibility import public_descriptors
from formats.isad import LEVELS
from holdings.visibility import public_units
from portal.pages.addressing import changed
from search.hits import FacetValue
from search.layout import UNIT_ELEMENTS
from search.parameters import ANY_LINK

_LABELS = {
    "title": gettext_lazy("Title"),
    "reference": gettext_lazy("Reference code"),
    **{key: gettext_lazy(element.label) for key, element in UNIT_ELEMENTS.items()},
    "name": gettext_lazy("Descriptor"),
    "descriptor": gettext_lazy("Descriptor"),
    "thesaurus": gettext_lazy("Thesaurus"),
    "function": gettext_lazy("Function"),
    "from": gettext_lazy("From"),
    "to": gettext_lazy("To"),
    "period": gettext_lazy("Period"),
    "level": gettext_lazy("Level"),
    "level_name": gettext_lazy("The archive's own level"),
    "fonds": gettext_lazy("Fonds"),
    "within": gettext_lazy("Within"),
}
_OPTIONS = {
    "narrower": gettext_lazy("Include narrower descriptors"),
    "descendants": gettext_lazy("Include the units below a linked unit"),
}
_ADDING = {"descriptor", "period"}
"""Facets whose choices add up. A choice in any other takes the place of the last one."""


@dataclass(frozen=True, slots=True)
class Choice:
    label: str
    address: str
    chosen: bool = False
    count: int = 0
    heading: str = ""


def conditions(parameters: QueryDict) -> Iterator[Choice]:
    for name, heading in _LABELS.items():
        values = parameters.getlist(name)
        for value in values:
            without = changed(parameters, **{name: [other for other in values if other != value]})
            yield Choice(_value_label(name, value), without, True, heading=str(heading))


def link_options(parameters: QueryDict, chosen: dict[str, bool]) -> list[Choice]:
    return [
        Choice(str(label), changed(parameters, **{name: "" if chosen[name] else "true"}), chosen[name])
        for name, label in _OPTIONS.items()
    ]


def facet_groups(
    facets: dict[str, list[FacetValue]], parameters: QueryDict
) -> list[tuple[str, list[Choice]]]:
    def choices(name: str, values: list[FacetValue]) -> list[Choice]:
        return [_choice(name, value, parameters) for value in values]

    groups = [
        (str(_LABELS[name]), choices(name, facets[name]))
        for name in ("fonds", "period", "level", "level_name")
    ]
    for thesaurus in Thesaurus.objects.filter(key__in={value.thesaurus for value in facets["descriptor"]}):
        values = [value for value in facets["descriptor"] if value.thesaurus == thesaurus.key]
        groups.append((thesaurus.label, choices("descriptor", values)))
    groups += [(str(_LABELS[name]), choices(name, facets[name])) for name in ("function", "thesaurus")]
    return [(heading, group) for heading, group in groups if group]


def _choice(name: str, facet: FacetValue, parameters: QueryDict) -> Choice:
    present = parameters.getlist(name)
    others = [
        value for value in present if value.removesuffix(ANY_LINK) != facet.value.removesuffix(ANY_LINK)
    ]
    if facet.value in present or (others != present and not facet.value.endswith(ANY_LINK)):
        return Choice(facet.label, changed(parameters, **{name: others}), True, facet.count)
    values = [*present, facet.value] if name in _ADDING else [facet.value]
    return Choice(facet.label, changed(parameters, **{name: values}), False, facet.count)


def _value_label(name: str, value: str) -> str:
    """A hidden record has no name here, like one that does not exist."""
    match name:
        case "descriptor":
            record: object = public_descriptors().filter(id=int(value.removesuffix(ANY_LINK))).first()
        case "fonds" | "within":
            record = public_units().filter(id=int(value)).first()
        case "thesaurus":
            record = Thesaurus.objects.filter(key=value).first()
        case "function":
            record = Function.objects.filter(key=value).first()
        case "level":
            record = gettext(LEVELS[value])
        case _:
            record = value.replace("-", "–") if name == "period" else value
    return str(record or value)
