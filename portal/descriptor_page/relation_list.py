"""A descriptor's relations as its page lists them."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from descriptors.models import Role
from descriptors.reading import Related
from formats.text import natural_key

_MOST_OF_A_ROLE = 500
_MANY = 12


@dataclass(frozen=True, slots=True)
class RoleList:
    role: Role
    relations: list[Related]
    left_out: int

    @property
    def is_long(self) -> bool:
        return len(self.relations) > _MANY


def by_role(relations: Sequence[Related]) -> list[RoleList]:
    """Within a role by date, so that the holders of an office stand in their order. The undated follow."""
    groups = [(role, sorted(group, key=_order)) for role, group in groupby(relations, lambda r: r.role)]
    return [
        RoleList(role, group[:_MOST_OF_A_ROLE], max(len(group) - _MOST_OF_A_ROLE, 0))
        for role, group in groups
    ]


def _order(related: Related) -> tuple[bool, int, str]:
    starts = [span.days[0] for span in related.dates if span.days]
    return not starts, min(starts, default=0), natural_key(related.label)
