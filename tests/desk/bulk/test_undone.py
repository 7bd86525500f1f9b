"""After an undo, every row and every export is as it was before."""

from itertools import combinations

import pytest
from django.db import connection
from django.urls import reverse

from curation import undoing
from curation.merging.merge import WouldCycle, merge
from curation.merging.pair import Pair
from descriptors.models import Descriptor, Link, Name, Reference, Relation
from descriptors.visibility import public_descriptors, public_links
from history.models import Change
from tests.desk.bulk.steps import apply, merged, replacing, updating
from tests.desk.bulk.test_merging import deliver_twins
from tests.history import states
from tests.ingest.deliveries import named
from tests.samples import authority

CHANGES = {
    "merge": lambda desk: merged(desk, named("Kern, Ida"), named("Amrein, Ida"), name="loser"),
    "replace in descriptors": lambda desk: apply(desk, replacing(desk, "descriptors", "in", "yn")),
    "replace in units": lambda desk: apply(desk, replacing(desk, "units", "f", "ff")),
    "update of units": lambda desk: apply(desk, updating(desk, "units", "publishable", "False")),
    "update of descriptors": lambda desk: apply(desk, updating(desk, "descriptors", "history", "Neu", "add")),
}


@pytest.mark.parametrize("change", CHANGES)
def test_export_after_the_undo_equals_the_one_before_the_change(desk, deliver, change):
    deliver_twins(deliver)
    before, count = (states.rows(), states.export()), Change.objects.count()
    CHANGES[change](desk)
    assert states.export() != before[1]
    assert (Change.objects.count(), states.latest().archivist) == (count + 1, desk.user)
    assert desk.get(reverse("desk:change", args=[states.latest().id])).status_code == 200
    desk.post(reverse("desk:change-undo", args=[states.latest().id]))
    assert (states.rows(), states.export()) == before


def test_loser_has_its_address_and_its_file_again_once_the_merge_is_undone(desk, client, deliver):
    kern, amrein = deliver_twins(deliver)
    merged(desk, kern, amrein)
    undoing.undo(states.latest())
    assert client.get(amrein.get_absolute_url()).status_code == 200
    assert deliver.authorities(authority("Amrein, Ida", "P2")).descriptors.changed == 1


def public_names():
    return set(Name.objects.filter(descriptor__in=public_descriptors()).values_list("text", flat=True))


def test_any_two_can_be_merged_without_losing_a_link_or_showing_more_and_be_parted_again(archive):
    states.fill()
    before, shown, links = states.rows(), public_names(), Link.objects.count()
    open_links = set(public_links().values_list("id", flat=True))
    sample = ["Verborgen, Vera", "Moser, Fritz", "Gohl, Anna", "Bauwerk", "Speicher"]
    refused = []
    for winner, loser in combinations(sample, 2):
        try:
            made = merge(Pair.of(named(winner), named(loser)), {"name": "loser"})
        except WouldCycle:
            refused.append(winner)
            continue
        connection.check_constraints()
        assert (Link.objects.count(), Descriptor.objects.filter(name__in=sample).count()) == (links, 4)
        assert public_names() <= shown
        assert set(public_links().values_list("id", flat=True)) == open_links
        assert all(
            tie.descriptor_id != tie.target_id for m in (Reference, Relation) for tie in m.objects.all()
        )
        undoing.undo(made)
        assert states.rows() == before
    assert refused == ["Bauwerk"]
