"""What a table holds, and each of its columns, by the names that people give them."""

import pytest

from formats.tables.header import find_header
from formats.tables.mapping import Mapping


@pytest.mark.parametrize(
    ("header", "expected"),
    [
        ("Cote;Intitulé;Dates;Niveau;Cote parente", "units: reference_code title dates level parent_code"),
        ("Segnatura;Titolo;Data;Livello;Unità superiore", "units: reference_code title dates level parent"),
        ("Reference;Title;Date(s);Level;Parent", "units: reference_code title dates level parent"),
        ("Sig.;Datum (Text);Schutzfrist (Jahre)", "units: reference_code dates closure_period"),
        ("Titel;Bemerkung (intern)", "units: title -"),
        ("Cote;Intitulé / analyse;Date de création", "units: reference_code title dates"),
        ("Titel/Inhalt;Entstehungszeitraum / Laufzeit;Enthält/Darin", "units: title dates contains"),
        ("Denominazione o titolo;Anno inizio;Anno fine", "units: title start end"),
        ("Titel/Inhalt;Titel;Bemerkung/intern;Signatur und Titel", "units: - title - -"),
        ("Titel;Umfang (MB);Umfang in lfm;Umfang (intern)", "units: title extent extent -"),
        ("Name, Vorname;Anno di nascita", "descriptors: name start"),
        ("ID;Titel;Ort", "units: id title places"),
        ("ID_NR;Ort;Breite;Länge", "descriptors: id name latitude longitude"),
        ("ID_NR;Deskriptor;Oberbegriff", "descriptors: id name broader"),
        ("Code;Begriff;Oberbegriff", "descriptors: id name broader"),
        ("ID;Name;Funktion", "descriptors: id name functions"),
        ("ID_NR;Name;Funktion;Geboren", "descriptors: id name functions start"),
        ("ID_NR;Nachname;Vorname;Ort", "descriptors: id name forename -"),
        ("Name;Koordinate E;Koordinate N", "descriptors: name east north"),
        ("Name;Koordinaten", "descriptors: name coordinates"),
        ("Nom;Est (MN95);Nord (MN95)", "descriptors: name east north"),
        ("Nome;Coordinata E;Coordinata N;Termine superiore", "descriptors: name east north broader"),
        ("Name;Breite (WGS84);Länge (WGS84)", "descriptors: name latitude longitude"),
        ("Cote;Descripteur;Fonction;Remarque;Dates", "links: reference_code descriptor function note dates"),
        ("ID;Deskriptor;Funktion", "links: unit_id descriptor function"),
        ("ID;Signatur;Deskriptor;Funktion", "links: - reference_code descriptor function"),
        ("VE-ID;Personen;Orte", "links: unit_id persons places"),
    ],
)
def test_the_header_tells_what_a_table_holds(header, expected):
    found = find_header([(1, header.split(";"))], Mapping())

    assert f"{found.layout.name}: {' '.join(column.field or '-' for column in found.columns)}" == expected
