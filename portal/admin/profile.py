"""The archive's name, look, contact and texts."""

import hashlib
from contextlib import suppress
from io import BytesIO
from typing import Any

from django import forms
from django.contrib import admin
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.html import format_html
from django.utils.translation import gettext_lazy as _
from lxml import etree
from PIL import Image

from portal.admin.conflicts import Recorded
from portal.models import Profile, ProfileTexts
from portal.presentation import Presentation

_LARGEST_LOGO = 1_000_000


def _image_type(data: bytes) -> str:
    with suppress(OSError, Image.DecompressionBombError):
        return Image.open(BytesIO(data), formats=["PNG", "JPEG", "WEBP", "GIF"]).get_format_mimetype() or ""
    with suppress(etree.XMLSyntaxError):
        root = etree.fromstring(data, etree.XMLParser(resolve_entities=False))
        return "image/svg+xml" if root.tag == "{http://www.w3.org/2000/svg}svg" else ""
    return ""


class ProfileForm(forms.ModelForm):
    new_logo = forms.FileField(
        label=_("New logo"), required=False, help_text=_("SVG, PNG, JPEG or WebP, up to 1 MB.")
    )
    without_logo = forms.BooleanField(label=_("Remove the logo"), required=False)
    website = forms.URLField(label=_("Website"), required=False, assume_scheme="https", max_length=200)

    class Meta:
        widgets = {"address": forms.Textarea({"rows": 4})}

    def clean_new_logo(self) -> bytes:
        upload = self.cleaned_data["new_logo"]
        data: bytes = upload.read(_LARGEST_LOGO + 1) if upload else b""
        if data and (len(data) > _LARGEST_LOGO or not _image_type(data)):
            raise forms.ValidationError(_("This is no SVG, PNG, JPEG or WebP image of up to 1 MB."))
        return data

    def save(self, commit: bool = True) -> Any:
        if (data := self.cleaned_data["new_logo"]) or self.cleaned_data["without_logo"]:
            self.instance.logo, self.instance.logo_type = data, _image_type(data) if data else ""
            self.instance.logo_digest = hashlib.sha256(data).hexdigest()[:16] if data else ""
        return super().save(commit)


class TextsInline(admin.StackedInline):
    model = ProfileTexts
    extra, max_num = 1, 4


@admin.register(Profile)
class ProfileAdmin(Recorded):
    form = ProfileForm
    inlines = [TextsInline]
    fields = ["colour", "present_logo", "new_logo", "without_logo", "address", "email", "phone", "website"]
    readonly_fields = ["present_logo"]

    @admin.display(description=_("Logo"))
    def present_logo(self, profile: Profile) -> str:
        address = Presentation(profile, "").logo_address
        return format_html('<img src="{}" alt="" height="48">', address) if address else "–"

    def has_add_permission(self, request: HttpRequest) -> bool:
        return super().has_add_permission(request) and not Profile.objects.exists()

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        """A list of one would only be in the way."""
        if profile := Profile.objects.first():
            return redirect("admin:portal_profile_change", profile.id)
        return redirect("admin:portal_profile_add")
