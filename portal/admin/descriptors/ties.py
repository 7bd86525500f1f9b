"""References and relations in a descriptor's form. Each is edited from either of its two sides."""

from copy import copy
from typing import Any

from django import forms
from django.db.models import Q, QuerySet
from django.http import HttpRequest
from django.utils.functional import cached_property
from django.utils.text import capfirst
from django.utils.translation import gettext_lazy as _

from descriptors import hierarchy, sides
from descriptors.models import Reference, Relation, Role
from formats.records import ReferenceKind
from portal.admin.fields import text_fields
from portal.admin.forms import CarefulForm, DatedTieForm
from portal.admin.paging import PagedFormSet, PagedInline
from portal.desk.descriptors.picker import PicksDescriptors


class TieFormSet(PagedFormSet):
    """Its rows read from this descriptor, whichever side stores them."""

    model: Any

    def all_rows(self) -> QuerySet[Any]:
        return sides.ties_of(self.model, self.instance)

    def shown(self, rows: list[Any]) -> list[Any]:
        self._stored = {row.id: row for row in rows}
        turned = sides.seen_from(self.instance, rows)
        self._seen = {row.id: copy(row) for row in turned}
        return turned if self.is_bound else sides.without_echoes(turned)

    def candidates(self, values: dict[str, Any]) -> list[Any]:
        if not self.instance.id:
            return []
        with_target = Q(target=values["target_id"]) | Q(descriptor=values["target_id"])
        return sides.seen_from(self.instance, self.all_rows().filter(with_target))

    def add_fields(self, form: Any, index: int | None) -> None:
        super().add_fields(form, index)
        if "target" in form.fields:
            form.fields["target"].required = True
            form.fields["target"].widget.known = form.instance.target if form.instance.id else None

    def clean(self) -> None:
        super().clean()
        if self.instance.id and any(row.target_id == self.instance.id for row in self._entered()):
            raise forms.ValidationError(_("A descriptor cannot refer to itself."))

    def _entered(self) -> list[Any]:
        """The rows that are new or changed."""
        changed = [form for form in self.forms if form.has_changed() and form.is_valid()]
        return [form.instance for form in changed if not form.cleaned_data.get("DELETE")]

    def _outdated(self) -> list[Any]:
        """The rows that are changed or deleted, as they were."""
        return [self._seen[form.instance.id] for form in self.initial_forms if form.has_changed()]

    def save(self, commit: bool = True) -> list[Any]:
        for row in self._outdated():
            sides.echoes_of(row).delete()
        return super().save(commit)


class ReferenceFormSet(TieFormSet):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if not (self.is_bound or self.instance.id) and (broader := self.asked.get("broader")):
            self.extra, self.initial_extra = 1, [{"kind": ReferenceKind.BROADER.value, "target": broader}]

    def refusal_of(self, row: Reference) -> str:
        return _("The reference to “%(name)s” is there already.") % {"name": row.target}

    def clean(self) -> None:
        """A cycle can also come of two rows that are each harmless alone."""
        super().clean()
        if not (entered := self._entered()):
            return
        outdated, others = self._outdated(), {}
        for kind in ReferenceKind:
            stored = hierarchy.neighbours([self.instance.id or 0], kind, public=False).get(
                self.instance.id, ()
            )
            others[kind] = set(stored) - {row.target_id for row in outdated if row.kind == kind}
        for row in entered:
            others[row.kind].add(row.target_id)
        if hierarchy.would_cycle(
            self.instance.id, others[ReferenceKind.BROADER], others[ReferenceKind.NARROWER]
        ):
            raise forms.ValidationError(_("A descriptor cannot be broader than itself."))

    def save(self, commit: bool = True) -> list[Any]:
        """Rows are saved one by one, and a new one must not form a cycle with one that is about to go."""
        Reference.objects.filter(id__in=[row.id for row in self._outdated()]).delete()
        return super().save(commit)

    def save_existing(self, form: Any, obj: Reference, commit: bool = True) -> Reference:
        """Under a new id, since the history does not see a deleted row return under its old one."""
        saved = Reference.objects.create(descriptor=obj.descriptor, kind=obj.kind, target=obj.target)
        form.instance = saved
        return saved


class OffersRoles(PagedFormSet):
    def add_fields(self, form: Any, index: int | None) -> None:
        super().add_fields(form, index)
        if "role" in form.fields:
            form.fields["role"].choices = self._roles

    @cached_property
    def _roles(self) -> list[Any]:
        groups: dict[str, list[Any]] = {}
        for role in Role.objects.all():
            groups.setdefault(capfirst(role.get_category_display()), []).append((role.id, role.label))
        return [("", ""), *groups.items()]


class RelationFormSet(OffersRoles, TieFormSet):
    def save_existing(self, form: Any, obj: Relation, commit: bool = True) -> Relation:
        """With the same role and target it stays on its side, since its role may have no inverse."""
        if {"role", "target"}.isdisjoint(form.changed_data):
            stored: Relation = self._stored[obj.id]
            obj.descriptor, obj.role, obj.target = stored.descriptor, stored.role, stored.target
        else:
            obj.target_name = obj.target_identifier = ""
        obj.save()
        return obj


class ExternalFormSet(OffersRoles):
    @classmethod
    def get_default_prefix(cls) -> str:
        return "external"


class ExternalForm(DatedTieForm):
    def clean(self) -> dict[str, Any] | None:
        if not any(self.cleaned_data.get(name) for name in ("target_name", "target_identifier")):
            raise forms.ValidationError(_("Name the other side, or give its identifier or address."))
        return super().clean()

    class Meta:
        labels = {"target_name": _("Name"), "target_identifier": _("Identifier or address")}


class TieInline(PicksDescriptors, PagedInline):
    fk_name = "descriptor"
    formfield_overrides = text_fields(24)


class ReferenceInline(TieInline):
    model, form, formset = Reference, CarefulForm, ReferenceFormSet
    fields, adding = ["kind", "target"], _("Add a reference")


class RelationInline(TieInline):
    model, form, formset = Relation, DatedTieForm, RelationFormSet
    fields, adding = ["role", "target", "dates_text", "note"], _("Add a relation")


class ExternalInline(TieInline):
    model, form, formset = Relation, ExternalForm, ExternalFormSet
    fields = ["role", "target_name", "target_identifier", "dates_text", "note"]
    verbose_name_plural, adding = _("external relations"), _("Add an external relation")

    def get_queryset(self, request: HttpRequest) -> QuerySet[Relation]:
        return super().get_queryset(request).filter(target=None).select_related("role").order_by("id")
