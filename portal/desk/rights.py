"""The permissions that belong to no single model. `portal.models.Rights` declares them."""

PUBLISH = "portal.publish"
CHANGE_MANY = "portal.change_many"
MERGE = "portal.merge"
IMPORT = "portal.import_files"
UNDO = "portal.undo"
