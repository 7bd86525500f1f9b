"""Given names that records use for one another."""

from curation.naming.words import key_of

_ALIKE = """
    Johannes Johann Johans Hans Hannes Hensli
    Nikolaus Niklaus Niclas Klaus Claus
    Margarethe Margaretha Margareth Margrethe Margretha Margreth Margrit Greta Grete
    Elisabeth Elisabetha Elsbeth Elsa Else Lisbeth
    Katharina Katharine Kathrin Katrin
    Heinrich Heini Heinz
    Konrad Kunz Kuoni Cuonrat
    Ulrich Ueli Uli
    Rudolf Ruedi Rudi
    Friedrich Fritz
    Georg Jörg Jürg
    Burkhard Burkart Burkhart Burchard
    Werner Wernher
    Josef Sepp
    Jean Jehan
    Jeanne Jehanne
    Étienne Estienne
"""
_ROWS = [row.split() for row in _ALIKE.strip().splitlines()]

USUAL_FORM = {key_of(name): key_of(row[0]) for row in _ROWS for name in row}
"""From key to key."""
