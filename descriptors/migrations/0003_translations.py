from itertools import groupby
from operator import itemgetter
from typing import Any

from django.db import migrations

import holdings.fields
from descriptors.labels import translations_among


def fill(apps: Any, schema_editor: Any) -> None:
    alias = schema_editor.connection.alias
    descriptors = apps.get_model("descriptors", "Descriptor").objects.using(alias)
    names = apps.get_model("descriptors", "Name").objects.using(alias)
    translated = names.filter(descriptor_id__in=names.filter(form="parallel").values("descriptor_id"))
    rows = translated.order_by("descriptor_id", "id").values_list("descriptor_id", "form", "language", "text")
    for id, own in groupby(rows, itemgetter(0)):
        descriptors.filter(id=id).update(translations=translations_among(row[1:] for row in own))


class Migration(migrations.Migration):
    dependencies = [("descriptors", "0002_link_rows")]

    operations = [
        migrations.AddField(
            model_name="descriptor",
            name="translations",
            field=holdings.fields.MappingField(blank=True, default=dict, editable=False),
        ),
        migrations.RunPython(fill, migrations.RunPython.noop),
    ]
