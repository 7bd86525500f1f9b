"""The fields in which two descriptors differ, and the values that the archivist's choices give."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from django.utils.text import capfirst
from django.utils.translation import gettext as _
from msgspec.structs import replace

from curation.bulk.fields import wording
from curation.merging.pair import Pair
from descriptors.models import Descriptor, Portrait, Thesaurus
from descriptors.own_fields import elements_of, withheld_among
from formats.dates import Span
from formats.elements import Element
from formats.isaar import DESCRIPTION_ELEMENTS
from formats.records import Description, Value

PORTRAIT = "portrait"

# Columns that are chosen together.
_COLUMNS = {
    "name": ("name",),
    "thesaurus": ("thesaurus", "kind"),
    "coordinates": ("latitude", "longitude"),
    "controlled": ("controlled",),
    "linkable": ("linkable",),
}


class Side(StrEnum):
    WINNER = "winner"
    LOSER = "loser"
    BOTH = "both"


@dataclass(frozen=True, slots=True)
class Choice:
    key: str
    label: str
    winner: list[str]
    loser: list[str]
    preferred: Side = Side.WINNER
    """Where both have a value."""
    can_be_joined: bool = False

    @property
    def differs(self) -> bool:
        return self.winner != self.loser

    @property
    def sides(self) -> list[Side]:
        both = [Side.BOTH] if self.can_be_joined and self.winner and self.loser else []
        return [Side.WINNER, Side.LOSER, *both]

    @property
    def default(self) -> Side:
        if not (self.differs and self.loser):
            return Side.WINNER
        return self.preferred if self.winner else Side.LOSER


def choices_for(pair: Pair) -> list[Choice]:
    """One for each field that either of the two has filled."""
    winner, loser = pair.winner, pair.winner if pair.takes_only_links else pair.loser

    def choice(key: str, label: str, read: Any, **more: Any) -> Choice:
        return Choice(key, str(capfirst(label)), read(winner), read(loser), **more)

    def flag(key: str, label: str) -> Choice:
        preferred = Side.WINNER if getattr(winner, key) else Side.LOSER
        return choice(key, label, lambda d: [_("Yes") if getattr(d, key) else _("No")], preferred=preferred)

    found = [
        choice("name", _("preferred name"), lambda d: [d.name]),
        choice("thesaurus", _("thesaurus"), lambda d: [f"{d.thesaurus.label} ({d.get_kind_display()})"]),
        choice("dates", _("Dates of existence"), lambda d: _shown(d.dates), can_be_joined=True),
        choice("coordinates", _("Coordinates"), _coordinates),
        choice(PORTRAIT, _("portrait"), _portrait),
    ]
    elements = dict(DESCRIPTION_ELEMENTS)
    for one in (loser, winner):
        elements |= elements_of(one.thesaurus, filled=one.description)
    for key in dict.fromkeys([*elements, *winner.description, *loser.description]):
        element = elements.get(key) or Element(key, "", key)
        # Two histories add up. Two statuses, or two numbers, contradict each other.
        preferred = Side.BOTH if element.searched and not element.type else Side.WINNER
        values = [_shown(one.description.get(key, [])) for one in (winner, loser)]
        label = element.label if element.type else _(element.label)
        found.append(Choice(key, label, values[0], values[1], preferred, can_be_joined=True))
    found += [flag("controlled", _("controlled")), flag("linkable", _("linkable"))]
    return [one for one in found if one.winner or one.loser]


def _shown(values: list[Value] | list[Span]) -> list[str]:
    texts = [(wording(v) if isinstance(v, Value) else v.label, v.internal) for v in values]
    return [_("%(field)s (internal)") % {"field": text} if internal else text for text, internal in texts]


def _coordinates(descriptor: Descriptor) -> list[str]:
    return [] if descriptor.latitude is None else [f"{descriptor.latitude}, {descriptor.longitude}"]


def _portrait(descriptor: Descriptor) -> list[str]:
    portraits = Portrait.objects.filter(descriptor=descriptor).values_list("credit", "width", "height")
    return [f"{credit} ({width} × {height})" for credit, width, height in portraits]


def sides_for(pair: Pair, chosen: Mapping[str, str]) -> dict[str, Side]:
    """The default wherever nothing valid was chosen."""
    return {
        one.key: Side(chosen[one.key]) if one.differs and chosen.get(one.key) in one.sides else one.default
        for one in choices_for(pair)
    }


def values_for(pair: Pair, sides: Mapping[str, Side]) -> dict[str, Any]:
    """The attributes of the merged descriptor."""
    winner, loser = pair.winner, pair.loser
    values = {
        column: getattr(loser if sides.get(key) is Side.LOSER else winner, column)
        for key, columns in _COLUMNS.items()
        for column in columns
    }
    ours, theirs = (_description_in(values["thesaurus"], one) for one in (winner, loser))
    description = {
        key: _taken(sides.get(key), ours.get(key, []), theirs.get(key, [])) for key in ours | theirs
    }
    return values | {
        "description": {key: held for key, held in description.items() if held},
        "dates": _taken(sides.get("dates"), winner.dates, loser.dates),
        "kept": _taken(Side.BOTH, winner.kept, loser.kept),
        "publishable": not pair.is_withheld,
    }


def _taken(side: Side | None, ours: list[Any], theirs: list[Any]) -> list[Any]:
    if side is Side.BOTH:
        return ours + [value for value in theirs if value not in ours]
    return theirs if side is Side.LOSER else ours


def _description_in(thesaurus: Thesaurus, descriptor: Descriptor) -> Description:
    """A value that its own thesaurus keeps from the public is internal in one that would show it."""
    keys = descriptor.description.keys()
    exposed = withheld_among(descriptor.thesaurus, keys) - withheld_among(thesaurus, keys)
    return {
        key: [replace(value, internal=True) for value in values] if key in exposed else values
        for key, values in descriptor.description.items()
    }
