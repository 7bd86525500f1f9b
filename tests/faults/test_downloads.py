"""An XLSX download passes through a temporary file."""

import pytest
from lxml.etree import SerialisationError


@pytest.mark.django_db
@pytest.mark.usefixtures("demo")
def test_download_that_meets_a_full_disk_says_so(client, monkeypatch):
    def full(*_):
        raise SerialisationError("IO_ENOSPC")

    monkeypatch.setattr("portal.taking.sheets.as_xlsx", full)
    reply = client.get("/search/download.xlsx?q=Rechnung")
    assert (reply.status_code, "disk is full" in reply.text) == (503, True)
    assert "<h1>Not possible at the moment" in reply.text
