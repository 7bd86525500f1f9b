"""Django's admin with our login, under every address that it has."""

from typing import Any

from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse


class DeskSite(admin.AdminSite):
    """It is made while the apps load, so it imports views late."""

    def login(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        from portal.desk.accounts.login import with_password

        return with_password(request)

    def get_urls(self) -> list[Any]:
        urls: list[Any] = super().get_urls()
        (shortcut,) = [url for url in urls if getattr(url, "name", "") == "view_on_site"]
        shortcut.callback = self.admin_view(self._view_on_site)
        return urls

    def _view_on_site(self, request: HttpRequest, content_type_id: str, object_id: str) -> HttpResponse:
        """Django's own looks into any table, for any of the staff."""
        from django.contrib.contenttypes import models, views

        for model, model_admin in self._registry.items():
            is_meant = str(models.ContentType.objects.get_for_model(model).id) == content_type_id
            if is_meant and model_admin.has_view_or_change_permission(request):
                return views.shortcut(request, content_type_id, object_id)
        raise PermissionDenied
