"""A harvester that others wrote, against a running server."""

import pytest
from sickle import Sickle
from sickle.oaiexceptions import IdDoesNotExist, NoRecordsMatch

from portal.oai import verbs
from tests.archive import fresh_index
from tests.history.states import fill
from tests.search.asking import change, coded


def test_sickle_harvests_with_each_verb_and_learns_of_a_withdrawal(live_server, monkeypatch, clock):
    monkeypatch.setattr(verbs, "RECORDS_IN_A_PART", 3)
    monkeypatch.setenv("no_proxy", "*")
    with fresh_index():
        fill()
        getting, posting = (Sickle(f"{live_server.url}/oai", http_method=way) for way in ("GET", "POST"))

        assert getting.Identify().deletedRecord == "persistent"
        prefixes = [each.metadataPrefix for each in posting.ListMetadataFormats()]
        counts = {prefix: len(list(posting.ListRecords(metadataPrefix=prefix))) for prefix in prefixes}
        assert counts == {"oai_dc": 9, "xisadg": 4, "ead": 4, "eac-cpf": 2}
        spec = {each.setName: each.setSpec for each in getting.ListSets()}["A Nachlass Gohl"]
        titles = {
            r.metadata["title"][0]: r.header for r in getting.ListRecords(metadataPrefix="oai_dc", set=spec)
        }
        assert set(titles) == {"Nachlass Gohl", "Briefe", "Brief", "Pläne"}
        letter = getting.GetRecord(identifier=titles["Brief"].identifier, metadataPrefix="oai_dc")
        assert letter.metadata["contributor"] == ["Gohl, Anna"]
        with pytest.raises(IdDoesNotExist):
            getting.GetRecord(identifier=f"oai:localhost:unit/{coded('A 3').id}", metadataPrefix="oai_dc")

        clock.passes()
        news = {"metadataPrefix": "ead", "set": spec, "from": f"{clock.time:%Y-%m-%dT%H:%M:%SZ}"}
        with pytest.raises(NoRecordsMatch):
            getting.ListIdentifiers(**news)
        change(coded("A 1.1"), publishable=False)
        assert [h.identifier for h in getting.ListIdentifiers(**news) if h.deleted] == [
            letter.header.identifier
        ]
