"""The walk can fail: once the hidden records are published, it finds them."""

import pytest

from descriptors.models import Descriptor
from holdings.models import Unit
from registers.models import Object
from tests.leaks import planted
from tests.leaks.visits import VISITS
from tests.leaks.walking import Walk
from tests.search.asking import change

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("planted")]


def fill():
    planted.fill()
    for unit in Unit.objects.filter(hidden=True):
        unit.refresh_from_db()
        kept = {key: v for key, v in unit.description.items() if key not in ("privacy", "closure_period")}
        change(unit, publishable=True, description=kept)
    for record in [*Descriptor.objects.filter(publishable=False), *Object.objects.all()]:
        change(record, publishable=True)


def test_each_visit_that_names_a_record_or_a_word_notices_what_was_published():
    walk = Walk()
    asking = [visit for visit in VISITS if walk.values_for(visit)[1]]
    assert len(asking) > 50
    blind = [visit for visit in asking if not any(fault.startswith("leak") for fault in walk.faults(visit))]
    assert blind == []
