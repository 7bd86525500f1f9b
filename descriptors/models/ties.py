"""What ties a descriptor to units and to other descriptors."""

from django.db import models
from django.utils.translation import gettext_lazy as _

from descriptors.models.lists import Function, Role
from descriptors.models.records import Descriptor, Part
from formats.records import Kind, Mention, ReferenceKind
from holdings.fields import KeptField, MappingField, SortKeyField, SpansField
from holdings.models import ArchiveModel, Unit


class Heading(models.Model):
    """One way in which files name a descriptor, and the descriptor that it means as things stand.

    Links, references and relations from files keep their heading. So they can follow when a record
    arrives later, and an export can give back the file's own words. See `descriptors.headings`.
    """

    digest = models.BigIntegerField(unique=True)
    kind = models.CharField(max_length=20)
    name = models.TextField(blank=True)
    identifier = models.TextField(blank=True)
    source = models.TextField(blank=True)
    certainty = models.CharField(max_length=1)
    of_link = models.BooleanField()
    """A link needs a descriptor, so one stands in where no record fits. Other ties stay open."""
    descriptor = models.ForeignKey(Descriptor, models.CASCADE, null=True, related_name="headings")
    pinned = models.BooleanField(default=False)
    """Its record was changed by a file while it was tied. It stays tied if that took its name away."""
    merged = models.BooleanField(default=False)
    """An archivist has said what it means, by a merge. Only a record that replaces a stand-in moves it."""
    name_key = models.TextField(db_index=True, blank=True)
    identifier_key = models.TextField(db_index=True, blank=True)
    joined_key = models.TextField(db_index=True, blank=True)

    def __str__(self) -> str:
        return self.name or self.identifier

    @property
    def mention(self) -> Mention:
        return Mention(Kind(self.kind), self.name, self.identifier, self.source)


class Reference(Part):
    """A thesaurus reference, stored on the side that stated it and read from both."""

    descriptor = models.ForeignKey(Descriptor, models.CASCADE, related_name="references")
    kind = models.CharField(
        _("reference"),
        max_length=20,
        choices=[
            (ReferenceKind.BROADER.value, _("broader")),
            (ReferenceKind.NARROWER.value, _("narrower")),
            (ReferenceKind.SEE_ALSO.value, _("see also")),
        ],
    )
    target = models.ForeignKey(
        Descriptor, models.CASCADE, null=True, related_name="+", verbose_name=_("descriptor")
    )
    heading = models.ForeignKey(Heading, models.CASCADE, null=True, editable=False, related_name="+")
    withheld = models.BooleanField(default=False, editable=False)
    """As on a relation."""

    class Meta(Part.Meta):
        verbose_name = _("thesaurus reference")
        verbose_name_plural = _("thesaurus references")

    def __str__(self) -> str:
        return f"{self.get_kind_display()}: {self.target or self.heading}"


class Relation(Part):
    """The descriptor is <role> the target. The target's page shows it with the inverse role."""

    descriptor = models.ForeignKey(Descriptor, models.CASCADE, related_name="relations")
    role = models.ForeignKey(Role, models.PROTECT, related_name="+", verbose_name=_("role"))
    target = models.ForeignKey(
        Descriptor, models.CASCADE, null=True, blank=True, related_name="+", verbose_name=_("descriptor")
    )
    target_name = models.TextField(_("or a name outside"), blank=True)
    target_identifier = models.TextField(_("its identifier or address"), blank=True)
    note = models.TextField(_("note"), blank=True)
    dates = SpansField()
    heading = models.ForeignKey(Heading, models.CASCADE, null=True, editable=False, related_name="+")
    given_role = models.TextField(blank=True, editable=False)
    xml = models.TextField(blank=True, editable=False)
    withheld = models.BooleanField(default=False, editable=False)
    """Its words may tell of a hidden descriptor, so it is not shown while it has no target."""

    class Meta(Part.Meta):
        verbose_name = _("relation")
        verbose_name_plural = _("relations")

    def __str__(self) -> str:
        return f"{self.role} {self.target or self.target_name}"


class ResourceRelation(Part):
    """An authority record's word about a resource. It has a link while that is a unit of this archive."""

    descriptor = models.ForeignKey(Descriptor, models.CASCADE, related_name="resources")
    function = models.ForeignKey(Function, models.PROTECT, related_name="+")
    given_function = models.TextField(blank=True)
    identifier = models.TextField(blank=True)
    text = models.TextField(blank=True)
    note = models.TextField(blank=True)
    dates = SpansField()
    xml = models.TextField(blank=True)
    identifier_key = models.TextField(db_index=True, blank=True)
    text_key = SortKeyField(db_index=True)
    withheld = models.BooleanField(default=False)
    """It has no link, and yet fits a unit here, which may be a hidden one. So it is never shown."""

    def __str__(self) -> str:
        return self.text or self.identifier


class LinkRow(models.Model):
    """A row of a table of links. It has a link while it fits one unit. See `descriptors.link_rows`."""

    path = models.TextField(db_index=True)
    digest = models.BigIntegerField(db_index=True)
    unit_identifier = models.TextField(blank=True, db_index=True)
    reference_code = models.TextField(blank=True)
    reference_key = SortKeyField(db_index=True)
    unit_title = models.TextField(blank=True)
    record = models.TextField()
    """A `LinkRecord` as JSON."""
    kept = KeptField()
    overruled = models.BooleanField(default=False)
    """An archivist has changed or deleted its link, which the next import must not bring back."""

    def __str__(self) -> str:
        return self.reference_code or self.unit_identifier


class Link(ArchiveModel):
    """From an authority record if it has a resource, else from a file if it has a heading, else entered.

    That file is a table of links if it has a row, and otherwise its unit's own.
    """

    unit = models.ForeignKey(Unit, models.CASCADE, related_name="links", verbose_name=_("unit"))
    descriptor = models.ForeignKey(
        Descriptor, models.CASCADE, related_name="links", verbose_name=_("descriptor")
    )
    function = models.ForeignKey(Function, models.PROTECT, related_name="+", verbose_name=_("function"))
    note = models.TextField(_("note"), blank=True)
    dates = SpansField()
    internal = models.BooleanField(_("internal"), default=False)
    heading = models.ForeignKey(Heading, models.CASCADE, null=True, editable=False, related_name="+")
    resource = models.OneToOneField(
        ResourceRelation, models.CASCADE, null=True, editable=False, related_name="link"
    )
    row = models.OneToOneField(LinkRow, models.CASCADE, null=True, editable=False, related_name="link")
    given_function = models.TextField(blank=True, editable=False)
    attributes = MappingField()

    class Meta:
        verbose_name = _("link")
        verbose_name_plural = _("links")

    def __str__(self) -> str:
        return f"{self.function}: {self.descriptor}"
