"""Every route of the URL configuration, and addresses that lead to each."""

import re
from dataclasses import dataclass
from itertools import islice, product
from typing import Any
from uuid import UUID

from django.apps import apps
from django.db.models import UUIDField
from django.urls import Resolver404, URLResolver, get_resolver, resolve
from django.utils.regex_helper import normalize

from descriptors.models import Descriptor
from holdings.models import Unit


@dataclass(frozen=True)
class Route:
    regex: str
    view: Any

    def addresses(self):
        """The likeliest first. It is empty if no value that we know fits one of the parameters."""
        template, names = normalize(self.regex)[0]
        choices = [self._values(name) for name in names]
        distinct_first = sorted(islice(product(*choices), 200), key=lambda values: -len(set(values)))
        made = ("/" + template % dict(zip(names, values, strict=True)) for values in distinct_first)
        return [address for address in made if self._is_reached_by(address)]

    def _values(self, name):
        pattern = re.search(rf"\(\?P<{name}>((?:[^()]|\((?:[^()]|\([^()]*\))*\))*)\)", self.regex)[1]
        model_admin = getattr(self.view, "model_admin", None)
        known = [
            *(_ids(model_admin.model) if model_admin else [*_ids(Descriptor), *_ids(Unit)]),
            *(_tokens() if "{12}" in pattern else []),
        ]
        fitting = [value for value in dict.fromkeys(known) if re.fullmatch(pattern, value)]
        words = ["aabbcc", *re.findall(r"[a-z]{3,}", pattern)]
        return fitting or [word for word in words if re.fullmatch(pattern, word)]

    def _is_reached_by(self, address):
        try:
            return resolve(address).func is self.view
        except Resolver404:
            return False


def routes(patterns=None, prefix=""):
    for each in get_resolver().url_patterns if patterns is None else patterns:
        regex = prefix + each.pattern.regex.pattern.removeprefix("^")
        if isinstance(each, URLResolver):
            yield from routes(each.url_patterns, regex)
        else:
            yield Route(regex, each.callback)


def _ids(model):
    return [str(id) for id in model._base_manager.order_by("-pk").values_list("pk", flat=True)[:2]]


def _tokens():
    fields = [f for model in apps.get_models() for f in model._meta.fields if isinstance(f, UUIDField)]
    stored = [token for f in fields for token in f.model._base_manager.values_list(f.name, flat=True)[:1]]
    return [str(token) for token in [*stored, UUID(int=1)]]
