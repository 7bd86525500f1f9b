import pytest
from django.db import connection

from search.engines import engine
from search.engines.opensearch import OpenSearchEngine

pytestmark = [pytest.mark.servers, pytest.mark.django_db]


def test_the_other_tests_of_this_run_use_postgresql_in_a_linguistic_collation_and_opensearch():
    with connection.cursor() as cursor:
        cursor.execute("SELECT 'ä' < 'B'")
        assert (connection.vendor, type(engine()), cursor.fetchone()) == (
            "postgresql",
            OpenSearchEngine,
            (True,),
        )
