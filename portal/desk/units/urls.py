from django.urls import path

from portal.desk.units import linking, moving, picker, plan, publishing

urlpatterns = [
    path("plan/", plan.plan, name="plan"),
    path("plan/<id:id>/", plan.plan, name="plan-below"),
    path("units/options/", picker.options, name="unit-options"),
    path("units/link/", linking.link, name="link-units"),
    path("units/move/", moving.move, name="move-units"),
    path("units/publish/", publishing.publish, name="publish-units"),
    path("units/withdraw/", publishing.withdraw, name="withdraw-units"),
]
