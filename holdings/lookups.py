"""A quicker `in` for lists of ids. The SQL is Django's own.

Django asks each value of a list several times whether it is an expression or a model. For batches of 900
ids, that takes longer than the database needs to answer.
"""

from typing import Any

from django.db import models
from django.db.models.fields.related_lookups import RelatedIn
from django.db.models.lookups import In

_FEW = 20


class _PlainNumbers(In):
    def get_prep_lookup(self) -> Any:
        self._is_plain = (
            type(self.rhs) in (list, set) and len(self.rhs) > _FEW and {*map(type, self.rhs)} == {int}
        )
        return list(self.rhs) if self._is_plain else super().get_prep_lookup()

    def process_rhs(self, compiler: Any, connection: Any) -> Any:
        if not self._is_plain:
            return super().process_rhs(compiler, connection)
        return f"({', '.join(['%s'] * len(self.rhs))})", tuple(self.rhs)


class _PlainKeys(_PlainNumbers, RelatedIn):
    pass


def register() -> None:
    models.BigIntegerField.register_lookup(_PlainNumbers)
    models.ForeignKey.register_lookup(_PlainKeys)
