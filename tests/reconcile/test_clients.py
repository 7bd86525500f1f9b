"""A client that others wrote, against a running server."""

import numpy
import pandas
import pytest
from reconciler import reconcile, webutils

from tests.archive import fresh_index
from tests.reconcile.asking import fill, id_of


@pytest.mark.filterwarnings("ignore:The inplace keyword")
def test_reconciler_matches_a_tables_column_with_the_help_of_another(live_server, monkeypatch):
    monkeypatch.setenv("no_proxy", "*")
    monkeypatch.setattr(numpy, "NaN", numpy.nan, raising=False)  # The client is older than NumPy 2.
    table = pandas.DataFrame(
        [("Walter Baehler", "?"), ("Hans Meier", "1920"), ("Anna Roth", ""), ("Urs Zwahlen", "1900")],
        columns=["name", "born"],
    )
    # Its session keeps the connection open, which would outlive the server.
    with fresh_index(), webutils.http:
        fill()
        found = reconcile(
            table["name"],
            type_id="persons",
            property_mapping={"start": table["born"]},
            reconciliation_endpoint=f"{live_server.url}/reconcile",
        ).set_index("input_value")

    assert dict(found["id"].dropna()) == {
        "Walter Baehler": id_of("p1"),
        "Hans Meier": id_of("p3"),
        "Anna Roth": id_of("p5"),
    }
    assert list(found["match"]) == [True, True, False, False]
    assert set(found["type_id"].dropna()) == {"persons"}
