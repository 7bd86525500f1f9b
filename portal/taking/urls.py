from django.urls import path, re_path

from portal.taking import collecting, hits, ordering, workbook
from portal.taking.downloads import FORMATS
from readingroom.models import Kind

_FILE = rf"download\.(?P<ending>{'|'.join(FORMATS)})"

urlpatterns = [
    path("workbook/", workbook.own_page, name="workbook"),
    path("workbook/collect/", collecting.collect, name="workbook-collect"),
    path("workbook/remove/", collecting.remove, name="workbook-remove"),
    path("workbook/notes/<id:id>/", workbook.write_note, name="workbook-note"),
    path("workbook/rename/", workbook.rename, name="workbook-rename"),
    path("workbook/share/", workbook.share, name="workbook-share"),
    path("workbook/withdraw/", workbook.withdraw, name="workbook-withdraw"),
    path("workbook/delete/", workbook.delete, name="workbook-delete"),
    path("workbook/shared/<slug:key>/", workbook.shared_page, name="shared-workbook"),
    re_path(rf"^workbook/{_FILE}$", workbook.download_own),
    re_path(rf"^workbook/shared/(?P<key>[-\w]+)/{_FILE}$", workbook.download_shared),
    re_path(rf"^search/{_FILE}$", hits.download_hits),
    *[path(f"order/{kind}/", ordering.order_form, {"kind": kind}, name=f"order-{kind}") for kind in Kind],
    path("order/status/<slug:key>/", ordering.status_page, name="order-status"),
]
