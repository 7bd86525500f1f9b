"""Editing through Django's admin."""

from django.contrib import admin
from django.utils.translation import gettext_lazy as _

from portal.admin import (  # noqa: F401  They register their pages.
    accounts,
    closure,
    descriptors,
    files,
    jobs,
    lists,
    orders,
    profile,
    proposals,
    registers,
    units,
)

admin.site.site_header = admin.site.site_title = _("Desk")
admin.site.enable_nav_sidebar = False  # The tables of links need the width.
