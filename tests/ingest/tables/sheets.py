"""Write invented tables, and import them."""

from openpyxl import Workbook

from holdings.models import Unit
from ingest.options import Options
from ingest.run import ingest
from tests.ingest.deliveries import take

FONDS = """Signatur;Titel;Stufe;Zeitraum
A 1;Bauamt;Bestand;1850-1900
A 1.1;Brücken;Dossier;um 1850
A 1.2;Öfen;Dossier;12.3.1848
"""


def write(deliver, text, name="table.csv"):
    path = deliver.folder / name
    path.write_bytes(text if isinstance(text, bytes) else text.encode())
    return path


def table(deliver, text, name="table.csv", **options):
    return take(write(deliver, text, name), **options)


def refusal(path, **options):
    (problem,) = ingest([path], Options(**options)).refusals
    return str(problem).removeprefix(str(path))


def warnings(report):
    return [f"row {warning.line}: {warning.cause}" for warning in report.warnings]


def workbook(deliver, name="table.xlsx", finish=None, **sheets):
    book = Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    if finish:
        finish(book)
    book.save(deliver.folder / name)
    return deliver.folder / name


def parents():
    return dict(Unit.objects.values_list("title", "parent__title"))


def texts(record, key):
    return [value.text for value in record.description[key]]
