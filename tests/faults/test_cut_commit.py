"""A writer that dies between writing its files and naming them in meta.json."""

from search.clauses import AllOf
from search.engines.tantivy import TantivyEngine
from search.layout import Layout, Type

LAYOUT = Layout("notes", {"text": Type.TEXT})


def test_the_same_change_is_made_again_over_what_is_left(tmp_path):
    with TantivyEngine(tmp_path).rebuilding(LAYOUT, "notes-1") as writer:
        writer.add({"id": id, "text": "word"} for id in (1, 2, 3))
    meta = tmp_path / "notes-1" / "meta.json"
    before = meta.read_bytes()
    running = TantivyEngine(tmp_path)
    running.counts(LAYOUT, [AllOf()])

    with TantivyEngine(tmp_path).writing(LAYOUT) as dying:
        dying.remove([2])
    meta.write_bytes(before)
    with running.writing(LAYOUT) as writer:
        writer.remove([2])

    assert sorted(running.all_ids(LAYOUT, AllOf())) == [1, 3]
