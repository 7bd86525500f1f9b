from django.urls import path

from portal.desk.descriptors import alike, concordance, moving, picking, tree

urlpatterns = [
    path("picker/options/", picking.options, name="descriptor-options"),
    path("picker/new/", picking.new, name="descriptor-new"),
    path("alike/", alike.alike, name="descriptors-alike"),
    path("thesauri/", tree.page, name="thesauri"),
    path("thesauri/concordance/", concordance.download, name="concordance"),
    path("thesauri/move/<id:id>/", moving.move, name="descriptor-move"),
    path("thesauri/branch/", tree.branch, name="thesaurus-branch"),
]
