"""Words that simplemma lacks, or whose forms it gives to a rarer word."""


def _rows(text: str) -> dict[str, tuple[str, ...]]:
    """In "Pfrund:Pfründe,Pfründen" the dictionary word stands before its other forms."""
    rows = (row.partition(":") for row in text.split())
    return {word: (word, *filter(None, forms.split(","))) for word, _, forms in rows}


NOUNS = _rows(
    """
    Acher:Achers Akt:Akte,Akten Allmend:Allmenden Atlas:Atlanten Bär:Bären Beamter:Beamte,Beamten
    Gült:Gülten Hofstatt:Hofstätten Jucharte:Juchart,Jucharten Kilche:Kilchen Mütt:Mütts
    Pfrund:Pfründe,Pfründen Recht:Rechten Rodel:Rödel,Rödeln Schuld:Schulden Schuppose:Schupposen
    Seckel:Seckels Studium:Studien Twing:Twinge Typ:Typen Wuhr:Wuhre,Wuhren Zehnt:Zehnte,Zehnten
    Zelg:Zelge,Zelgen
    """
)
"""German ones, many of them Swiss or old. They have these forms besides those in the list."""

NOUN_OF = {form: noun for noun, forms in NOUNS.items() for form in forms}

CORRECTED = {
    language: {form: word for word, forms in _rows(text).items() for form in forms}
    for language, text in {
        "fr": "bail:baux monsieur:messieurs",
        "it": "alpe:alpi conto:conti lavoro:lavori",
        "en": "wife:wives life:lives leaf:leaves half:halves shelf:shelves person:people",
    }.items()
}
"""The dictionary word of each form, in place of the list's."""
