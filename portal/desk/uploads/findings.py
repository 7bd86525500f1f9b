"""An import's report, arranged for a page."""

from collections import Counter
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

_MOST_LISTED = 20
_SORTS = {
    "refused": pgettext_lazy("upload", "Refused"),
    "warnings": _("Warning"),
    "notes": pgettext_lazy("upload", "Note"),
}
_TALLIED = {"units": _("Units"), "descriptors": _("Descriptors")}
_ADDED = {"thesauri": _("New thesauri"), "functions": _("New functions"), "roles": _("New roles")}


@dataclass(frozen=True, slots=True)
class Problem:
    sort: str
    label: Any
    file: str
    line: int | None
    in_table: bool
    cause: str


@dataclass(frozen=True, slots=True)
class Listing:
    heading: Any
    items: list[str]
    more: int


class Findings:
    def __init__(self, report: dict[str, Any]) -> None:
        """Of `Report.as_json`."""
        self.report = report
        self.statuses = Counter(file["status"] for file in report["files"])
        self.formats = Counter(file["format"] for file in report["files"] if file["status"] != "skipped")
        self.tallies = [(label, report[name]) for name, label in _TALLIED.items()]
        self.removes = any(tally["removed"] for _label, tally in self.tallies)
        self.has_many_files = len(report["files"]) > 1
        self.unlisted_warnings = report["warning_count"] - len(report["warnings"])

    def format_names(self) -> list[Any]:
        return [_("Table") if name == "table" else name for name in self.formats if name]

    def problems(self) -> list[Problem]:
        """The gravest first."""
        tables = {file["file"] for file in self.report["files"] if file["format"] == "table"}
        return [
            Problem(sort, label, in_table=problem["file"] in tables, **problem)
            for sort, label in _SORTS.items()
            for problem in self.report[sort]
        ]

    def listings(self) -> list[Listing]:
        report = self.report
        skipped = [file["file"] for file in report["files"] if file["status"] == "skipped"]
        listed = [
            (_("Also"), _counted(report["counts"])),
            *((heading, report["added"].get(name, [])) for name, heading in _ADDED.items()),
            (
                _("Closure categories that are not entered yet"),
                _counted(report["unknown_closure_categories"]),
            ),
            (_("Kept without a field of their own"), _counted(report["kept"])),
            (_("Skipped, in no known format"), skipped),
        ]
        return [
            Listing(heading, items[:_MOST_LISTED], len(items[_MOST_LISTED:]))
            for heading, items in listed
            if items
        ]


def _counted(counts: dict[str, int]) -> list[str]:
    return [f"{name} ({count})" for name, count in Counter(counts).most_common() if count]
