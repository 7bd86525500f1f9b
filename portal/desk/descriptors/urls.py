from django.urls import path

from portal.desk.descriptors import alike, picking, tree

urlpatterns = [
    path("picker/options/", picking.options, name="descriptor-options"),
    path("picker/new/", picking.new, name="descriptor-new"),
    path("alike/", alike.alike, name="descriptors-alike"),
    path("thesauri/branch/", tree.branch, name="thesaurus-branch"),
]
