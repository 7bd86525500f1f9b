"""Language codes in one form, and the names of languages."""

import re
from functools import lru_cache

from formats.text import fold

_DISPLAY = ("en", "de", "fr", "it")

# Each row is "codes | English | German | French | Italian". The first code is the normal one: ISO 639-1
# where there is one. Those of ISO 639-2 follow, for terminology and for libraries.
_ROWS = [
    "de deu ger | German | Deutsch | allemand | tedesco",
    "fr fra fre | French | Französisch | français | francese",
    "it ita | Italian | Italienisch | italien | italiano",
    "rm roh | Romansh | Rätoromanisch | romanche | romancio",
    "en eng | English | Englisch | anglais | inglese",
    "la lat | Latin | Latein | latin | latino",
    "gsw | Swiss German | Schweizerdeutsch | suisse allemand | svizzero tedesco",
    "gmh | Middle High German | Mittelhochdeutsch | moyen haut allemand | alto tedesco medio",
    "goh | Old High German | Althochdeutsch | vieux haut allemand | alto tedesco antico",
    "nds | Low German | Niederdeutsch | bas allemand | basso tedesco",
    "fro | Old French | Altfranzösisch | ancien français | francese antico",
    "frm | Middle French | Mittelfranzösisch | moyen français | francese medio",
    "frp | Franco-Provençal | Frankoprovenzalisch | francoprovençal | francoprovenzale",
    "grc | Ancient Greek | Altgriechisch | grec ancien | greco antico",
    "ar ara | Arabic | Arabisch | arabe | arabo",
    "be bel | Belarusian | Belarussisch | biélorusse | bielorusso",
    "bg bul | Bulgarian | Bulgarisch | bulgare | bulgaro",
    "br bre | Breton | Bretonisch | breton | bretone",
    "bs bos | Bosnian | Bosnisch | bosnien | bosniaco",
    "ca cat | Catalan | Katalanisch | catalan | catalano",
    "cs ces cze | Czech | Tschechisch | tchèque | ceco",
    "cy cym wel | Welsh | Walisisch | gallois | gallese",
    "da dan | Danish | Dänisch | danois | danese",
    "el ell gre | Greek | Griechisch | grec | greco",
    "eo epo | Esperanto | Esperanto | espéranto | esperanto",
    "es spa | Spanish | Spanisch | espagnol | spagnolo",
    "et est | Estonian | Estnisch | estonien | estone",
    "eu eus baq | Basque | Baskisch | basque | basco",
    "fa fas per | Persian | Persisch | persan | persiano",
    "fi fin | Finnish | Finnisch | finnois | finlandese",
    "ga gle | Irish | Irisch | irlandais | irlandese",
    "he heb | Hebrew | Hebräisch | hébreu | ebraico",
    "hi hin | Hindi | Hindi | hindi | hindi",
    "hr hrv | Croatian | Kroatisch | croate | croato",
    "hu hun | Hungarian | Ungarisch | hongrois | ungherese",
    "hy hye arm | Armenian | Armenisch | arménien | armeno",
    "is isl ice | Icelandic | Isländisch | islandais | islandese",
    "ja jpn | Japanese | Japanisch | japonais | giapponese",
    "ka kat geo | Georgian | Georgisch | géorgien | georgiano",
    "ko kor | Korean | Koreanisch | coréen | coreano",
    "lb ltz | Luxembourgish | Luxemburgisch | luxembourgeois | lussemburghese",
    "lt lit | Lithuanian | Litauisch | lituanien | lituano",
    "lv lav | Latvian | Lettisch | letton | lettone",
    "mk mkd mac | Macedonian | Mazedonisch | macédonien | macedone",
    "nl nld dut | Dutch | Niederländisch | néerlandais | olandese",
    "no nor | Norwegian | Norwegisch | norvégien | norvegese",
    "oc oci | Occitan | Okzitanisch | occitan | occitano",
    "pl pol | Polish | Polnisch | polonais | polacco",
    "pt por | Portuguese | Portugiesisch | portugais | portoghese",
    "ro ron rum | Romanian | Rumänisch | roumain | rumeno",
    "ru rus | Russian | Russisch | russe | russo",
    "sh hbs | Serbo-Croatian | Serbokroatisch | serbo-croate | serbocroato",
    "sk slk slo | Slovak | Slowakisch | slovaque | slovacco",
    "sl slv | Slovenian | Slowenisch | slovène | sloveno",
    "sq sqi alb | Albanian | Albanisch | albanais | albanese",
    "sr srp | Serbian | Serbisch | serbe | serbo",
    "sv swe | Swedish | Schwedisch | suédois | svedese",
    "ta tam | Tamil | Tamil | tamoul | tamil",
    "tr tur | Turkish | Türkisch | turc | turco",
    "uk ukr | Ukrainian | Ukrainisch | ukrainien | ucraino",
    "yi yid | Yiddish | Jiddisch | yiddish | yiddish",
    "zh zho chi | Chinese | Chinesisch | chinois | cinese",
]
_CELLS = [(codes.split(), names) for codes, *names in (row.split(" | ") for row in _ROWS)]
_NAMES = {codes[0]: dict(zip(_DISPLAY, names, strict=True)) for codes, names in _CELLS}
_CODES = {fold(word): codes[0] for codes, names in _CELLS for word in [*codes, *names]} | {"und": ""}
_TAG = re.compile(r"([a-z]{2,3})(?:[-_][a-z0-9]+)*")


@lru_cache(maxsize=1 << 10)
def language_code(tag: str) -> str:
    """The normal code: "de" for de-CH, de_CH, deu, ger and Deutsch. One that is not listed stays.

    Empty for "und" (undetermined) and for what is neither a code nor a name.
    """
    folded = fold(tag.strip())
    if folded in _CODES:
        return _CODES[folded]
    match = _TAG.fullmatch(folded)
    return _CODES.get(match[1], match[1]) if match else ""


def language_name(tag: str, display: str = "en") -> str:
    """The language's name in the language `display`, else in English, else the tag as it is."""
    names = _NAMES.get(language_code(tag))
    return names.get(language_code(display), names["en"]) if names else tag
