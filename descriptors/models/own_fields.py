"""A field that a thesaurus adds. Its values stand in the `description` of the descriptors."""

from django.core.validators import RegexValidator
from django.db import models
from django.utils.translation import get_language, gettext
from django.utils.translation import gettext_lazy as _

from descriptors.models.lists import Entry, Thesaurus
from formats.elements import Element, FieldType
from formats.isaar import OWN_AREA, OWN_KEY, OWN_PREFIX
from formats.roles import LANGUAGES
from holdings.models import ArchiveModel

YES, NO = "yes", "no"


class OwnField(Entry, ArchiveModel):
    thesaurus = models.ForeignKey(Thesaurus, models.CASCADE, related_name="own_fields")
    key = models.CharField(
        _("key"),
        max_length=40,
        validators=[
            RegexValidator(
                rf"\A{OWN_KEY}\Z",
                _("A key begins with a letter and has only a to z, digits and single underscores."),
            )
        ],
    )
    type = models.CharField(
        _("type"),
        max_length=20,
        default=FieldType.TEXT.value,
        choices=[
            (FieldType.TEXT.value, _("text")),
            (FieldType.LONG_TEXT.value, _("long text")),
            (FieldType.WHOLE_NUMBER.value, _("whole number")),
            (FieldType.DECIMAL.value, _("decimal number")),
            (FieldType.DATE.value, _("date")),
            (FieldType.YES_NO.value, _("yes or no")),
            (FieldType.CHOICE.value, _("choice from a list")),
            (FieldType.ADDRESS.value, _("web address")),
        ],
    )
    choices = models.TextField(
        _("choices"),
        blank=True,
        help_text=_("One on each line. To translate one, write: English | German | French | Italian"),
    )
    internal = models.BooleanField(_("internal"), default=False, help_text=_("Only archivists see it."))
    hidden = models.BooleanField(
        _("hidden"), default=False, help_text=_("Nobody sees it, and its values are kept.")
    )

    class Meta(Entry.Meta):
        verbose_name = _("own field")
        verbose_name_plural = _("own fields")
        constraints = [models.UniqueConstraint(fields=["thesaurus", "key"], name="own_field_key")]

    @property
    def element_key(self) -> str:
        return OWN_PREFIX + self.key

    @property
    def is_public(self) -> bool:
        return not (self.internal or self.hidden)

    @property
    def element(self) -> Element:
        """In the reader's language."""
        return Element(
            self.element_key,
            OWN_AREA,
            self.label,
            choices=self._choices(),
            wordings=self.wordings or None,
            type=FieldType(self.type),
            internal=self.internal,
        )

    @property
    def wordings(self) -> dict[str, list[str]]:
        """For each value that can be chosen, its words in the order of `LANGUAGES`. Some may be missing."""
        if self.type != FieldType.CHOICE:
            return {}
        lines = [[words.strip() for words in line.split("|")] for line in self.choices.splitlines()]
        return {next(filter(None, line)): line for line in lines if any(line)}

    def _choices(self) -> dict[str, str] | None:
        if self.type == FieldType.YES_NO:
            return {YES: gettext("Yes"), NO: gettext("No")}
        language = (get_language() or "")[:2]
        return {
            value: dict(zip(LANGUAGES, words, strict=False)).get(language) or value
            for value, words in self.wordings.items()
        } or None
