"""Invented transfers, handed over as the importer of eCH-0160 does."""

import hashlib
from io import BytesIO

import pytest

from formats.records import Value
from holdings.models import Source
from preservation.models import Pointer
from preservation.packages import PackageFile, store_files


@pytest.fixture
def stored_files(settings, tmp_path_factory):
    """Gives the contents of all files that the archive's storage holds."""
    settings.MEDIA_ROOT = folder = tmp_path_factory.mktemp("stored")
    return lambda: sorted(path.read_bytes() for path in folder.glob("*/*"))


def sent(path, content, **changes):
    given = {"checksum": hashlib.md5(content).hexdigest(), "algorithm": "MD5", **changes}
    return PackageFile(f"id{path}", path, open=lambda: BytesIO(content), **given)


def pointing(file, **properties):
    parts = [Value(file.path, {"origin": "//ordner/name + //datei/name"})]
    parts += [Value(text, {"key": key}) for key, text in properties.items()]
    return Value(attributes={"xpointer": f"premis.xml#xpointer({file.checksum})"}, parts=parts)


def hand_over(code, *files, **more):
    return store_files(Source.objects.get(reference_code=code), files, **more)


def files_of(code):
    """None for a pointer that is open."""
    pointers = Pointer.objects.filter(unit__reference_code=code).order_by("position")
    return [pointer.object and pointer.object.record.original_name for pointer in pointers]
