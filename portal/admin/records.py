"""What the pages for units and for descriptors share."""

from typing import Any

from django.http import HttpRequest

from portal.admin.conflicts import Recorded
from portal.admin.fields import text_fields
from portal.admin.publishing import Publishing


class RecordAdmin(Recorded, Publishing):
    formfield_overrides = text_fields(90)
    show_full_result_count = False
    save_on_top = True

    def is_public(self, record: Any) -> bool:
        raise NotImplementedError

    def get_view_on_site_url(self, obj: Any = None) -> str | None:
        return obj.get_absolute_url() if obj and self.is_public(obj) else None

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        """Saving a descriptor has all its units indexed anew, which is too much for no change."""
        if not change or form.has_changed():
            super().save_model(request, obj, form, change)
