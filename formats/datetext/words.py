"""The words of dates in German, French, Italian and English, and the sign that stands for each.

Words are written as `formats.text.fold` leaves them. A blank within one stands for blanks or full stops.
"""

from enum import StrEnum


class Sign(StrEnum):
    """One character for each kind of token, so that the shape of a date is a string to match.

    Full stop, comma, semicolon, slash and a hyphen without blanks stand for themselves.
    """

    YEAR = "Y"
    NUMBER = "N"
    """One or two digits."""
    ORDINAL = "O"
    ROMAN = "R"
    ROMAN_ORDINAL = "X"
    MONTH = "M"
    SEASON = "S"
    DECADE = "D"
    DECADE_WORD = "A"
    CENTURY = "H"
    CENTURY_WORD = "C"
    PART = "P"
    FRACTION = "F"
    COMMON_ERA = "E"
    CIRCA = "c"
    DOUBT = "?"
    BEFORE = "b"
    AFTER = "a"
    ONWARDS = "f"
    UNTIL = "u"
    """Joins two dates, or stands before one."""
    TO = "t"
    """Only joins two dates."""
    DASH = "d"
    BETWEEN = "w"
    AND = "&"
    UNDATED = "U"
    OPEN = "o"
    FILLER = " "
    OBSTACLE = "!"
    """Changes what a date means in a way that is not read."""
    UNKNOWN = "#"


BEGINNING, MIDDLE, END = range(3)

_PLAIN = {
    Sign.SEASON: "fruhling, fruhjahr, sommer, herbst, winter, printemps, ete, automne, hiver, primavera,"
    " estate, autunno, inverno, spring, summer, autumn, fall, ostern, paques, pasqua, easter, pfingsten,"
    " weihnachten, noel, natale, christmas",
    Sign.DECADE_WORD: "annees, anni",
    Sign.CENTURY_WORD: "jh, jhd, jhdt, jhdts, jhs, jht, jahrh, jahrhundert, jahrhunderts, s, siecle,"
    " siecles, sec, secc, secolo, secoli, saec, cent, century, centuries",
    Sign.COMMON_ERA: "n chr, nach christus, ap j c, apr j c, apres j c, d c, ad, a d, ce",
    Sign.CIRCA: "c, ca, cca, circa, zirka, um, etwa, gegen, ungefahr, wohl, vermutlich, wahrscheinlich,"
    " vers, env, environ, autour, probablement, verso, intorno, intorno al, attorno al, probabilmente,"
    " about, around, approx, approximately, probably",
    Sign.BEFORE: "vor, spatestens, avant, av, ante, prima del, prima di, before, pre, not after,"
    " nicht nach, au plus tard",
    Sign.AFTER: "nach, ab, seit, fruhestens, apres, depuis, a partir, dopo, dal, dall, dalla, post, after,"
    " since, from, not before, nicht vor, au plus tot",
    Sign.ONWARDS: "ff, onwards, onward",
    Sign.UNTIL: "bis, jusqu a, jusqu au, jusqu en, fino a, fino al, until, till, to, through, thru",
    Sign.TO: "a, au, al, all, alla",
    Sign.BETWEEN: "zwischen, zw, entre, tra, fra, between",
    Sign.AND: "und, u, oder, sowie, et, ou, e, ed, o, and, or",
    Sign.UNDATED: "s d, sd, s a, s l n d, o d, od, o dat, o j, oj, n d, nd, k a, keine angabe,"
    " keine angaben, kein datum, ohne datum, ohne jahr, ohne angabe, undatiert, undat, nicht datiert,"
    " unbekannt, datum unbekannt, sans date, sans dates, non date, non datee, non dates, non datees,"
    " date inconnue, inconnu, inconnue, aucune indication, senza data, non datato, non datata,"
    " data sconosciuta, sconosciuto, nessuna indicazione, sine dato, sine data, sine anno, undated,"
    " no date, no dates, not dated, unknown, date unknown, unknown date",
    Sign.OPEN: "heute, laufend, aujourd hui, nos jours, ce jour, oggi, present, today, ongoing",
    Sign.FILLER: "der, des, dem, den, das, im, am, in, von, vom, zum, jahr, jahre, jahren, jahres, anno,"
    " le, la, les, l, de, du, d, en, annee, il, lo, gli, di, del, dell, della, degli, nel, the, of, on,"
    " year, montag, dienstag, mittwoch, donnerstag, freitag, samstag, sonntag, lundi, mardi, mercredi,"
    " jeudi, vendredi, samedi, dimanche, lunedi, martedi, mercoledi, giovedi, venerdi, sabato, domenica,"
    " monday, tuesday, wednesday, thursday, friday, saturday, sunday",
    Sign.OBSTACLE: "v chr, vor chr, vor christus, vor christi, av j c, avant j c, a c, bc, b c, bce,"
    " fruher, spater, vorher, nachher, earlier, later, tot, tard, nicht, not, falsch, faux, wrong,"
    " h, ah, hijri",
}

# The first of each list has the value 1.
_COUNTED = {
    Sign.MONTH: [
        "januar, janner, jenner, jan, janvier, janv, gennaio, gen, genn, january",
        "februar, feber, hornung, feb, febr, fevrier, fev, fevr, febbraio, febb, february",
        "marz, maerz, mrz, mar, mars, marzo, march",
        "april, apr, avril, avr, aprile",
        "mai, maggio, mag, magg, may",
        "juni, jun, brachmonat, juin, giugno, giu, june",
        "juli, jul, heumonat, juillet, juil, juill, luglio, lug, july",
        "august, aug, aout, aoust, agosto, ago",
        "september, sep, sept, septembre, settembre, set, sett",
        "oktober, okt, weinmonat, octobre, oct, ottobre, ott, october",
        "november, nov, novembre",
        "dezember, dez, christmonat, decembre, dec, dicembre, dic, december",
    ],
    Sign.ORDINAL: [
        "erste, erstes, ersten, erster, premier, premiere, primo, prima, first",
        "zweite, zweites, zweiten, zweiter, deuxieme, second, seconde, secondo, seconda",
        "dritte, drittes, dritten, dritter, troisieme",
        "vierte, viertes, vierten, vierter, quatrieme, fourth",
    ],
    Sign.FRACTION: [
        "",
        "halfte, haelfte, halbjahr, moitie, semestre, half",
        "drittel, tiers",
        "viertel, quartal, quart, trimestre, quarter",
    ],
}

_ROMAN = "i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx xxi"
_ROMAN_ENDINGS = ("e", "eme", "er", "o")
_ITALIAN_CENTURIES = "duecento trecento quattrocento cinquecento seicento settecento ottocento novecento"
LAST = -1

_VALUED = {
    (Sign.PART, BEGINNING): "anfang, anfangs, anf, beginn, fruhes, fruhen, debut, inizio, inizi, early,"
    " beginning",
    (Sign.PART, MIDDLE): "mitte, milieu, mi, meta, mid, middle",
    (Sign.PART, END): "ende, spates, spaten, fin, fine, late, end",
    (Sign.ORDINAL, LAST): "letzte, letztes, letzten, dernier, derniere, ultimo, ultima, last",
    (Sign.ORDINAL, 3): "terzo, third",
    (Sign.ORDINAL, 4): "quarto",
}

AFTER_ORDINAL = {
    "c": (Sign.CENTURY_WORD, 0),
    "h": (Sign.FRACTION, 2),
    "meta": (Sign.FRACTION, 2),
    "terzo": (Sign.FRACTION, 3),
    "third": (Sign.FRACTION, 3),
    "quarto": (Sign.FRACTION, 4),
}
"""Words that mean something else there: "metà" is the middle, but "prima metà" the first half."""

ORDINAL_ENDINGS = frozenset(
    {"er", "re", "ere", "e", "eme", "me", "de", "nde", "st", "nd", "rd", "th", "o", "a", "te", "ten", "tes"}
)


def _words() -> dict[str, tuple[Sign, int]]:
    lists = {(sign, 0): words for sign, words in _PLAIN.items()}
    lists |= {(sign, n): words for sign, rows in _COUNTED.items() for n, words in enumerate(rows, 1)}
    table = {
        word: meaning
        for meaning, words in [*lists.items(), *_VALUED.items()]
        for word in words.split(", ")
        if word
    }
    for number, roman in enumerate(_ROMAN.split(), 1):
        table[roman] = (Sign.ROMAN, number)
        table |= {roman + ending: (Sign.ROMAN_ORDINAL, number) for ending in _ROMAN_ENDINGS}
    return table | {word: (Sign.CENTURY, n) for n, word in enumerate(_ITALIAN_CENTURIES.split(), 13)}


WORDS = _words()
