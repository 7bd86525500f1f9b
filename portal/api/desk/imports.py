"""A file's way from its dry run to its import, by the steps of the desk's uploads."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Annotated, Any, Literal
from uuid import UUID

from django.shortcuts import get_object_or_404
from django.urls import reverse
from msgspec import UNSET, Meta, UnsetType, structs
from rest_framework import status
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from ingest.files import cause_of
from ingest.uploads import steps
from jobs import keeper
from jobs.models import Upload
from portal.addresses import origin
from portal.api.desk.base import DeskView, Versioned, allow, check_version, reply
from portal.api.desk.entering import Body, as_posted, body_of, invalid, shown_in
from portal.api.envelopes import page_of
from portal.api.openapi import parameters as takes
from portal.api.openapi.operations import desk_reading, desk_writing
from portal.api.paging import paged
from portal.api.protocol import Declined, Invalid
from portal.desk import rights
from portal.desk.accounts.impatience import waiting_at_most
from portal.desk.uploads.findings import Findings
from portal.desk.uploads.forms import FileForm, OptionsForm
from portal.desk.uploads.views import progress_of

_FILE = {
    "type": "object",
    "properties": {"file": {"type": "string", "format": "binary"}},
    "required": ["file"],
}


class Import(Versioned):
    id: UUID
    name: str
    size: int
    job: Annotated[int, Meta(description="Each dry run is a job, and so is the import")]
    stage: steps.Stage
    percent: Annotated[int | None, Meta(description="While the job runs, if it can tell")]
    waits_for_worker: bool
    options: dict[str, Any]
    report: Annotated[dict[str, Any] | None, Meta(description="As from repertorium ingest --json")]
    error: str
    change: Annotated[int | None, Meta(description="The import's id in the history")]


class ImportOptions(Body):
    under: Annotated[int | None, Meta(description="A unit's id")] | UnsetType = UNSET
    thesaurus: str | UnsetType = UNSET
    title: str | UnsetType = UNSET
    reference: str | UnsetType = UNSET
    numbering: Literal["sequential", "hierarchical"] | UnsetType = UNSET
    mapping: str | UnsetType = UNSET
    replace: bool | UnsetType = UNSET


class _ImportView(DeskView):
    def check_permissions(self, request: Request) -> None:
        super().check_permissions(request)
        allow(request.user.has_perm(rights.IMPORT))

    @contextmanager
    def _as_known(self, id: UUID) -> Iterator[Upload]:
        upload = _upload(id)
        check_version(self.request, self._shown(upload))
        try:
            with waiting_at_most():
                yield upload
        except steps.Overtaken:
            cause = f"This cannot be done at the stage “{steps.stage_of(_upload(id))}”."
            raise Declined(status.HTTP_409_CONFLICT, cause) from None

    def _shown(self, upload: Upload) -> Versioned:
        job, result = upload.job, upload.job.result or {}
        return Import(
            url=origin(self.request) + reverse("api:desk:import", args=[upload.token]),
            etag="",
            id=upload.token,
            name=upload.name,
            size=upload.size,
            job=job.id,
            stage=steps.stage_of(upload),
            percent=None if job.is_over else progress_of(job)["percent"],
            waits_for_worker=not (job.is_over or keeper.is_on_duty()),
            options=steps.options_of(upload),
            report=result.get("report"),
            error=job.error,
            change=result.get("change"),
        ).stamped()


class ImportList(_ImportView):
    parser_classes = [MultiPartParser]

    @desk_reading("list_imports", "The uploads, the newest first", page_of(Import), takes.PAGE)
    def get(self, request: Request) -> Response:
        uploads = Upload.objects.select_related("job").order_by("-id")
        return paged(request, uploads, lambda page: list(map(self._shown, page)))

    @desk_writing(
        "upload", "Send a file and start its dry run", 202, Import, {"multipart/form-data": _FILE}, False
    )
    def post(self, request: Request) -> Response:
        if others := sorted(set(request.data) - {"file"}):
            raise Invalid({name: ["Send only the file. Options follow with PATCH."] for name in others})
        form = FileForm({}, request.FILES)
        if not form.is_valid():
            raise invalid(form.errors, Body)
        file = form.cleaned_data["file"]
        try:
            with waiting_at_most():
                upload = steps.receive(file.name, file.chunks(), request.user)
        except OSError as error:
            cause = f"The file could not be stored: {cause_of(error)}"
            raise Declined(status.HTTP_503_SERVICE_UNAVAILABLE, cause) from None
        return reply(self._shown(upload), status.HTTP_202_ACCEPTED)


class ImportDetail(_ImportView):
    @desk_reading("get_import", "An upload's stage, progress and report", Import)
    def get(self, request: Request, id: UUID) -> Response:
        return reply(self._shown(_upload(id)))

    @desk_writing("try_import", "Start a dry run with other options", 202, Import, ImportOptions)
    def patch(self, request: Request, id: UUID) -> Response:
        body = body_of(request, ImportOptions)
        with self._as_known(id) as upload:
            steps.try_again(upload, _options(upload, body))
        return reply(self._shown(_upload(id)), status.HTTP_202_ACCEPTED)

    @desk_writing("discard_import", "Discard an upload that has not been imported", 204)
    def delete(self, request: Request, id: UUID) -> Response:
        with self._as_known(id) as upload:
            steps.discard(upload)
        return Response(status=status.HTTP_204_NO_CONTENT)


class Confirmation(_ImportView):
    @desk_writing("confirm_import", "Import the file as its dry run has shown", 202, Import)
    def post(self, request: Request, id: UUID) -> Response:
        with self._as_known(id) as upload:
            steps.confirm(upload, request.user)
        return reply(self._shown(_upload(id)), status.HTTP_202_ACCEPTED)


def _upload(id: UUID) -> Upload:
    return get_object_or_404(Upload.objects.select_related("job"), token=id)


def _options(upload: Upload, body: ImportOptions) -> dict[str, Any]:
    given = {name: value for name, value in structs.asdict(body).items() if value is not UNSET}
    known = (
        steps.options_of(upload),
        Findings(upload.job.result["report"]).formats if upload.job.result else (),
    )
    shown = shown_in(OptionsForm(*known, None, None))
    if useless := [name for name, value in given.items() if value and name not in shown]:
        raise Invalid({name: ["This file's format has no use for it."] for name in useless})
    form = OptionsForm(*known, as_posted(shown | given), None)
    if not form.is_valid():
        raise invalid(form.errors, ImportOptions)
    return form.options()
