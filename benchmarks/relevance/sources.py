"""The real files that make the archive."""

import tarfile
from pathlib import Path

_LINKED = [
    "koenigsfelden",
    "ead/anf-notaries",
    "ead/anf-rico",
    "eac/anf-notaries",
    "eac/anf-rico",
    "skos/anf",
]
# What those lack: modern German, a thesaurus in several languages, and file names.
_ADDED = [
    "ead/german-ehri",
    "skos/ehri",
    "ech0160/SIP_20070923_arelda_v4/metadata.xml",
    "ech0160/SIP_20190415_2719_31_VersionRepraesentation_v1.2/metadata.xml",
    "ech0160/SIP_20210413_Beispiel_ReihenfolgeAnalogesDossier_v1.2/metadata.xml",
    "ech0160/SIP_20210413_FILES_mit_Mappen_v1.2/metadata.xml",
    "xisadg/ScopeBLOCKxIsadgAip.xml",
]
_VANDERBILT = "ead-bulk/vanderbilt.tar.xz"
_ENGLISH = [
    "BarthellEdward_MSS_0332.xml",
    "DelzellCharles_MSS_0105.xml",
    "DuncanEdgar_MSS_0124.xml",
    "GowthorpeMontague_MSS_0177.xml",
    "PamphletsWW2_MSS_0802.xml",
    "PeaceCorps_MSS_0328.xml",
]


def missing(corpus: Path) -> list[str]:
    return [name for name in [*_LINKED, *_ADDED, _VANDERBILT] if not (corpus / name).exists()]


def paths(corpus: Path, scratch: Path) -> list[Path]:
    """Unpacks the English finding aids into `scratch`."""
    with tarfile.open(corpus / _VANDERBILT) as packed:
        for member in packed:
            if (name := Path(member.name).name) in _ENGLISH and (file := packed.extractfile(member)):
                (scratch / name).write_bytes(file.read())
    return [*[corpus / name for name in _LINKED + _ADDED], *[scratch / name for name in _ENGLISH]]
