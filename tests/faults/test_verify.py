"""`verify` finds each kind of fault, on either engine."""

import json
import random

import pytest
from django.core.management import CommandError, call_command

from descriptors.models import Link, Name
from holdings.models import Unit
from portal.verification import verify
from preservation import storage
from preservation.models import DigitalObject
from search import indexer
from search.engines import engine
from search.layout import UNITS
from tests.ingest.deliveries import coded, edit, take
from tests.samples import fonds, link, unit, write_units
from tests.sips import saved, sip


@pytest.fixture(autouse=True)
def filled(archive, tmp_path, settings):
    settings.MEDIA_ROOT = tmp_path / "stored"
    files = [unit("A 1", "Brief", links=[link("Gohl, Anna")]), unit("A 2", "Mündel", publishable=False)]
    take(write_units(tmp_path / "a.xml", fonds("A", "Gemeinde", *files)))
    take(saved(tmp_path / "sip", sip({"plan.txt": b"Grundriss"})))
    indexer.catch_up()


def found():
    return {(each.part, each.fault.partition(":")[0]): list(each.records) for each in verify()}


def test_sound_archive_has_no_fault_even_while_changes_wait_for_the_index(capsys):
    edit(coded("A"), title="Stadt")
    call_command("verify")
    assert capsys.readouterr().out == "Database, index and stored files agree.\n"


def test_changes_past_the_outbox_are_found_and_a_rebuild_mends_them():
    letter, ward, name = coded("A 1"), coded("A 2"), Name.objects.get(text="Gohl, Anna")
    Unit.objects.filter(id=letter.id).update(hidden=True)
    Unit.objects.filter(id=ward.id).update(hidden=False)
    assert found() == {
        ("index of units", "records missing"): [ward.id],
        ("index of units", "records that it should not have"): [letter.id],
        ("index of staff", "records missing"): [letter.id],
        ("index of staff", "records that it should not have"): [ward.id],
        ("index of descriptors", "records out of date"): [name.descriptor_id],
    }
    call_command("reindex", "--here")
    assert found() == {}

    Link.objects.filter(unit=letter).update(note="Entwurf")
    assert found() == {("index of units", "records out of date"): [letter.id]}


def test_wrong_line_of_ancestors_is_found():
    Unit.objects.filter(reference_code="A 1").update(path="")
    assert found() == {("database", "units with a wrong line of ancestors"): [coded("A 1").id]}


def test_changed_and_missing_files_are_named(capsys):
    item = DigitalObject.objects.exclude(stored="").get()
    with open(storage.path_of(item.stored), "wb") as file:  # noqa: PTH123
        file.write(b"Grundrisz")
    assert found() == {("files", "a stored file has changed"): [str(item)]}

    storage.default_storage.delete(f"{item.stored[:2]}/{item.stored}")
    with pytest.raises(CommandError, match="faults found: 1"):
        call_command("verify", "--json")
    assert json.loads(capsys.readouterr().out)["faults"][0]["fault"] == "a stored file is missing"


def test_missing_index_is_named_and_not_built():
    engine().drop(UNITS)
    assert (found(), indexer.is_built()) == (
        {("index", "it is missing, damaged or of another release"): []},
        False,
    )


@pytest.mark.parametrize("part", ["idx", "pos", "term", "fast", "fieldnorm", "json"])
@pytest.mark.parametrize("harm", ["flipped", "gone"])
def test_any_harm_to_a_file_of_tantivy_leads_to_a_rebuild(settings, part, harm):
    if settings.OPENSEARCH:
        pytest.skip("OpenSearch keeps its own files")
    path = min(settings.INDEX_FOLDER.glob(f"units-*/[!.]*.{part}"))
    data = bytearray(path.read_bytes())
    data[0 if part == "json" else random.Random(part).randrange(len(data) // 3)] ^= 1
    path.unlink()
    if harm == "flipped":
        path.write_bytes(data)

    assert not indexer.is_built()
    indexer.catch_up()
    assert found() == {}
