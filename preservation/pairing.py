"""A finding aid belongs to the PREMIS file that lies where its pointers say.

Archives also put one delivery after another into the same folder, under the same names. So only what was read
last from a path is paired anew, and a pair stays.
"""

import posixpath
import re
from collections.abc import Collection, Mapping

from formats.digest import digest
from formats.text import bounded
from holdings.models import Source
from preservation.models import Pairing, Place, Pointer

_ARCHIVE = re.compile(r".*\.(zip|tar|tar\.(gz|bz2|xz)|t[gx]z|tbz2?)(?=/)", re.IGNORECASE)


def delivery_of(path: str) -> int:
    """Equal for the files of one ZIP or tar archive, else for those of one folder."""
    return digest(match[0] if (match := _ARCHIVE.match(path)) else posixpath.dirname(path))


def pair(documents: Mapping[Source, Collection[str]]) -> set[int]:
    """By the documents that each source's pointers name. Returns the packages that were paired."""
    found = [
        Pairing(source=source, package_id=place.package_id, path=place.path)
        for source, names in documents.items()
        for name in names
        if (place := Place.objects.filter(path=_path_of(name, source)).first()) and _is_free(place, source)
    ]
    return {pairing.package_id for pairing in Pairing.objects.bulk_create(found)}


def _path_of(document: str, source: Source) -> str:
    relative = document.removeprefix("file://").replace("\\", "/")
    return bounded(posixpath.normpath(posixpath.join(posixpath.dirname(source.path), relative)))


def _is_free(place: Place, source: Source) -> bool:
    here = Pairing.objects.filter(path=place.path)
    if here.filter(source=source).exists() or Source.objects.filter(path=source.path, id__gt=source.id):
        return False
    others = here.filter(package_id=place.package_id)
    taken = Pointer.objects.filter(
        unit__source__in=others.values("source"),
        object__package_id=place.package_id,
        key__in=Pointer.objects.filter(unit__source=source).values("key"),
    )
    return not (others.filter(source__path=source.path).exists() or taken.exists())
