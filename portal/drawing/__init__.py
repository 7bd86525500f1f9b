"""A family tree or a line of succession, as boxes and lines. Pure functions.

graph (who is what to whom) -> selection (who is drawn, in which row) -> arrangement (where) -> layout
"""
