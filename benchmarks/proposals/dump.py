"""Write the archive in REPERTORIUM_HOME to standard output, as a `Sample` in JSON."""

import sys

import django
import msgspec

from benchmarks.proposals.sample import Sample, Tie


def read_sample() -> Sample:
    from curation import reading  # These need the apps to be loaded.
    from descriptors.models import Descriptor, Link

    links = Link.objects.order_by("id").values_list("unit_id", "descriptor_id", "heading__name")
    return Sample(
        list(reading.linkable_terms()),
        set(Descriptor.objects.exclude(stand_in_key=None).values_list("id", flat=True)),
        [unit for batch in reading.Holdings() for unit in batch],
        [Tie(unit, descriptor, words or "") for unit, descriptor, words in links],
    )


if __name__ == "__main__":
    django.setup()
    sys.stdout.buffer.write(msgspec.json.encode(read_sample()))
