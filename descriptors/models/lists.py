"""The three lists that an archive can extend: thesauri, functions and roles."""

from django.db import models
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from formats.isaar import KINDS
from formats.isad import AREAS
from formats.roles import LANGUAGES, Category
from holdings.fields import KeysField

KIND_CHOICES = [(kind.value, _(label)) for kind, label in KINDS.items()]


class Entry(models.Model):
    """A key for machines, and labels for people in four languages."""

    key = models.SlugField(_("key"), max_length=200, unique=True, allow_unicode=True)
    label_en = models.TextField(_("English"), blank=True)
    label_de = models.TextField(_("German"), blank=True)
    label_fr = models.TextField(_("French"), blank=True)
    label_it = models.TextField(_("Italian"), blank=True)
    sort_number = models.IntegerField(_("sort number"), default=1000)

    class Meta:
        abstract = True
        ordering = ["sort_number", "id"]

    def __str__(self) -> str:
        return self.label

    @property
    def labels(self) -> list[str]:
        return [label for language in LANGUAGES if (label := getattr(self, f"label_{language}"))]

    @property
    def label(self) -> str:
        """In the reader's language, else in the first that has one."""
        own: str = getattr(self, f"label_{(get_language() or '')[:2]}", "")
        return own or next(iter(self.labels), self.key)


class Thesaurus(Entry):
    kind = models.CharField(_("kind of its descriptors"), max_length=20, choices=KIND_CHOICES)
    hidden_fields = KeysField()
    """The keys of the elements of `formats.isaar` that it does without."""

    class Meta(Entry.Meta):
        verbose_name = _("thesaurus")
        verbose_name_plural = _("thesauri")


class Function(Entry):
    """In what capacity a descriptor is linked to a unit."""

    marc_code = models.CharField(_("MARC relator code"), max_length=3, blank=True)
    as_field = models.BooleanField(
        _("shown as a field"),
        default=False,
        help_text=_("Its links stand within a unit's description, and not in the list of descriptors."),
    )
    area = models.CharField(
        _("area of that field"),
        max_length=1,
        default="2",
        choices=[(key, _(label)) for key, label in AREAS.items()],
    )

    class Meta(Entry.Meta):
        verbose_name = _("function")
        verbose_name_plural = _("functions")


class Role(Entry):
    """What a descriptor is to the target of a relation."""

    inverse = models.ForeignKey(
        "self", models.PROTECT, null=True, blank=True, related_name="+", verbose_name=_("inverse role")
    )
    category = models.CharField(
        _("type"),
        max_length=20,
        default=Category.ASSOCIATIVE.value,
        choices=[
            (Category.HIERARCHICAL.value, _("hierarchical")),
            (Category.TEMPORAL.value, _("temporal")),
            (Category.FAMILY.value, _("family")),
            (Category.ASSOCIATIVE.value, _("associative")),
        ],
    )

    class Meta(Entry.Meta):
        verbose_name = _("role")
        verbose_name_plural = _("roles")
