"""Point the thesaurus references of a table at its own rows, where they mean one."""

from collections import defaultdict

from formats.records import DescriptorRecord, Mention
from formats.tables.table import Table
from formats.text import name_key


def settle_references(table: Table, records: list[DescriptorRecord]) -> None:
    """With both id and name, a reference holds although other tables use that id, or that name."""
    by_id, by_name = defaultdict(list), defaultdict(list)
    for record in records:
        by_id[record.source_id].append(record)
        by_name[name_key(record.names[0].text)].append(record)
    for record in records:
        for reference in record.references:
            target = reference.target
            if "" != target.name != target.identifier != "":
                continue
            words = target.name or target.identifier
            # The town of Bern may stand below the canton of Bern.
            fitting = by_id.get(words) or [r for r in by_name.get(name_key(words), []) if r is not record]
            if len(fitting) == 1:
                reference.target = Mention(fitting[0].kind, fitting[0].names[0].text, fitting[0].source_id)
            elif fitting:
                field = reference.kind.replace("-", "_")
                table.warn(
                    record.line,
                    f'{table.place(field if field in table.columns else "broader_id")}"{words}" fits rows'
                    f" {fitting[0].line} and {fitting[1].line}, so the reference stays open. Use an id",
                )
