"""The sample archive keeps what its README promises."""

import pytest

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("demo")]


def test_demo_imports_without_a_warning_or_an_open_link(demo):
    assert (demo.units.new, demo.descriptors.new, demo.links.open, demo.warnings) == (175, 96, 0, [])


def test_demo_hides_its_three_personnel_files(client):
    assert client.get("/api/v1/units/").json()["count"] == 172
