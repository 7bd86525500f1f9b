"""The list of descriptors, and the one form in which all of a descriptor is edited."""

from portal.admin.descriptors import page  # noqa: F401  It registers the model.
