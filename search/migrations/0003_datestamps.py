from typing import Any

from django.db import migrations, models

import holdings.fields


def build_anew(apps: Any, schema_editor: Any) -> None:
    """A rebuild gives each public record its first datestamp."""
    apps.get_model("search", "IndexState").objects.using(schema_editor.connection.alias).all().delete()


class Migration(migrations.Migration):
    dependencies = [
        ("search", "0002_fruitless_searches"),
    ]

    operations = [
        migrations.CreateModel(
            name="Datestamp",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "kind",
                    models.CharField(choices=[("unit", "Unit"), ("descriptor", "Descriptor")], max_length=10),
                ),
                ("record_id", models.BigIntegerField()),
                ("time", models.BigIntegerField()),
                ("digest", models.BigIntegerField(null=True)),
                ("group", models.TextField()),
                ("former_groups", holdings.fields.KeysField(blank=True, default=list, editable=False)),
                ("is_echo", models.BooleanField()),
                ("heads_group", models.BooleanField()),
                ("was_authority", models.BooleanField()),
                ("omits_words", models.BooleanField()),
            ],
            options={
                "default_permissions": (),
                "indexes": [
                    models.Index(fields=["record_id"], name="datestamp_record"),
                    models.Index(fields=["time", "id"], name="datestamp_time"),
                    models.Index(fields=["kind", "id"], name="datestamp_kind"),
                    models.Index(fields=["group", "id"], name="datestamp_group"),
                    models.Index(
                        condition=models.Q(("was_authority", True)), fields=["id"], name="datestamp_authority"
                    ),
                    models.Index(
                        condition=models.Q(("heads_group", True)), fields=["record_id"], name="datestamp_head"
                    ),
                    models.Index(
                        condition=models.Q(("omits_words", True)),
                        fields=["record_id"],
                        name="datestamp_omits",
                    ),
                ],
            },
        ),
        migrations.RunPython(build_anew, migrations.RunPython.noop),
    ]
