"""Schemathesis makes requests from the schema, fitting and unfitting ones, and checks each reply against it.

A random id names no record. So fitting requests are sent twice: as they were made, and aimed at a record.
Random values seldom make sense, so each operation that writes is also sent once with values that do.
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

from tests.installation import eventually

EXAMPLES = int(os.environ.get("FUZZ_EXAMPLES", "5"))
CHECKS = {
    # No schema can say which keys and ids exist, what a date is, or which ETag is the present one.
    "positive_data_acceptance": {"expected-statuses": ["2xx", "400", "404", "409", "410", "412", "428"]},
    "negative_data_rejection": {"expected-statuses": ["400", "401", "404", "412", "415", "428"]},
    "missing_required_header": {"expected-statuses": ["401", "428"]},
}
SENSIBLE = {
    "descriptors": {"name": "Zaugg, Frieda", "thesaurus": "persons"},
    "names": {"name": "Zaugg, Friedi"},
    "identifiers": {"value": "z-1"},
    "references": {"kind": "see-also", "target": 3},
    "relations": {"role": "associated-with", "target": 3},
    "external-relations": {"role": "associated-with", "name": "Zaugg, Urs"},
    "links": {"unit": 3, "function": "author"},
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
        if operation.method != "get":
            statuses[operation.label].add(_sensibly(site, operation))
        for mode in GenerationMode:
            _try(site, operation, mode, statuses[operation.label], faults)
    return statuses, faults


def _sensibly(site, operation):
    body, record = None, {}
    if "/imports/" in operation.path:
        table = f"Title\n{operation.label}".encode()
        upload = site.script.post(f"{site.url}/api/v1/desk/imports/", files={"file": ("a.csv", table)})
        if "{id}" not in operation.path:
            return upload.status_code
        eventually(lambda: site.script.get(upload.json()["url"]).json()["stage"] != "trying")
        record = {"id": upload.json()["id"]}
    elif operation.method == "post":
        body = SENSIBLE[operation.path.split("/")[-2]]
    case = operation.Case(
        path_parameters=record or _real(site, operation.path),
        headers={"If-Match": "*"},
        **{"body": body or {}} if operation.body else {},
    )
    return case.call_and_validate(base_url=site.url, session=site.script).status_code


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


def _real(site, template):
    """The parameters that lead to the first record, and to the last row of one of its tables."""
    real, names = {"key": "places", "id": 1, "file_id": 1}, re.findall(r"\{(\w+)\}", template)
    if "{file_id}" in template:
        real["id"] = site.api("units/?digital=true")["results"][0]["id"]
    if "{row_id}" in template or "/imports/{id}" in template:
        rows = site.script.get(site.url + template.rpartition("{")[0].format(**real)).json()["results"]
        real[names[-1]] = rows[-1]["id"] if rows else 1
    return {name: real[name] for name in names}


def _aim(site, case):
    if case.media_type == "multipart/form-data":  # A changed case is checked anew, as if it were JSON.
        return False
    names = case.path_parameters = _real(site, case.path)
    if "If-Match" in (case.headers or {}):
        case.headers["If-Match"] = "*"
    if isinstance(case.body, dict):
        known = {"thesaurus": "persons", "function": "author", "role": "same-as", "unit": 1, "target": 2}
        case.body |= {name: value for name, value in known.items() if name in case.body}
    return bool(names or case.body)
