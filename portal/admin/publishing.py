"""Only those who may publish change what the public sees."""

from django.contrib import admin


class Publishing(admin.ModelAdmin):
    """For a model with the flag `publishable`."""
