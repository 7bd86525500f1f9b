import django.core.validators
import django.db.models.deletion
from django.db import migrations, models

import holdings.fields


class Migration(migrations.Migration):
    dependencies = [
        ("descriptors", "0006_portraits"),
    ]

    operations = [
        migrations.AddField(
            model_name="thesaurus",
            name="hidden_fields",
            field=holdings.fields.KeysField(blank=True, default=list, editable=False),
        ),
        migrations.CreateModel(
            name="OwnField",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("label_en", models.TextField(blank=True, verbose_name="English")),
                ("label_de", models.TextField(blank=True, verbose_name="German")),
                ("label_fr", models.TextField(blank=True, verbose_name="French")),
                ("label_it", models.TextField(blank=True, verbose_name="Italian")),
                ("sort_number", models.IntegerField(default=1000, verbose_name="sort number")),
                (
                    "key",
                    models.CharField(
                        max_length=40,
                        validators=[
                            django.core.validators.RegexValidator(
                                "\\A[a-z][a-z0-9]*(_[a-z0-9]+)*\\Z",
                                "A key begins with a letter and has only a to z, digits and single underscores.",
                            )
                        ],
                        verbose_name="key",
                    ),
                ),
                (
                    "type",
                    models.CharField(
                        choices=[
                            ("text", "text"),
                            ("long-text", "long text"),
                            ("whole-number", "whole number"),
                            ("decimal", "decimal number"),
                            ("date", "date"),
                            ("yes-no", "yes or no"),
                            ("choice", "choice from a list"),
                            ("address", "web address"),
                        ],
                        default="text",
                        max_length=20,
                        verbose_name="type",
                    ),
                ),
                (
                    "choices",
                    models.TextField(
                        blank=True,
                        help_text="One on each line. To translate one, write: English | German | French | Italian",
                        verbose_name="choices",
                    ),
                ),
                (
                    "internal",
                    models.BooleanField(
                        default=False, help_text="Only archivists see it.", verbose_name="internal"
                    ),
                ),
                (
                    "hidden",
                    models.BooleanField(
                        default=False,
                        help_text="Nobody sees it, and its values are kept.",
                        verbose_name="hidden",
                    ),
                ),
                (
                    "thesaurus",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="own_fields",
                        to="descriptors.thesaurus",
                    ),
                ),
            ],
            options={
                "verbose_name": "own field",
                "verbose_name_plural": "own fields",
                "ordering": ["sort_number", "id"],
                "abstract": False,
                "constraints": [models.UniqueConstraint(fields=("thesaurus", "key"), name="own_field_key")],
            },
        ),
    ]
