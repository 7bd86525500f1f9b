import pytest
from django.db import transaction

from search import indexer
from tests.archive import fresh_index


@pytest.fixture(scope="module")
def invented(request, django_db_setup, django_db_blocker):
    """What the module's function `fill` loads. Its tests need the mark `django_db`, and only read."""
    with django_db_blocker.unblock(), fresh_index(), transaction.atomic():
        request.module.fill()
        indexer.catch_up()
        yield
        transaction.set_rollback(True)
