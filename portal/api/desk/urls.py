from django.urls import path

from portal.api.desk import descriptors, imports, lists, rows
from portal.api.desk.tables import TABLES

app_name = "desk"

urlpatterns = [
    path("account/", lists.OwnAccount.as_view(), name="account"),
    path("keys/", lists.AllKeys.as_view(), name="keys"),
    path("units/", lists.UnitList.as_view(), name="units"),
    path("descriptors/", descriptors.DescriptorList.as_view(), name="descriptors"),
    path("descriptors/<id:id>/", descriptors.DescriptorDetail.as_view(), name="descriptor"),
    *[route for table in TABLES for route in rows.routes(table)],
    path("imports/", imports.ImportList.as_view(), name="imports"),
    path("imports/<uuid:id>/", imports.ImportDetail.as_view(), name="import"),
    path("imports/<uuid:id>/confirm/", imports.Confirmation.as_view(), name="confirm"),
]
