"""Django's admin with our login, under every address that it has."""

from typing import Any

from django.contrib import admin
from django.http import HttpRequest, HttpResponse


class DeskSite(admin.AdminSite):
    def login(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        from portal.desk.accounts.login import with_password  # It needs the apps to be loaded.

        return with_password(request)
