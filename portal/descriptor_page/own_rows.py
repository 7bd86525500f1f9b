"""The own fields of a thesaurus as rows of a descriptor's page."""

from descriptors.own_fields import shown_fields
from descriptors.own_values import worded
from portal.details import DescriptorDetails
from portal.pages.rows import Row, Shown, web_address


def own_rows(details: DescriptorDetails) -> list[Row]:
    rows = []
    for element in (field.element for field in shown_fields(details.listed.descriptor)):
        values = [
            Shown(worded(element, value.text), address=web_address(value.text), dates=value.dates)
            for value in details.description.get(element.key, [])
            if value.text
        ]
        rows.append(Row(element, values))
    return rows
