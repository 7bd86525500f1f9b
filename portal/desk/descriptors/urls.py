from django.urls import path

from portal.desk.descriptors import picking, tree

urlpatterns = [
    path("picker/options/", picking.options, name="descriptor-options"),
    path("picker/new/", picking.new, name="descriptor-new"),
    path("thesauri/branch/", tree.branch, name="thesaurus-branch"),
]
