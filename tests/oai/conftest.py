from datetime import timedelta

import pytest
from django.utils import timezone

from tests.search.conftest import invented  # noqa: F401


class Clock:
    """It stands still until a test lets time pass."""

    def __init__(self):
        self.time = timezone.now() + timedelta(seconds=5)

    def passes(self, seconds=10):
        self.time += timedelta(seconds=seconds)


@pytest.fixture
def clock(monkeypatch):
    clock = Clock()
    monkeypatch.setattr(timezone, "now", lambda: clock.time)
    return clock
