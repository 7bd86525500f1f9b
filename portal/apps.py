from django.apps import AppConfig
from django.contrib.auth import get_user_model, user_logged_in
from django.db.models.signals import m2m_changed, post_migrate


class PortalConfig(AppConfig):
    name = "portal"

    def ready(self) -> None:
        from portal.desk.accounts import groups, impatience

        post_migrate.connect(groups.install, sender=self)
        m2m_changed.connect(groups.admit_members, sender=get_user_model().groups.through)
        # Django's own receiver is connected later, and is passed over since its id is taken.
        user_logged_in.connect(impatience.note_login, dispatch_uid="update_last_login")
