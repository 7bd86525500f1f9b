"""Schemathesis makes requests from the schema, fitting and unfitting ones, and checks each reply against it.

A random id names no record. So fitting requests are sent twice: as they were made, and aimed at a record.
"""

import os
import re
from collections import defaultdict
from contextlib import suppress

import schemathesis
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis.errors import Unsatisfiable
from schemathesis import GenerationMode
from schemathesis.core.failures import FailureGroup

EXAMPLES = int(os.environ.get("FUZZ_EXAMPLES", "5"))
CHECKS = {
    # No schema can say which keys and ids exist, what a date is, or which ETag is the present one.
    "positive_data_acceptance": {"expected-statuses": ["2xx", "400", "404", "409", "410", "412", "428"]},
    "negative_data_rejection": {"expected-statuses": ["400", "401", "404", "412", "415", "428"]},
    "missing_required_header": {"expected-statuses": ["401", "428"]},
}
_LAST = ["post", "patch", "get", "delete"]


def fuzz(site):
    """The statuses that each operation answered with, and its first fault."""
    config = schemathesis.Config.from_dict(
        {"checks": CHECKS, "headers": {"Authorization": f"Bearer {site.token}"}}
    )
    schema = schemathesis.openapi.from_dict(site.api("schema/"), config=config)
    operations = [result.ok() for result in schema.get_all_operations()]
    statuses, faults = defaultdict(set), {}
    for operation in sorted(operations, key=lambda each: (_LAST.index(each.method), -len(each.path))):
        for mode in GenerationMode:
            _try(site, operation, mode, statuses[operation.label], faults)
    return statuses, faults


def _try(site, operation, mode, seen, faults):
    def send(case):
        response = case.call(base_url=site.url, session=site.script)
        try:
            case.validate_response(response)
        except FailureGroup as failure:
            faults.setdefault(operation.label, str(failure))
        seen.add(response.status_code)

    @settings(max_examples=EXAMPLES, phases=[Phase.generate], suppress_health_check=list(HealthCheck))
    @given(operation.as_strategy(mode))
    def run(case):
        send(case)
        if mode is GenerationMode.POSITIVE and _aim(site, case):
            send(case)

    with suppress(Unsatisfiable):  # Not every operation can be asked wrongly.
        run()


def _aim(site, case):
    """At the first record of each list on the way."""
    template = case.path
    real = {"key": "places", "id": 1, "file_id": 1}
    if "/desk/" in template:
        for name in re.findall(r"\{(\w+)\}", template):
            listed = template.partition(f"{{{name}}}")[0].format(**real)
            rows = site.script.get(site.url + listed).json()["results"]
            real[name] = rows[0]["id"] if rows else 1
    names = re.findall(r"\{(\w+)\}", template)
    case.path_parameters = {name: real[name] for name in names}
    if "If-Match" in (case.headers or {}):
        case.headers["If-Match"] = "*"
    if isinstance(case.body, dict):
        known = {"thesaurus": "persons", "function": "author", "role": "same-as", "unit": 1, "target": 2}
        case.body |= {name: value for name, value in known.items() if name in case.body}
    return bool(names or case.body)
