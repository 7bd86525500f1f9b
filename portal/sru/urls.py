from django.urls import path, register_converter
from django.urls.converters import StringConverter

from portal.sru.views import endpoint


class SruConverter(StringConverter):
    """scopeQuery's server ignores case, and an installation stood at the root or below /query/."""

    regex = "(?i:(?:query/)?sru/?)"


register_converter(SruConverter, "sru")

urlpatterns = [
    path("sru", endpoint, name="sru"),
    path("<sru:spelling>", endpoint, name="sru-as-scopequery"),
]
