"""The REST API's desk addresses, asked with a token. They come from the URL configuration."""

from dataclasses import dataclass

from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.urls import resolve, reverse

from descriptors.models import Identifier, Link, Name, Reference, Relation, Role
from jobs.models import Job, Upload
from portal.desk.accounts import tokens
from tests.desk.accounts.routes import routes
from tests.desk.accounts.visitors import Visitor
from tests.search.asking import coded, named


@dataclass
class Call:
    method: str
    address: str
    values: dict | None

    def __str__(self):
        return f"{self.method.upper()} {self.address}"


class TokenHolder(Visitor):
    def __init__(self, user):
        super().__init__()
        self.user = user
        headers = {"If-Match": "*"} | (
            {"Authorization": f"Bearer {tokens.make(user, 'walk')}"} if user else {}
        )
        self._client = Client(raise_request_exception=False, headers=headers)

    def _send(self, call):
        send = getattr(self._client, call.method)
        if call.values is None:
            return send(call.address)
        if "file" in call.values:
            return send(call.address, {"file": SimpleUploadedFile("a.csv", call.values["file"])})
        return send(call.address, call.values, content_type="application/json")


def calls():
    """Each method of each address, with a body that an administrator gets through."""
    rows, bodies = _targets()
    for route in (route for route in routes() if route.regex.startswith("api/v1/desk/")):
        name = resolve(route.addresses()[0]).url_name
        address = reverse(f"api:desk:{name}", args=rows[name] if "(?P" in route.regex else [])
        for method in ("get", "post", "put", "patch", "delete"):
            if hasattr(route.view.cls, method):
                body = (
                    None
                    if method == "get"
                    else {}
                    if method == "delete"
                    else bodies[name.removesuffix("-row")]
                )
                yield Call(method, address, body)


def _targets():
    anna, ida, role = named("Gohl, Anna"), named("Roth, Ida"), Role.objects.first()
    made = {
        "names": Name.objects.create(descriptor=ida, text="Roth, I."),
        "identifiers": Identifier.objects.create(descriptor=ida, value="Q1"),
        "references": Reference.objects.create(descriptor=ida, kind="broader", target=anna),
        "relations": Relation.objects.create(descriptor=ida, role=role, target=anna),
        "external-relations": Relation.objects.create(descriptor=ida, role=role, target_name="Kern"),
        "links": Link.objects.filter(descriptor=ida).first(),
    }
    report = {"files": [{"status": "imported", "format": "table"}], "units": {"removed": 0}}
    report |= {"descriptors": {"removed": 0}, "warning_count": 0, "warnings": []}
    job = Job.objects.create(state=Job.State.DONE, arguments={"options": {}}, result={"report": report})
    upload = Upload.objects.create(name="a.csv", size=1, job=job)
    rows = {"descriptor": [ida.id], "import": [upload.token], "confirm": [upload.token]}
    rows |= {name: [ida.id] for name in made} | {
        f"{name}-row": [ida.id, row.id] for name, row in made.items()
    }
    bodies = {
        "descriptors": {"name": "Kern, Urs", "thesaurus": "persons"},
        "descriptor": {"publishable": False},
        "names": {"name": "Roth, Idi"},
        "identifiers": {"value": "Q2"},
        "references": {"kind": "see-also", "target": anna.id},
        "relations": {"role": role.key, "target": anna.id, "note": "Erfunden"},
        "external-relations": {"role": role.key, "name": "Zaugg"},
        "links": {"unit": coded("A").id, "function": "creator"},
        "imports": {"file": b"Title\nChor"},
        "import": {"replace": True},
        "confirm": {},
    }
    return rows, bodies
