from typing import Any

import django.core.validators
from django.db import migrations, models

import holdings.access
import holdings.fields
import holdings.traits


def mark_all_trees(apps: Any, schema_editor: Any) -> None:
    alias, stale = schema_editor.connection.alias, apps.get_model("holdings", "StaleTree")
    tops = apps.get_model("holdings", "Unit").objects.using(alias).filter(parent=None)
    stale.objects.using(alias).bulk_create(
        [stale(top_unit_id=id) for id in tops.values_list("id", flat=True)]
    )


class Migration(migrations.Migration):
    dependencies = [
        ("holdings", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="ClosureCategory",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=200, unique=True, verbose_name="name")),
                (
                    "other_names",
                    models.TextField(
                        blank=True,
                        help_text="One to a line. Case, accents and punctuation do not matter.",
                        verbose_name="other names",
                    ),
                ),
                (
                    "years",
                    models.PositiveSmallIntegerField(
                        help_text="Years after the end of the file, unless a unit states its own.",
                        validators=[django.core.validators.MaxValueValidator(999)],
                        verbose_name="closure period",
                    ),
                ),
                (
                    "personal_data",
                    models.BooleanField(
                        default=False,
                        help_text="Descriptions are hidden until closure ends.",
                        verbose_name="holds personal data",
                    ),
                ),
                (
                    "after_death",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        help_text="Closure also lasts this long after each linked person died.",
                        null=True,
                        validators=[django.core.validators.MaxValueValidator(999)],
                        verbose_name="years after death",
                    ),
                ),
                (
                    "after_birth",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        help_text="For a person whose death is not known.",
                        null=True,
                        validators=[django.core.validators.MaxValueValidator(999)],
                        verbose_name="years after birth",
                    ),
                ),
                (
                    "without_life_dates",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        help_text="After the end of the file. If empty, such a file stays closed until an archivist decides.",
                        null=True,
                        validators=[django.core.validators.MaxValueValidator(999)],
                        verbose_name="years without life dates",
                    ),
                ),
                (
                    "only_shortens",
                    models.BooleanField(
                        default=False,
                        help_text="Closure never lasts longer than it would without life dates.",
                        verbose_name="life dates only shorten",
                    ),
                ),
                (
                    "functions",
                    models.TextField(
                        blank=True,
                        help_text="The keys of those links whose persons count. If empty, all but the creator.",
                        verbose_name="functions",
                    ),
                ),
            ],
            options={
                "verbose_name": "closure category",
                "verbose_name_plural": "closure categories",
                "ordering": ["name"],
            },
        ),
        migrations.CreateModel(
            name="StaleTree",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("top_unit_id", models.BigIntegerField()),
            ],
        ),
        migrations.AddField(
            model_name="unit",
            name="below",
            field=holdings.fields.TraitsField(blank=True, default=holdings.traits.Traits, editable=False),
        ),
        migrations.AddField(
            model_name="unit",
            name="lives",
            field=holdings.fields.LivesField(blank=True, default=list, editable=False),
        ),
        migrations.AddField(
            model_name="unit",
            name="traits",
            field=holdings.fields.TraitsField(blank=True, default=holdings.traits.Traits, editable=False),
        ),
        migrations.AddField(
            model_name="unit",
            name="within",
            field=holdings.fields.WithinField(blank=True, default=holdings.access.Within, editable=False),
        ),
        migrations.RunPython(mark_all_trees, migrations.RunPython.noop),
    ]
