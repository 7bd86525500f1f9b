import shutil

import pytest

from benchmarks.scale.archive import Shape, write_accession, write_archive
from tests.installation import Installation
from tests.sips import saved, sip

SHAPE, ACCESSION = Shape(500), Shape(500, code="G")


@pytest.fixture(scope="session")
def prepared(tmp_path_factory):
    """A folder with a data folder that has been filled, as `before`, and with files yet to be imported."""
    folder = tmp_path_factory.mktemp("faults")
    write_archive(folder / "files", SHAPE)
    write_accession(folder / "all", SHAPE, ACCESSION)
    (folder / "accession").mkdir()
    for path in sorted((folder / "all").iterdir())[:6]:
        path.rename(folder / "accession" / path.name)
    saved(folder / "files/sip", sip({"plan.txt": b"Grundriss"}))
    Installation(folder / "home").run("ingest", folder / "files")
    shutil.copytree(folder / "home", folder / "before")
    return folder


@pytest.fixture
def site(prepared):
    """Always in the same place, since an index belongs to its folder."""
    shutil.rmtree(prepared / "home")
    shutil.copytree(prepared / "before", prepared / "home")
    return Installation(prepared / "home")
