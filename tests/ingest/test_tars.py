import gzip
import io
import tarfile
import zipfile

import pytest

from holdings.models import Unit
from ingest.run import ingest
from tests.ingest.deliveries import take
from tests.ingest.tables.sheets import FONDS, refusal, write

MEMBERS = {"./Bestände/a.csv": FONDS.encode(), "./b.csv": b"Signatur;Titel\nB;Schule", "./._b.csv": b"\0\5"}


def packed(compression="", members=MEMBERS):
    out = io.BytesIO()
    with tarfile.open(fileobj=out, mode=f"w:{compression}", format=tarfile.GNU_FORMAT) as tar:
        for name, content in members.items():
            member = tarfile.TarInfo(name)
            if isinstance(content, str):
                member.type, member.linkname = tarfile.SYMTYPE, content
                tar.addfile(member)
            else:
                member.size = len(content)
                tar.addfile(member, io.BytesIO(content))
    return out.getvalue()


@pytest.mark.parametrize("compression", ["", "gz", "bz2", "xz"])
def test_a_tar_archive_is_read_like_a_folder(deliver, compression):
    path = write(deliver, packed(compression), "delivery")

    report = take(path)

    assert [file.name for file in report.files] == [f"{path}/b.csv", f"{path}/Bestände/a.csv"]
    assert (Unit.objects.count(), take(path).units.unchanged) == (4, 4)


def test_a_tar_archive_may_lie_in_a_zip(deliver):
    with zipfile.ZipFile(deliver.folder / "outer.zip", "w") as archive:
        archive.writestr("inner.tgz", packed("gz"))

    assert take(deliver.folder).units.new == 4


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (packed()[:1024], "cut off"),
        (packed()[:1024] + b"x" + packed()[1025:], "damaged"),
        (packed("xz")[:-20], "ended before"),
        (packed("gz")[:-8] + bytes(8), "CRC"),
        (packed(members=MEMBERS | {"c.csv": "b.csv"}), '"c.csv" is a link'),
    ],
    ids=["cut", "header", "compression cut", "checksum", "link"],
)
def test_nothing_of_a_faulty_tar_archive_is_imported(deliver, content, cause):
    assert cause in refusal(write(deliver, content, "delivery.tar"))
    assert not Unit.objects.exists()


def test_a_tar_archive_that_would_fill_the_disk_is_refused(deliver):
    member = tarfile.TarInfo("a.xml")
    member.size = 1 << 32

    assert "times its size" in refusal(write(deliver, gzip.compress(member.tobuf()), "a.tar.gz"))


def test_a_compressed_file_beside_the_data_is_no_tar_archive(deliver):
    write(deliver, gzip.compress(b"log"), "log.gz")

    assert [file.status for file in ingest([deliver.folder]).files] == ["skipped"]
