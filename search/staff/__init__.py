"""The staff search, which also finds what the public must not see.

A second index holds only the units of which staff see more: hidden ones, and those with internal values or
links. So an archive that hides little indexes little twice. A search asks both, and merges the hits.
"""
