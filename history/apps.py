from django.apps import AppConfig
from django.db.backends.signals import connection_created
from django.db.models.signals import post_migrate, pre_migrate
from django.utils.translation import pgettext_lazy


class HistoryConfig(AppConfig):
    name = "history"
    verbose_name = pgettext_lazy("of changes", "History")

    def ready(self) -> None:
        from history import triggers

        connection_created.connect(triggers.after_connecting)
        pre_migrate.connect(triggers.before_migrating, sender=self)
        post_migrate.connect(triggers.after_migrating, sender=self)
