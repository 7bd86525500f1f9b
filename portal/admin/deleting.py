"""The question before a deletion. Django's own would load and list every link."""

from collections import Counter
from typing import Any

from django.contrib import admin
from django.db import models
from django.db.models.deletion import get_candidate_relations_to_delete
from django.http import HttpRequest
from django.utils.text import capfirst

_MOST_NAMED = 50


class CountsDeleted(admin.ModelAdmin):
    """It counts the rows that go with a record, and those that keep it from going."""

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        records = objs if isinstance(objs, models.QuerySet) else self.model.objects.filter(id=objs[0].id)
        counts: dict[Any, Counter[str]] = {models.CASCADE: Counter(), models.PROTECT: Counter()}
        counts[models.CASCADE][str(self.opts.verbose_name_plural)] = records.count()
        relations: Any = get_candidate_relations_to_delete(self.opts)
        for relation in relations:
            rows, options = relation.related_model._base_manager, relation.related_model._meta
            is_known = relation.on_delete is models.PROTECT or "verbose_name" in options.original_attrs
            if relation.on_delete in counts and is_known and relation.related_model is not self.model:
                found = rows.filter(**{f"{relation.field.name}__in": records.values("id")}).count()
                counts[relation.on_delete][str(options.verbose_name_plural)] += found
        named = [str(record) for record in records[: _MOST_NAMED + 1]]
        named[_MOST_NAMED:] = ["…"] * len(named[_MOST_NAMED:])
        protected = [f"{capfirst(name)}: {count}" for name, count in (+counts[models.PROTECT]).items()]
        return named, dict(+counts[models.CASCADE]), set(), protected
