"""What the frame of the desk shows."""

from django import template
from django.template import Context

from portal.desk.menu import Section, menu

register = template.Library()


@register.simple_tag(takes_context=True)
def desk_menu(context: Context) -> list[Section]:
    return menu(context["request"]) if context.get("has_permission") else []
