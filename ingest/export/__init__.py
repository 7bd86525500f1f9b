"""Write the archive out in a standard format. Public data only, unless the hidden is asked for."""

from collections.abc import Callable, Iterator
from pathlib import Path

from ingest.export import authorities, concordance, marc, rico, skos, tables, units

EXPORTERS: dict[str, Callable[[Path, bool], Iterator[Path]]] = {
    "xisadg": units.export_xisadg,
    "ead": units.export_ead,
    "eac": authorities.export_eac,
    "eac2": authorities.export_eac2,
    "skos": skos.export_skos,
    "marc": marc.export_marc,
    "concordance": concordance.export_concordance,
    "rico": rico.export_rico,
    "csv": tables.export_csv,
}
"""Each takes the folder and whether to include what is hidden, and yields the files as it writes them."""
