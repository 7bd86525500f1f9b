"""What the word list does not say about the parts of German compounds."""

from search.words.lexicon import listed

SHORT = listed(
    """
    aal abt akt alm alp amt art axt bad bau bus bär dom ehe eid eis erz fuß gas gau gut hag heu hof hut
    kuh kur los mai maß mut not ohr ort ost rad rat reh ruf see ski süd tag tal tat tee tod ton tor tür typ
    uhr weg zoo zug
    """
)
"""The nouns of three letters that can be parts."""

SHORTENED = listed(
    """
    adress birn eck end erd farb grenz hilf kirch kirsch kontroll kron lehr miet mühl münz pfarr sach schul
    seel sprach stimm straf tann wett woll
    """
)
"""Nouns that lose their -e before another word."""

ADJECTIVES = listed(
    "alt neu hoch gross groß klein ober unter nieder frei fremd privat sonder innen aussen außen"
)
"""Words before a noun that leave it its meaning: "Neubau" is a "Bau", but "Vorrat" is no "Rat"."""

NO_PARTS = listed(
    """
    schaft schaften ling lein chen heit keit haft lich isch ismus tion ionen innen ende enden ment ette
    über durch gegen hinter wider wieder nach aber oder eine einer
    hard hardt hart bert mund helm
    """
)
"""Suffixes, prefixes and the ends of given names that look like nouns."""

WHOLE = listed("bernstein")
"""Words that are not what their parts say."""

AFTER_NAMES = listed(
    """
    strasse gasse platz weg brucke haus kirche kapelle schule bahn stiftung archiv fonds denkmal quartier
    """
)
"""Words that follow names so often that whatever stands before them is taken for one."""
