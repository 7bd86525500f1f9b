"""The rights that these pages ask for. Any of their changes can alter what the public sees."""

from portal.desk import rights

CHANGING_MANY = (rights.CHANGE_MANY, rights.PUBLISH)
MERGING = (rights.MERGE, rights.PUBLISH, "descriptors.change_descriptor")
CHANGING = {"unit": "holdings.change_unit", "descriptor": "descriptors.change_descriptor"}
