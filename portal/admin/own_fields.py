"""On the page of a thesaurus: hiding standard fields, and adding its own. No value is lost by either."""

from typing import Any

from django import forms
from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from descriptors.models import Descriptor, OwnField
from descriptors.own_fields import holders
from descriptors.own_values import fits
from formats.elements import FieldType
from formats.isaar import DESCRIPTION_ELEMENTS
from portal.admin.fields import Choices, Text, text_fields
from portal.admin.forms import CarefulForm

_MOST_NAMED = 5


class ThesaurusForm(CarefulForm):
    """A ModelAdmin that lists its fields must list `hide`."""

    hide = Choices(
        label=_("Hidden fields"),
        required=False,
        choices=[(key, _(element.label)) for key, element in DESCRIPTION_ELEMENTS.items()],
        help_text=_("They leave the form and the portal. Their values are kept."),
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.initial["hide"] = self.instance.hidden_fields
        labels = [gettext(e.label) for key, e in DESCRIPTION_ELEMENTS.items() if key in self.initial["hide"]]
        self.instance.hide = "; ".join(labels)  # Where Django looks, for those who only read.

    def clean(self) -> dict[str, Any] | None:
        if "hide" in self.cleaned_data:
            self.instance.hidden_fields = sorted(self.cleaned_data["hide"])
        return super().clean()


class OwnFieldForm(CarefulForm):
    choices = Text(
        label=_("Choices"),
        required=False,
        widget=forms.Textarea({"rows": 3, "cols": 60}),
        help_text=OwnField._meta.get_field("choices").help_text,
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if key := self.fields.get("key"):
            key.disabled = bool(self.instance.id)  # The values are stored under it.
            key.help_text = _("For files, such as altitude. It cannot be changed later.")

    def clean(self) -> dict[str, Any] | None:
        data = self.cleaned_data
        if not any(text for name, text in data.items() if name.startswith("label_")):
            raise forms.ValidationError(_("Give the field a label in at least one language."))
        if {"key", "type", "choices"} <= data.keys():
            wanted = OwnField(key=data["key"], type=data["type"], choices=data["choices"])
            if wanted.type == FieldType.CHOICE and not wanted.wordings:
                self.add_error("choices", _("List the choices, one on each line."))
            elif self.instance.thesaurus_id and (
                not self.instance.id or {"type", "choices"} & {*self.changed_data}
            ):
                self._check_values(wanted)
                if not (self.instance.id or data.get("internal") or data.get("hidden")):
                    _refuse_publishing(holders(self.instance.thesaurus_id, wanted.element_key))
        return super().clean()

    def _check_values(self, wanted: OwnField) -> None:
        """A new field may have values too: those that files or other thesauri have brought."""
        element = wanted.element
        stored = holders(self.instance.thesaurus_id, element.key).values_list("name", "description")
        misfits = [
            f"{name} (“{value.text[:40]}”)"
            for name, description in stored.order_by("sort_key").iterator()
            for value in description.get(element.key, [])
            if not fits(element, value.text)
        ]
        if misfits:
            text = gettext("Values that would not fit: %(count)d. Correct them first: %(names)s")
            raise forms.ValidationError(text % {"count": len(misfits), "names": _listed(misfits)})


class OwnFieldFormSet(forms.BaseInlineFormSet):
    def clean(self) -> None:
        super().clean()
        for form in self.initial_forms:
            field = form.instance
            if self.can_delete and form.cleaned_data.get("DELETE") and field.id:
                _refuse_deleting(field, holders(field.thesaurus_id, field.element_key))


class OwnFieldInline(admin.StackedInline):
    """Whoever may change a thesaurus may change its fields."""

    model, form, formset, extra = OwnField, OwnFieldForm, OwnFieldFormSet, 0
    fields = [
        ("key", "type", "sort_number"),
        ("label_en", "label_de"),
        ("label_fr", "label_it"),
        "choices",
        ("internal", "hidden"),
    ]
    formfield_overrides = text_fields(30)

    class Media:
        css = {"all": ["desk/own_fields.css"]}

    def has_view_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return request.user.has_perm("descriptors.view_thesaurus") or self.has_change_permission(request)

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return request.user.has_perm("descriptors.change_thesaurus")

    has_add_permission = has_delete_permission = has_change_permission


def _refuse_deleting(field: OwnField, filled: QuerySet[Descriptor]) -> None:
    if count := filled.count():
        text = gettext(
            "“%(field)s” cannot be deleted while it has values. Hide it, or empty it first."
            " Descriptors with a value: %(count)d (%(names)s)"
        )
        raise forms.ValidationError(text % {"field": field.label, "count": count, "names": _first(filled)})


def _refuse_publishing(filled: QuerySet[Descriptor]) -> None:
    if count := filled.count():
        text = gettext(
            "There are values for this key that only staff have seen. Add the field as internal, check them,"
            " and then clear that mark. Descriptors with a value: %(count)d (%(names)s)"
        )
        raise forms.ValidationError(text % {"count": count, "names": _first(filled)})


def _first(descriptors: QuerySet[Descriptor]) -> str:
    return _listed(list(descriptors.order_by("sort_key").values_list("name", flat=True)[: _MOST_NAMED + 1]))


def _listed(names: list[str]) -> str:
    return "; ".join(names[:_MOST_NAMED]) + (" …" if len(names) > _MOST_NAMED else "")
