"""What the word list does not say about the parts of German compounds."""

from search.words.lexicon import listed

SHORT = listed(
    """
    öl abt akt alm alp amt art axt bad bau bus bär dom ehe eid eis erz gas gau gut hag heu hof hut
    kuh kur los mai mut not ohr ort ost rad rat reh ruf see ski süd tag tal tat tee tod ton tor tür typ
    uhr weg zoo zug
    armut auto basis beben büro café chef club depot eisen etat fonds foto hagel haft hotel jazz kino klub
    korps leben leder leute matt milch musik photo post radio regen salon silo taxi team video vieh wagen
    stopp wärme wesen
    """
)
"""Nouns that would pass for abbreviations or names, having three letters or no plural but in -s."""

SHORTENED = listed(
    """
    adress aushilf birn eck end erb erd farb geschicht grenz hilf kirch kirsch kontroll kron lehr miet mühl
    münz pfarr reb sach schul seel sprach stimm straf tann tauf wett woll
    """
)
"""Nouns that lose their -e before another word."""

PARTICLES = listed(
    """
    alt neu hoch gross groß klein ober unter nieder frei fremd privat sonder innen aussen außen gesamt einzel
    binnen neben zwischen voll vize zwei drei vier
    """
)
"""Words before a noun that leave it its meaning: "Neubau" is a "Bau", but "Vorrat" is no "Rat"."""

NO_PARTS = listed(
    """
    schaft schaften ling lein chen heit keit lich isch ische ischen arisch ismus tion ionen ment ette
    elle ellen ende enden dung ikon ikons singen ringen dingen
    inter trans über durch gegen hinter wider wieder nach aber oder eine einer
    hard hardt hart bert mund helm schi
    """
)
"""Suffixes, prefixes and the ends of names that look like nouns. "Schiessplatz" has no "Schi"."""

ENDS_OF_NAMES = listed("art ente hall land not ort port rat sport tat tier ton tor")
"""Nouns that also end many French and English names."""

LANDSCAPE = listed("alp bad berg burg fall feld hof hut matt see tal wald")
"""Nouns that follow place names, though French, Italian or English may have the same letters."""

WHOLE = listed(
    """
    beileid bernstein bescheid buchstabe frankreich gegenstand grundlage hausrat hochzeit kamerad
    katarakt literat missetat mittwoch niederlage niederschlag osterreich solothurn unterhalt unterlage
    unternehmen unterricht unterschied untertan wolfgang
    """
)
"""Words that are not what their parts say."""

AFTER_NAMES = listed(
    """
    strasse gasse platz weg brucke haus kirche kapelle schule bahn stiftung archiv fonds denkmal quartier
    acker acher matte graben halde brunnen tunnel pass saal stube
    """
)
"""Words that follow names so often that whatever stands before them is taken for one."""
