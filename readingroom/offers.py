"""What may be asked for a unit, and on which unit the order is placed."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from holdings import tree
from holdings.bulk import batches
from holdings.derivation import policy, standing_under
from holdings.inheritance import reference_code_of
from holdings.models import Unit
from holdings.visibility import public_units
from readingroom.models import Kind


@dataclass(frozen=True, slots=True)
class Offer:
    line: list[Unit]
    """From the top unit down to the one that the researcher chose."""
    is_open: bool
    is_too_broad: bool
    """A fonds or series with units below it. One of those has to be chosen."""

    @property
    def chosen(self) -> Unit:
        return self.line[-1]

    @property
    def ordering_line(self) -> list[Unit]:
        """Down to the file, which is ordered whole. Where there is none, to the chosen unit."""
        depth = next((n for n, unit in enumerate(self.line, 1) if not unit.above_file), len(self.line))
        return self.line[:depth]

    @property
    def ordering_unit(self) -> Unit:
        return self.ordering_line[-1]

    @property
    def ordering_code(self) -> str:
        """The ordering unit's reference code, else the nearest above it."""
        return "".join(reference_code_of(self.ordering_line).values)

    @property
    def item(self) -> Unit | None:
        return None if self.ordering_unit is self.chosen else self.chosen

    @property
    def kinds(self) -> tuple[Kind, ...]:
        if self.is_too_broad:
            return ()
        return (Kind.READING, Kind.COPY) if self.is_open else (Kind.ACCESS,)


def offers(units: Sequence[Unit], today: date | None = None) -> list[Offer]:
    """In the order of the units. Hidden units below make no difference, or the offer would tell of them."""
    rules, ancestors = policy(today), tree.ancestors_of(units)
    lines = [[*ancestors[unit.id], unit] for unit in units]
    above_files = [line[-1].id for line in lines if all(unit.above_file for unit in line)]
    broad = {id for batch in batches(above_files) for id in tree.ids_with_children(public_units(), batch)}
    return [Offer(line, standing_under(rules, line).orderable, line[-1].id in broad) for line in lines]


def holds_hidden_units(unit: Unit) -> bool:
    """For the desk alone."""
    below = tree.branch_ids([unit.id]) - {unit.id}
    return any(Unit.objects.filter(id__in=batch, hidden=True).exists() for batch in batches(below))
