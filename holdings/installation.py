"""A token that keeps this database's queue and indexes apart from others on shared servers.

It is not stored in the database, or a staging copy would write into the indexes of the original.
"""

from functools import cache

from django.conf import settings
from django.db import connection

from formats.digest import short_digest


def installation_token() -> str:
    return settings.INSTALLATION or _of_this_database()


@cache
def _of_this_database() -> str:
    marks: list[object] = [str(connection.settings_dict["NAME"])]
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute(
                "SELECT oid, has_function_privilege('pg_control_system()', 'EXECUTE')"
                " FROM pg_database WHERE datname = current_database()"
            )
            marks = list(cursor.fetchone())
            if marks.pop():  # A standby that takes over has the same, and so keeps the indexes.
                cursor.execute("SELECT system_identifier FROM pg_control_system()")
                marks += cursor.fetchone()
    else:
        marks.append(settings.SECRET_KEY)
    return short_digest(marks)
