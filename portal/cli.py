"""The command `repertorium`."""

import gc
import os
import sys
from importlib.metadata import version
from io import TextIOWrapper

import django
from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line, load_command_class
from django.db import DatabaseError, InterfaceError, OperationalError

_OWN_COMMANDS = (
    *("ingest", "serve", "search", "export", "suggest"),
    *("reindex", "backup", "restore", "verify", "forget", "worker", "unlock", "token"),
)
_WITHOUT_DATA = {"help", "check", "migrate", "makemigrations", "showmigrations", "makemessages"}


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "portal.settings")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, TextIOWrapper):  # A terminal that lacks a letter must not end the command.
            stream.reconfigure(errors="backslashreplace")
    # By default Python looks for cycles after every 700 new objects, and an import makes millions.
    gc.set_threshold(50_000, 20, 20)
    command = sys.argv[1] if len(sys.argv) > 1 else "--help"
    if command in ("version", "--version"):
        print(version("repertorium"))
        return
    try:
        django.setup()
    except ImproperlyConfigured as error:
        sys.exit(f"repertorium: {error}")
    from holdings.disk import lack_of_room  # These need the apps to be loaded.
    from search.engines.base import Unavailable

    if command in ("--help", "-h"):
        print(_overview())
        return
    try:
        if command not in _WITHOUT_DATA and "--help" not in sys.argv:
            _prepare()
        execute_from_command_line()
    except Unavailable as cause:
        sys.exit(f"repertorium: searching is not possible now. {cause}")
    except KeyboardInterrupt:
        sys.exit(130)
    except BrokenPipeError:  # As after `| head`. Python would complain again when it closes the stream.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(141)
    except Exception as error:
        if reason := lack_of_room(error):
            sys.exit(f"repertorium: {reason}. Nothing that was stored is lost.")
        if type(error) in (DatabaseError, OperationalError, InterfaceError):
            sys.exit(_unusable(error))
        raise


def _prepare() -> None:
    from holdings.disk import lack_of_room  # These need the apps to be loaded.
    from portal import home

    try:
        home.prepare()
    except DatabaseError as error:  # Of any kind, such as a missing right to create tables.
        if lack_of_room(error):
            raise
        sys.exit(_unusable(error))


def _unusable(error: Exception) -> str:
    from holdings import soundness  # It needs the apps to be loaded.

    remedy = f". {soundness.REMEDY}" if soundness.comes_of_damage(error) else ""
    return f"repertorium: the database cannot be used: {error}{remedy}"


def _overview() -> str:
    return "\n".join(
        [
            "usage: repertorium COMMAND [--help]\n",
            *[f"  {name:<17}{load_command_class('portal', name).help}" for name in _OWN_COMMANDS],
            f"  {'createsuperuser':<17}Make an account for /desk/.",
            f"  {'help':<17}List Django's own commands too.",
            "\nData lives in the folder REPERTORIUM_HOME, by default ~/.repertorium.",
        ]
    )
