import time

import pytest

from tests.desk.accounts.door import PASSWORD
from tests.desk.conftest import member


@pytest.fixture
def vreni(db):
    """An invented editor with a password."""
    return member("editor", "vreni", PASSWORD)


@pytest.fixture
def wait(monkeypatch):
    """The clock stands still, except that `wait(60)` lets a minute pass."""
    now = [time.time()]
    monkeypatch.setattr(time, "time", lambda: now[0])
    return lambda seconds: now.__setitem__(0, now[0] + seconds)
