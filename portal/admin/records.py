"""What the pages for units and for descriptors share."""

from typing import Any

from django import forms
from django.http import HttpRequest

from portal.admin.conflicts import Recorded
from portal.admin.fields import text_fields
from portal.admin.publishing import Publishing


class RecordAdmin(Recorded, Publishing):
    formfield_overrides = text_fields(90)
    show_full_result_count = False

    def is_public(self, record: Any) -> bool:
        raise NotImplementedError

    def get_view_on_site_url(self, obj: Any = None) -> str | None:
        return obj.get_absolute_url() if obj and self.is_public(obj) else None

    def render_change_form(
        self, request: HttpRequest, context: dict[str, Any], *args: Any, **kwargs: Any
    ) -> Any:
        """For those who may only read, Django takes each value from the record and not from the form."""
        rows = [form for inline in context["inline_admin_formsets"] for form in inline.formset.initial_forms]
        for form in [context["adminform"].form, *rows]:
            for name in form.declared_fields.keys() & form.initial.keys():
                if not hasattr(type(form.instance), name):
                    setattr(form.instance, name, _as_shown(form, name))
        return super().render_change_form(request, context, *args, **kwargs)

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        """Saving a descriptor has all its units indexed anew, which is too much for no change."""
        if not change or form.has_changed():
            super().save_model(request, obj, form, change)


def _as_shown(form: Any, name: str) -> Any:
    """A value from a menu by its label."""
    value, field = form.initial[name], form.fields.get(name)
    if field and isinstance(field.widget, forms.Select) and isinstance(value, str):
        return dict(field.widget.choices).get(value, value)
    return value
