"""The names of the columns of a table of units."""

from formats import isad
from formats.tables.names import shared

OWN = {
    "row_key": "",
    "parent_row_key": "",
    "id": "ID_NR, VE-ID, scope id, VRZNG_ENHT_ID, legacy id, unit id, source id | ID, identifiant,"
    " identificativo",
    "parent_id": "PARENT_ID_NR, Eltern-ID, Vater-ID, übergeordnete ID, id parent, id du parent, id padre",
    "parent_code": "übergeordnete Signatur, Elternsignatur, parent Signatur, cote parente, cote du parent,"
    " cote supérieure, segnatura superiore, parent reference, parent reference code, Obersignatur",
    "parent": "übergeordnet, übergeordnete Einheit, übergeordnete Verzeichnungseinheit, übergeordnete VE,"
    " Eltern, Teil von, gehört zu, unité parente, fait partie de, unità superiore, padre, genitore,"
    " parent unit, part of",
    "path": "HIERARCHIE_PFAD, Hierarchiepfad, hierarchy path, chemin hiérarchique, percorso gerarchico",
    "reference_code": f"{shared.REFERENCE_CODE} | reference, Referenz, Sign, code, codice, identifier,"
    " neue Signatur, Signatur neu, codice identificativo",
    "title": f"{shared.TITLE} | Bezeichnung, Betreff, Name, nom, nome, denominazione, analyse, Kurztitel,"
    " Gegenstand",
    "level": "Stufe, Verzeichnungsstufe, Verz.-Stufe, Ebene, niveau, niveau de description, livello,"
    " livello di descrizione, level of description, description level, Hierarchiestufe, Hierarchieebene",
    "dates": f"Entstehungszeitraum, Entstehungszeit, unitdate, event dates, {shared.DATES}"
    " | Entstehungsdatum, Entstehungsjahr, date de création, dates de création, covering dates,"
    f" date of creation, creation date, {shared.VAGUE_DATES}",
    "start": f"Entstehungszeitraum von, event start dates, {shared.START}",
    "end": f"Entstehungszeitraum bis, event end dates, {shared.END}",
    "publishable": shared.PUBLISHABLE,
    "internal": shared.INTERNAL,
    "links": "",
}

_ELEMENTS = {
    "former_code": "Frühere Signaturen, Frühere Signatur, Alte Signaturen, Alte Signatur, Altsignatur,"
    " anciennes cotes, ancienne cote, segnature precedenti, segnatura antica, former reference code",
    "other_code": "Weitere Identifikatoren, autres identifiants, altri identificativi,"
    " alternative identifiers",
    "other_title": "Weitere Titel, Originaltitel, Untertitel, autres intitulés, altri titoli,"
    " alternate title",
    "extent": "Umfang, Laufmeter, lfm, Anzahl, Menge, importance matérielle, étendue, consistenza,"
    " extent and medium, Umfang (Menge und Abmessung), métrage, métrage linéaire, mètres linéaires,"
    " metri lineari, linear metres",
    "medium": "Trägermaterial, Material, support, supporto",
    "extent_description": "Umfang und äussere Beschreibung, Äussere Beschreibung, description physique,"
    " importance matérielle et description physique, consistenza e descrizione fisica, physical description",
    "container": "Behältnis, Schachtel, contenant, boîte, contenitore, scatola, box",
    "history": "Verwaltungsgeschichte oder biografische Angaben, Verwaltungsgeschichte, Biografische Angaben,"
    " Verwaltungsgeschichte/Biographische Angaben, histoire administrative ou notice biographique,"
    " histoire administrative, notice biographique, storia istituzionale o nota biografica,"
    " storia istituzionale, administrative history, biographical history",
    "archival_history": "Bestandsgeschichte, Bestandesgeschichte, Archivgeschichte,"
    " historique de la conservation, storia archivistica, custodial history",
    "acquisition": "Abgebende Stelle, Abliefernde Stelle, modalités d'entrée, service versant,"
    " modalità di acquisizione o versamento, modalità di acquisizione",
    "form": "Archivalienart, forme, forma, typologie, tipologia, type de document, document type",
    "content": "Form und Inhalt, Inhalt, Regest, présentation du contenu, contenu, ambiti e contenuto,"
    " contenuto, Beschreibung, description, descrizione, description du contenu, scope & content",
    "appraisal": "Bewertung und Kassation, Bewertung, évaluation tris et éliminations, valutazione e scarto",
    "accruals": "Neuzugänge, accroissements, incrementi previsti",
    "arrangement": "Ordnung und Klassifikation, Ordnung, mode de classement, criteri di ordinamento",
    "privacy": "Enthält Personendaten, Personendaten, Datenschutz, contient des données personnelles,"
    " données personnelles, protection des données, contiene dati personali, dati personali,"
    " protezione dei dati, personal data, privacy protection, has privacy protection",
    "publicity": "Öffentlich zugänglich, öffentlich, Öffentlichkeitsstatus, accessible au public, public,"
    " accessibile al pubblico, pubblico",
    "classification": "Klassifizierung, Klassifizierungskategorie, Vertraulichkeit, confidentialité,"
    " classificazione, confidentiality",
    "access_conditions": "Zugangsbestimmungen, Zugangsbedingungen, conditions d'accès,"
    " condizioni che regolano l'accesso, condizioni di accesso, access restrictions",
    "access_notes": "Anmerkungen zum Zugang, Rechtsstatus, Erforderliche Bewilligung, notes sur l'accès,"
    " statut juridique, note sull'accesso, legal status",
    "closure_period": "Schutzfrist in Jahren, Schutzfrist, Schutzfristdauer, Sperrfrist, délai de protection,"
    " Schutzfrist (Jahre), délai de protection (ans), délai de protection (années),"
    " termine di protezione (anni), closure period (years),"
    " délai de protection en années, termine di protezione in anni, termine di protezione, retention period",
    "closure_category": "Schutzfristkategorie, Schutzfristenkategorie, catégorie de délai de protection,"
    " categoria del termine di protezione",
    "closure_notes": "Anmerkungen zur Schutzfrist, notes sur le délai de protection,"
    " note sul termine di protezione",
    "closure_end": "Angegebenes Ende der Schutzfrist, Ende der Schutzfrist, Schutzfristende, Schutzfrist bis,"
    " Ablauf Schutzfrist, Sperrfristende, gesperrt bis, échéance indiquée du délai de protection,"
    " échéance du délai de protection, fin du délai de protection, scadenza del termine di protezione,"
    " scadenza indicata del termine di protezione, end of closure, closure ends, closed until",
    "reproduction": "Reproduktionsbestimmungen, conditions de reproduction, reproduction conditions,"
    " condizioni che regolano la riproduzione",
    "language": "Sprache und Schrift, Sprache/Schrift, Sprache, langue et écriture, langue,"
    " lingua e scrittura, lingua",
    "physical": "Physische Beschaffenheit, caractéristiques matérielles, caratteristiche materiali,"
    " Physische Beschaffenheit und technische Anforderungen",
    "finding_aids": "Findmittel, Findhilfsmittel, instruments de recherche, strumenti di ricerca",
    "originals": "Aufbewahrungsort der Originale, lieu de conservation des originaux,"
    " localizzazione degli originali",
    "copies": "Kopien und Reproduktionen, Kopien, copie, location of copies, Kopien bzw. Reproduktionen",
    "related_units": "Verwandte Verzeichnungseinheiten, Verwandtes Material, unités de description associées,"
    " sources complémentaires, unità di descrizione collegate, related material",
    "publications": "Veröffentlichungen, Literatur, bibliographie, bibliografia, bibliography,"
    " publication note",
    "note": shared.NOTE,
    "archivist_note": "Informationen zur Bearbeitung, notes de l'archiviste, nota dell'archivista",
    "rules": "Verzeichnungsgrundsätze, règles ou conventions, norme o convenzioni",
    "description_dates": "Datum der Verzeichnung, dates de la description, date della descrizione",
    "record_reference": "Referenz im Quellsystem, Aktenzeichen, référence dans le système d'origine,"
    " riferimento nel sistema d'origine",
    "aip_reference": "Archivinformationspaket, paquet d'informations archivé, pacchetto di archiviazione",
    "primary_locator": "Dateien, fichiers numériques, file digitali, digital object URI",
    "secondary_locator": "Technische Metadaten, métadonnées techniques, metadati tecnici",
    "properties": "Zusatzdaten, données complémentaires, dati aggiuntivi",
    "vendor_properties": "Daten für andere Software, données pour d'autres logiciels,"
    " dati per altri programmi",
    "embedded_xml": "Metadaten in einem anderen Schema, métadonnées dans un autre schéma,"
    " metadati in un altro schema",
}

ELEMENTS = {
    key: f"{element.label}, {_ELEMENTS.get(key, '')}" for key, element in isad.DESCRIPTION_ELEMENTS.items()
} | {
    # Values of `content` with that qualifier.
    "contains": "Enthält, contient, contiene",
    "includes": "Darin, comprend, include",
    # scopeArchiv's, which says "public" also of records that are still closed.
    "accessibility": "ZUGAENGLICHKEIT_NM, Zugänglichkeit, accessibilité, accessibilità",
}
