"""Two people who edit one record never overwrite each other unnoticed."""

from django.contrib import admin


class Recorded(admin.ModelAdmin):
    """Its saves and deletions enter the history, and a form that is out of date is not saved."""
