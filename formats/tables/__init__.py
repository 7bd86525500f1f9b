"""Tables of units, descriptors and links, as CSV or XLSX.

`csvfile` and `workbook` give `sheets` of text. `header` finds what their columns hold, by `names` and the
user's `mapping`. `units`, `descriptors` and `links` turn a row into a record, and a record into cells.
"""
