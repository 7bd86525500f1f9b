import pytest

from tests.examples import examples
from tests.search.asking import named


@pytest.mark.django_db
def test_examples_in_the_manual_answer_as_it_says(client, demo):
    walter = named("Bähler, Walter").id
    replies = [example.send(client) for example in examples("reconciliation.md", ID=walter)]
    assert {reply.status_code for reply in replies} == {200}
    manifest, batch, entities, types, properties, preview, proposed, extended, beacon = replies

    assert manifest.json()["versions"] == ["0.2"]
    best = {key: answer["result"][0] for key, answer in batch.json().items()}
    assert [(one["name"], one["score"], one["match"]) for one in best.values()] == [
        ("Bähler, Walter", 87, True),
        ("Marktgasse", 70, False),
    ]
    suggested = [reply.json()["result"][0]["name"] for reply in (entities, types, properties)]
    assert suggested == ["Stettler, Samuel", "Places", "Birth or beginning"]
    assert "Bähler, Walter" in preview.text
    assert "gnd" in proposed.text
    assert extended.json()["rows"][str(walter)]["end"] == [{"str": "1959"}]
    assert beacon.getvalue().startswith(b"#FORMAT: BEACON\n")
