"""The portrait in a descriptor's form."""

from hashlib import sha256
from typing import Any

from django import forms
from django.contrib import admin
from django.core.files.uploadedfile import UploadedFile
from django.urls import reverse
from django.utils.html import format_html
from django.utils.translation import gettext_lazy as _

from descriptors.models import Portrait
from portal.admin.fields import text_fields
from portal.admin.forms import CarefulForm
from portal.portraits.encoding import FORMATS, Unusable, encoded


class PortraitForm(CarefulForm):
    upload = forms.FileField(
        label=_("Picture"),
        required=False,
        help_text=_(
            "JPEG, PNG, TIFF, WebP or GIF. A small copy is kept, and is public while the descriptor is."
        ),
        widget=forms.FileInput({"accept": ",".join(f"image/{name.lower()}" for name in FORMATS)}),
    )

    def clean_upload(self) -> UploadedFile | None:
        upload: Any = self.cleaned_data["upload"]
        if not upload:
            if not self.instance.id:
                raise forms.ValidationError(_("Choose a picture."))
            return None
        try:
            small = encoded(upload)
        except Unusable as cause:
            raise forms.ValidationError(f"{upload.name}: {cause}") from None
        self.instance.image, self.instance.sha256 = small.image, sha256(small.image).hexdigest()
        self.instance.width, self.instance.height = small.width, small.height
        return upload  # type: ignore[no-any-return]


class PortraitInline(admin.StackedInline):
    model, form = Portrait, PortraitForm
    extra, template = 1, "desk/descriptors/portrait.html"
    fields = ["preview", "upload", "credit"]
    readonly_fields = ["preview"]
    formfield_overrides = text_fields(30)

    @admin.display(description=_("portrait"))
    def preview(self, portrait: Portrait) -> str:
        if not portrait.id:
            return ""
        address = reverse("admin:descriptors_descriptor_portrait", args=[portrait.descriptor_id])
        return format_html('<img src="{}" height="160" alt="{}">', address, portrait.descriptor)
