from argparse import ArgumentParser
from typing import Any

from django.contrib.auth.models import User
from django.core.management import BaseCommand, CommandError

from portal.desk.accounts import attempts, second_factor


class Command(BaseCommand):
    help = "Let an archivist log in again, after failed attempts or with a lost phone."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("username", metavar="USERNAME")
        parser.add_argument("--remove-second-factor", action="store_true", help="the password alone will do")

    def handle(self, *args: Any, **given: Any) -> None:
        if not (user := User.objects.filter(username=given["username"]).first()):
            raise CommandError(f'there is no account "{given["username"]}"')
        attempts.unlock(user)
        self.stdout.write(f"Forgot the failed attempts of {user}.")
        if given["remove_second_factor"]:
            had_one = second_factor.remove(user)
            self.stdout.write("Removed the second factor." if had_one else "There was no second factor.")
