"""Write events, agents and rights, and tie them to their objects, in the same file or in another."""

from collections import defaultdict
from collections.abc import Sequence

from django.db.models import Q

from formats.premis import records
from formats.premis.pointers import is_worldwide, key_of
from holdings.bulk import batches, delete_rows, insert_rows, update_rows, with_fresh_ids
from preservation.models import Concern, Key, Package, Place, Statement
from preservation.objects import distinct


def write(package: Package, new: Sequence[records.Statement]) -> None:
    """After the package's objects."""
    kinds = [str(record.__struct_config__.tag) for record in new]
    identities = distinct(f"{kind} {next(iter(r.names), '')}" for kind, r in zip(kinds, new, strict=True))
    ids = dict(package.statements.values_list("identity", "id"))
    ids |= with_fresh_ids(Statement, [identity for identity in identities if identity not in ids])
    delete_rows(Concern.objects.filter(statement__package=package))
    delete_rows(package.statements.all())
    own = defaultdict(list)
    for id, record in package.digital_objects.values_list("id", "record"):
        for key in {*map(key_of, record.names)}:
            own[key].append(id)

    rows, concerns = [], []
    for identity, kind, record in zip(identities, kinds, new, strict=True):
        row = {"id": ids[identity], "package_id": package.id, "identity": identity}
        rows.append(row | {"kind": kind, "record": record})
        keys = set() if isinstance(record, records.AgentRecord) else {*map(key_of, record.objects)}
        about = [(id, "") for id in {id for key in keys for id in own.get(key, [])}]
        elsewhere = [(None, key) for key in keys - own.keys()]
        concerns += [
            {"statement_id": row["id"], "object_id": id, "key": key} for id, key in about + elsewhere
        ]
    insert_rows(Statement, rows)
    insert_rows(Concern, concerns)


def tie(package: Package) -> None:
    """Across files: to the only such object in the same folder or ZIP, or to one with a worldwide id."""
    keys = Key.objects.filter(package=package).values("key")
    across = Concern.objects.exclude(key="").filter(Q(statement__package=package) | Q(key__in=keys))
    for batch in batches(list(across.values_list("id", "statement__package", "key", "object"))):
        found = defaultdict(set)
        answering = Key.objects.filter(key__in={row[2] for row in batch}, package__is_transfer=False)
        for key, owner, id in answering.exclude(object=None).values_list("key", "package", "object"):
            found[key].add((owner, id))
        deliveries = defaultdict(set)
        places = Place.objects.filter(
            Q(package__in=answering.values("package")) | Q(package__in={row[1] for row in batch})
        )
        for owner, delivery in places.values_list("package", "delivery"):
            deliveries[owner].add(delivery)
        rows = []
        for concern, origin, key, tied in batch:
            ids = [id for owner, id in found[key] if deliveries[owner] & deliveries[origin]]
            if not ids and is_worldwide(key):
                ids = [id for _, id in found[key]]
            # Where a later delivery has taken the folder over, what was tied stays.
            rows.append({"id": concern, "object_id": ids[0] if len(ids) == 1 else None if ids else tied})
        update_rows(Concern, rows)
