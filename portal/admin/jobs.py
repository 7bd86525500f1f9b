"""Jobs, for looking at."""

from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.html import format_html
from django.utils.translation import gettext_lazy as _

from jobs.models import Job
from jobs.progress import how_far


@admin.register(Job)
class JobAdmin(admin.ModelAdmin):
    list_display = ["__str__", "state", "progress", "created", "finished", "error"]
    list_filter = ["kind", "state"]
    fields = [
        "kind",
        "state",
        "progress",
        "created",
        "finished",
        "runner",
        "delivered",
        "interruptions",
        "error",
        "report",
    ]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Job]:
        return super().get_queryset(request).defer("result")  # An import reports on each of its files.

    @admin.display(description=_("progress"))
    def progress(self, job: Job) -> str:
        done, total = how_far(job)
        return f"{done / total:.0%}" if total else ""

    @admin.display(description=_("report"))
    def report(self, job: Job) -> str:
        return format_html("<pre>{}</pre>", (job.result or {}).get("text", ""))

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False
