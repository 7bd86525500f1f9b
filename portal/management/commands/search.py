import json
import re
from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError
from django.http import QueryDict
from django.urls import reverse

from portal.api import replies
from portal.listing import listed_units
from search import parameters
from search.hints import Remedy, hints_for
from search.unit_search import find_units

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]+")
_ADVICE = {Remedy.SPELLING: "Spelt", Remedy.DROP_QUOTES: "As the single words"}


class Command(BaseCommand):
    help = "Search the units. Without words, list them all."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("words", nargs="*", metavar="WORDS")
        parser.add_argument("--json", action="store_true", help="print the reply of the REST API")
        parser.add_argument("--page", default="", metavar="N")
        parser.add_argument("--page-size", default="", metavar="N", help="up to 100")
        parser.add_argument(
            "--where",
            action="append",
            default=[],
            metavar="NAME=VALUE",
            help="any parameter of the API, such as level=file or from=1850",
        )

    def handle(self, *args: Any, **given: Any) -> None:
        pairs = [("q", " ".join(given["words"])), ("page", given["page"]), ("page_size", given["page_size"])]
        asked = QueryDict(mutable=True)
        for name, value in pairs + [condition.partition("=")[::2] for condition in given["where"]]:
            if value:
                asked.appendlist(name, value)
        try:
            hits = find_units(
                parameters.unit_query(asked), parameters.window(asked), with_facets=given["json"]
            )
        except parameters.BadParameter as error:
            raise CommandError(error) from None

        if given["json"]:
            reply = replies.unit_search(hits, settings.PUBLIC_URL, reverse("api:units"), asked)
            self.stdout.write(json.dumps(reply, indent=1))
            return
        for listed in listed_units(hits.records):
            dates = "; ".join(span.label for span in listed.dates.values)
            parts = [listed.unit.reference_code, listed.unit.title, dates and f"({dates})"]
            self.stdout.write(
                _CONTROL.sub(" ", "  ".join(filter(None, [*parts, listed.unit.get_absolute_url()])))
            )
        more = f". Next: --page {hits.window.number + 1}" if hits.has_next else ""
        self.stdout.write(f"{hits.count:,} hit{'s' * (hits.count != 1)}{more}")
        for hint in [] if hits.count else hints_for(asked):
            advice = _ADVICE.get(hint.remedy, "Without")
            value = f"{hint.name}={hint.value}" if hint.remedy is Remedy.DROP_FILTER else hint.value
            self.stdout.write(f'{advice} "{value}": {hint.count:,}')
