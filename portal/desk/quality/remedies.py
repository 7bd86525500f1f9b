"""The forms for what no record's own form can mend."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, ClassVar

from django import forms
from django.utils.translation import gettext_lazy as _

from curation.quality import mending
from descriptors.link_rows import decode_record
from history.recording import Action, change
from holdings.models import Unit
from portal.admin.fields import Text
from portal.admin.publishing import guard
from portal.desk.descriptors.picker import DescriptorField, DescriptorPicker
from portal.desk.units.picker import UnitPicker

DROP, OUTSIDE = "drop", "outside"


class Remedy(forms.Form):
    """For one record of a list."""

    rights: ClassVar[list[str]]
    others: ClassVar[dict[str, Any]] = {DROP: _("Discard")}
    """The labels of the answers that need no field."""

    def __init__(self, record: Any, archivist: Any, data: Any = None) -> None:
        super().__init__(data, use_required_attribute=False)
        self.record, self.archivist = record, archivist
        if "descriptor" in self.fields:
            offers_new = archivist.has_perm("descriptors.add_descriptor")
            self.fields["descriptor"].widget = DescriptorPicker(offers_new=offers_new)

    def save(self) -> None:
        raise NotImplementedError

    def answer(self, other: str) -> None:
        with self.recorded(Action.EDIT, self.subject()):
            (mending.drop if other == DROP else mending.leave_outside)(self.record)

    def subject(self) -> object:
        return self.record.descriptor

    @contextmanager
    def recorded(self, action: Action, subject: object) -> Iterator[None]:
        with change(action, str(subject), self.archivist), guard(self.archivist):
            yield


def _unit_field() -> forms.Field:
    errors = {"invalid_choice": _("Choose a unit from the list.")}
    return forms.ModelChoiceField(
        Unit.objects.all(), label=_("Unit"), widget=UnitPicker, error_messages=errors
    )


class _Reference(Remedy):
    rights = ["descriptors.change_descriptor", "descriptors.change_reference"]
    descriptor = DescriptorField(label=_("Descriptor"))

    def save(self) -> None:
        with self.recorded(Action.EDIT, self.subject()):
            mending.aim(self.record, self.cleaned_data["descriptor"])


class _Relation(_Reference):
    rights = ["descriptors.change_descriptor", "descriptors.change_relation"]
    others = {OUTSIDE: _("It is outside the archive"), **Remedy.others}


class _Resource(Remedy):
    rights = ["descriptors.change_descriptor", "descriptors.add_link"]
    unit = _unit_field()

    def save(self) -> None:
        with self.recorded(Action.LINK, self.subject()):
            mending.link_resource(self.record, self.cleaned_data["unit"])


class _LinkRow(Remedy):
    rights = ["descriptors.add_link"]
    unit = _unit_field()
    descriptor = DescriptorField(label=_("Descriptor"))

    def subject(self) -> object:
        mention = decode_record(self.record.record).mention
        return mention.name or mention.identifier

    def save(self) -> None:
        with self.recorded(Action.LINK, self.cleaned_data["descriptor"]):
            mending.link_row(self.record, **self.cleaned_data)


class _Search(Remedy):
    rights = ["descriptors.change_descriptor", "descriptors.add_name"]
    descriptor = DescriptorField(label=_("Descriptor"))
    variant = Text(label=_("New variant of its name"), max_length=500)

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.initial["variant"] = self.record.words

    def save(self) -> None:
        with self.recorded(Action.EDIT, self.cleaned_data["descriptor"]):
            mending.add_variant(self.cleaned_data["descriptor"], self.cleaned_data["variant"])
        self.record.delete()

    def answer(self, other: str) -> None:
        """What visitors typed does not enter the history, which forgets nothing."""
        self.record.delete()


REMEDIES: dict[str, type[Remedy]] = {
    "resources": _Resource,
    "link-rows": _LinkRow,
    "relations": _Relation,
    "references": _Reference,
    "searches": _Search,
}
"""By the key of their list."""
