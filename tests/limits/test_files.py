"""Files that are built to exhaust an import. One real process gets them all, with capped memory and time."""

import io
import json
import resource
import socket
import tarfile
import zipfile

import pytest

from tests.installation import Installation

UNIT = '<archivalDescription xmlns="ISADG"><identity><title>{}</title></identity></archivalDescription>'
EAD = "<ead><eadheader/><archdesc level='fonds'><did><unittitle>{}</unittitle></did></archdesc></ead>"
EAC = '<eac-cpf xmlns="urn:isbn:1-931666-33-4"><control>{}</control></eac-cpf>'
RDF = '<RDF xmlns="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><Description><value>{}</value></Description></RDF>'
MARC = '<collection xmlns="http://www.loc.gov/MARC21/slim"><record><leader>{}</leader></record></collection>'
PREMIS = (
    '<premis xmlns="http://www.loc.gov/premis/v3"><object><originalName>{}</originalName></object></premis>'
)
SIP = '<paket xmlns="http://bar.admin.ch/arelda/v4"><paketTyp>{}</paketTyp></paket>'
XML = {"xisadg": UNIT, "ead": EAD, "eac": EAC, "rdf": RDF, "marc": MARC, "premis": PREMIS, "sip": SIP}
LAUGHS = "".join(f'<!ENTITY e{n} "{f"&e{n - 1};" * 10 if n else "ha"}">' for n in range(12))
SECRET = "Geheimwort"
CAPS = {resource.RLIMIT_DATA: 1 << 30, resource.RLIMIT_CPU: 60}


def packed(**members):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return out.getvalue()


def tarred(name, data):
    out, entry = io.BytesIO(), tarfile.TarInfo(name)
    entry.size = len(data)
    with tarfile.open(fileobj=out, mode="w:gz") as archive:
        archive.addfile(entry, io.BytesIO(data))
    return out.getvalue()


def refused_files():
    """Each with words of the cause."""
    for name, frame in XML.items():
        yield f"deep-{name}.xml", frame.format("<a>" * 5000 + "</a>" * 5000), "nested more than"
        yield f"laughs-{name}.xml", f"<!DOCTYPE a [{LAUGHS}]>{frame.format('&e11;')}", "entities"
    for name in ("xisadg", "ead", "eac", "marc"):
        yield f"wide-{name}.xml", XML[name].format("<a/>" * 300_000), "one record may have 1 MB"
    yield "large.xml", UNIT.format("a") + " " * (5 << 20), "4 MB at most"
    yield "large.ttl", "@prefix a: <a:> .\n" + "a:a a:a a:a .\n" * 200_000, "2 MB at most"
    yield "large.csv", "Signatur;Titel\n" + "A;Brief\n" * 400_000, "2 MB at most"
    yield "deep.ttl", "@prefix a: <a:> .\na:a a:a " + "[ a:a " * 5000 + "a:a" + " ]" * 5000 + " .", "nested"
    blanks = packed(**{"a.xml": b" " * (20 << 20)})
    yield "bomb.zip", packed(**{f"{n}.zip": blanks for n in range(1000)}), "500 times its size"
    yield (
        "tars.zip",
        packed(**dict.fromkeys("abcdefgh", tarred("a", b" " * (30 << 20)))),
        "500 times its size",
    )
    for number, path in enumerate(["../a.xml", "a/../../a.xml", "/etc/a.xml", "..\\a.xml", "C:/a.xml"]):
        yield f"path-{number}.zip", packed(**{path: UNIT.format("a")}), "leads out of the archive"
    yield "path.tar.gz", tarred("../a.xml", UNIT.format("a").encode()), "leads out of the archive"


def pointing_files(address, secret):
    for number, target in enumerate([address, secret.as_uri(), secret.name]):
        for name, frame in XML.items():
            include = f'<include xmlns="http://www.w3.org/2001/XInclude" parse="text" href="{target}"/>'
            yield f"dtd-{name}-{number}.xml", f'<!DOCTYPE a SYSTEM "{target}">{frame.format(include)}'
            yield (
                f"entity-{name}-{number}.xml",
                f'<!DOCTYPE a [<!ENTITY e SYSTEM "{target}">]>{frame.format("&e;")}',
            )
            yield (
                f"parameter-{name}-{number}.xml",
                f'<!DOCTYPE a [<!ENTITY % e SYSTEM "{target}">%e;]>{frame}',
            )
        yield f"context-{number}.jsonld", json.dumps({"@context": target, "@id": "a:a"})
        yield (
            f"imports-{number}.ttl",
            f"@prefix owl: <http://www.w3.org/2002/07/owl#> .\n<a:a> owl:imports <{target}> .",
        )


@pytest.fixture(scope="module")
def outcome(tmp_path_factory):
    """The report and the stored bytes. It fails if anything has called its listener."""
    folder = tmp_path_factory.mktemp("limits")
    sizes = {"REPERTORIUM_RECORD_MEGABYTES": "1", "REPERTORIUM_WHOLE_FILE_MEGABYTES": "2"}
    site = Installation(folder / "home", REPERTORIUM_FILE_MEGABYTES="4", **sizes)
    (secret := folder / "secret.txt").write_text(SECRET)
    with socket.create_server(("127.0.0.1", 0)) as listener:
        files = [*refused_files(), *pointing_files(f"http://127.0.0.1:{listener.getsockname()[1]}/a", secret)]
        for name, data, *_ in files:
            (folder / name).write_bytes(data if isinstance(data, bytes) else data.encode())

        def cap():
            for kind, most in CAPS.items():
                resource.setrlimit(kind, (most, most))

        with site.start(
            "ingest", "--json", "--here", *[name for name, *_ in files], preexec_fn=cap
        ) as process:
            out, errors = process.communicate()
        assert (process.returncode, "Traceback" in errors) == (1, False), errors
        listener.setblocking(False)
        with pytest.raises(BlockingIOError):
            listener.accept()
    stored = b"".join(path.read_bytes() for path in site.home.glob("repertorium.sqlite3*"))
    return json.loads(out), stored


def test_each_is_refused_with_its_cause(outcome):
    causes = {each["file"].partition("/")[0]: each["cause"] for each in outcome[0]["refused"]}
    assert {
        name: causes.get(name) for name, _, words in refused_files() if words not in causes.get(name, "")
    } == {}


def test_no_address_or_file_that_a_file_names_is_opened(outcome):
    report, stored = outcome
    assert report["units"]["new"] > 0
    assert SECRET not in json.dumps(report) + stored.decode(errors="ignore")
