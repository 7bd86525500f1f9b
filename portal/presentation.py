"""The archive's name, look, contact and texts, as a reader gets them."""

from dataclasses import dataclass

from django.conf import settings
from django.urls import reverse
from django.utils.translation import get_language

from portal.models import Profile

_TEXTS = ("name", "welcome", "about", "visiting", "legal")


@dataclass(frozen=True, slots=True)
class Presentation:
    profile: Profile
    name: str
    welcome: str = ""
    about: str = ""
    visiting: str = ""
    legal: str = ""

    @property
    def logo_address(self) -> str:
        digest = self.profile.logo_digest
        return reverse("logo", args=[digest]) if digest else ""

    @property
    def theme_address(self) -> str:
        colour = self.profile.colour
        return reverse("theme", args=[colour[1:].lower()]) if colour else ""

    @property
    def has_contact(self) -> bool:
        profile = self.profile
        return bool(profile.address or profile.email or profile.phone or profile.website)


def presentation() -> Presentation:
    """Each text is in the reader's language, else in the portal's own, else in any that has it."""
    profile = Profile.objects.defer("logo").first() or Profile()
    preferred = [(get_language() or "")[:2], settings.LANGUAGE_CODE]
    rows = sorted(
        profile.texts.order_by("id") if profile.id else [],
        key=lambda row: [row.language != code for code in preferred],
    )
    texts = {name: next((text for row in rows if (text := getattr(row, name))), "") for name in _TEXTS}
    return Presentation(profile, **texts | {"name": texts["name"] or settings.ARCHIVE_NAME})
