"""How the archive presents itself."""

from django.conf import settings
from django.core.validators import RegexValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from portal.desk.accounts.models import Identity, SecondFactor, Token  # noqa: F401  Django looks here.


class Profile(models.Model):
    """There is one at most."""

    colour = models.CharField(
        _("colour"),
        max_length=7,
        blank=True,
        validators=[RegexValidator(r"\A#[0-9a-fA-F]{6}\Z", _("Write a colour as in #1f5a8a."))],
        help_text=_("As in #1f5a8a. Text in it is made darker or lighter, if it would be hard to read."),
    )
    logo = models.BinaryField(default=b"")
    logo_type = models.CharField(max_length=20, blank=True, editable=False)
    logo_digest = models.CharField(max_length=32, blank=True, editable=False)
    address = models.TextField(_("postal address"), blank=True)
    email = models.EmailField(_("email"), blank=True)
    phone = models.CharField(_("phone"), max_length=40, blank=True)
    website = models.URLField(_("website"), blank=True)

    class Meta:
        verbose_name = verbose_name_plural = _("name, look and contact")

    def __str__(self) -> str:
        return str(self._meta.verbose_name)


class ProfileTexts(models.Model):
    """In one language."""

    profile = models.ForeignKey(Profile, models.CASCADE, related_name="texts")
    language = models.CharField(_("language"), max_length=2, choices=settings.LANGUAGES)
    name = models.CharField(_("name of the archive"), max_length=200, blank=True)
    welcome = models.TextField(_("welcome on the home page"), blank=True)
    about = models.TextField(_("about the archive"), blank=True)
    visiting = models.TextField(_("reading room and opening hours"), blank=True)
    legal = models.TextField(_("legal notice and privacy"), blank=True)

    class Meta:
        verbose_name = verbose_name_plural = _("texts")
        constraints = [models.UniqueConstraint(fields=["profile", "language"], name="one_text_a_language")]

    def __str__(self) -> str:
        return self.get_language_display()


class Rights(models.Model):  # noqa: DJ008
    """It has no table, and only carries the permissions of `portal.desk.rights`."""

    class Meta:
        managed = False
        default_permissions = ()
        permissions = [
            ("publish", "Can publish and withdraw records"),
            ("change_many", "Can change many records at once"),
            ("merge", "Can merge descriptors"),
            ("import_files", "Can import files"),
            ("undo", "Can undo changes"),
        ]
