"""Write the objects of a package so that each keeps its id."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from django.db.models import QuerySet

from formats.premis.pointers import keys_of
from formats.premis.records import ObjectRecord
from holdings.bulk import batches, delete_rows, insert_rows, update_rows, with_fresh_ids
from preservation import storage, ties
from preservation.models import Concern, DigitalObject, Key, Package, Pointer


@dataclass(slots=True)
class Written:
    ids: dict[str, int] = field(default_factory=dict)
    """By identity."""
    tally: Counter[str] = field(default_factory=Counter)
    """Of "new", "changed", "unchanged" and "removed"."""


def distinct(names: Iterable[str]) -> list[str]:
    """A name that repeats gets a number."""
    seen: Counter[str] = Counter()
    result = []
    for name in names:
        seen[name] += 1
        result.append(name if seen[name] == 1 else f"{name} ({seen[name]})")
    return result


def write(package: Package, objects: Mapping[str, tuple[ObjectRecord, str]]) -> Written:
    """Each by its identity, with the hash of its stored bytes. The package's other objects go."""
    old = {item.identity: item for item in package.digital_objects.all()}
    new = dict(with_fresh_ids(DigitalObject, [identity for identity in objects if identity not in old]))
    ids = {identity: new.get(identity) or old[identity].id for identity in objects}
    changed = [i for i in objects if i in old and (old[i].record, old[i].stored) != objects[i]]
    gone = [item.id for identity, item in old.items() if identity not in objects]

    def row(identity: str) -> dict[str, object]:
        return {"id": ids[identity], "record": objects[identity][0], "stored": objects[identity][1]}

    insert_rows(DigitalObject, [row(i) | {"package_id": package.id, "identity": i} for i in new])
    update_rows(DigitalObject, [row(identity) for identity in changed])
    storage.release({old[identity].stored for identity in changed} - {""})
    for batch in batches(gone):
        remove(DigitalObject.objects.filter(id__in=batch))
    for batch in batches(ids[identity] for identity in changed):
        delete_rows(Key.objects.filter(object_id__in=batch))
    keys = [(ids[identity], key) for identity in [*new, *changed] for key in keys_of(objects[identity][0])]
    insert_rows(Key, [{"package_id": package.id, "object_id": id, "key": key} for id, key in keys])
    unchanged = len(objects) - len(new) - len(changed)
    return Written(ids, Counter(new=len(new), changed=len(changed), unchanged=unchanged, removed=len(gone)))


def remove(objects: QuerySet[DigitalObject]) -> None:
    storage.release(set(objects.exclude(stored="").values_list("stored", flat=True)))
    ties.untie(Pointer.objects.filter(object__in=objects))
    Concern.objects.filter(object__in=objects).update(object=None)
    delete_rows(Key.objects.filter(object__in=objects))
    delete_rows(objects)
