"""The file, and those options of an import that its formats can use."""

from collections.abc import Collection
from typing import Any

from django import forms
from django.conf import settings
from django.utils.translation import gettext, pgettext_lazy
from django.utils.translation import gettext_lazy as _

from descriptors.models import Thesaurus
from formats.decoding import Utf8Stream
from formats.problems import Unreadable
from formats.tables.mapping import read_mapping
from formats.text import sort_key
from formats.xmlfile import writable
from holdings.models import Unit
from ingest.options import Options
from ingest.uploads.shelf import largest_upload
from portal.desk.units.picker import UnitPicker

_LONGEST_MAPPING = 100_000
_UNKNOWN = None
"""The format of a file that was not recognised. It may be a table whose columns have other names."""
_USED_BY: dict[str, set[str | None]] = {
    "under": {"xIsadg", "EAD", "eCH-0160", "table"},
    "thesaurus": {"EAC-CPF", "SKOS", "MARC 21", "table"},
    **{name: {"eCH-0160"} for name in ("title", "reference", "numbering")},
    **{name: {"table", _UNKNOWN} for name in ("mapping", "mapping_file")},
}


def too_large() -> str:
    return gettext(
        "The file is larger than %(size)s MB. Split it, or import it with the command repertorium ingest."
    ) % {"size": settings.UPLOAD_MEGABYTES}


class FileForm(forms.Form):
    file = forms.FileField(label=pgettext_lazy("upload", "File"))

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["file"].widget.attrs |= {"data-largest": largest_upload(), "data-too-large": too_large()}

    def clean_file(self) -> Any:
        if self.cleaned_data["file"].size > largest_upload():
            raise forms.ValidationError(too_large())
        return self.cleaned_data["file"]


class OptionsForm(forms.Form):
    """Each help text ends in the option's flag, by which the report's messages name it."""

    under = forms.ModelChoiceField(
        Unit.objects.all(),
        label=_("Put the units below"),
        help_text=_("Otherwise new units stand at the top of the archive plan. (--under)"),
        widget=UnitPicker,
        required=False,
        error_messages={"invalid_choice": _("Choose a unit from the list.")},
    )
    thesaurus = forms.ModelChoiceField(
        Thesaurus.objects.all(),
        label=_("Put the descriptors in"),
        help_text="(--thesaurus)",
        to_field_name="key",
        empty_label=_("The thesaurus that fits each"),
        required=False,
    )
    title = forms.CharField(label=_("Title of the transfer"), help_text="(--title)", required=False)
    reference = forms.CharField(
        label=_("Reference code of the transfer"), help_text="(--reference)", required=False
    )
    numbering = forms.ChoiceField(
        label=_("Numbering"),
        help_text="(--numbering)",
        choices=[
            ("sequential", _("sequential: A.1, A.2, A.3")),
            ("hierarchical", _("hierarchical: A.1, A.1.1, A.1.2")),
        ],
        required=False,
    )
    mapping = forms.CharField(
        label=_("What a table's columns hold"),
        help_text=_(
            "For columns with other names. One line for each, such as Kurzbeschrieb = title. (--mapping)"
        ),
        widget=forms.Textarea({"rows": 4, "spellcheck": "false"}),
        max_length=_LONGEST_MAPPING,
        required=False,
    )
    mapping_file = forms.FileField(label=_("Or a file with these lines"), required=False)
    replace = forms.BooleanField(
        label=_("Replace an earlier import"),
        help_text=_(
            "One with the same id, reference code or file name, however much has changed. (--replace)"
        ),
        required=False,
    )

    def __init__(self, tried: dict[str, Any], formats: Collection[str | None], data: Any, files: Any) -> None:
        """`formats` is empty if the job failed before it could tell."""
        under = _with_code(tried["under"])[:1] if "under" in tried else []
        super().__init__(data, files, initial=tried | {"under": under[0] if under else None})
        for name, users in _USED_BY.items():
            if formats and users.isdisjoint(formats) and name not in tried:
                del self.fields[name]

    def clean_under(self) -> str:
        if not (unit := self.cleaned_data["under"]):
            return ""
        if _with_code(unit.reference_code) != [unit.id]:
            raise forms.ValidationError(_("Choose a unit with a reference code that no other unit has."))
        return str(unit.reference_code)

    def clean_thesaurus(self) -> str:
        return str(self.cleaned_data["thesaurus"].key) if self.cleaned_data["thesaurus"] else ""

    def clean_mapping_file(self) -> str:
        if not (file := self.cleaned_data["mapping_file"]):
            return ""
        if file.size > _LONGEST_MAPPING:
            raise forms.ValidationError(_("This file is too large to be a list of columns."))
        try:
            return writable(Utf8Stream(file).read().decode())
        except Unreadable as error:
            raise forms.ValidationError(str(error)) from None

    def clean(self) -> None:
        values = self.cleaned_data
        from_file = values.pop("mapping_file", "")
        # A browser sends other line ends than it was given, which is no change of the options.
        values["mapping"] = "\n".join((from_file or values.get("mapping", "")).strip().splitlines())
        try:
            read_mapping(values["mapping"])
        except Unreadable as error:
            self.add_error("mapping_file" if from_file else "mapping", str(error))

    def options(self) -> dict[str, Any]:
        usual = Options()
        chosen = self.cleaned_data.items()
        return {name: value for name, value in chosen if value and value != getattr(usual, name)}


def _with_code(code: str) -> list[int]:
    units = Unit.objects.filter(reference_key=sort_key(code) or "?", reference_code=code)
    return list(units.values_list("id", flat=True)[:2])
