from argparse import ArgumentParser
from typing import Any

from django.contrib.auth.models import User
from django.core.management import BaseCommand, CommandError
from django.utils import timezone

from portal.desk.accounts import tokens
from portal.desk.accounts.impatience import Busy


class Command(BaseCommand):
    help = "List, make or revoke an archivist's tokens for the REST API."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("username", metavar="USERNAME")
        task = parser.add_mutually_exclusive_group()
        task.add_argument("--make", metavar="NAME", help="print a new token; the name says what it is for")
        task.add_argument("--revoke", metavar="NAME", help="revoke the tokens of this name")
        task.add_argument("--revoke-all", action="store_true", help="revoke all of the account's tokens")
        parser.add_argument("--days", type=int, default=tokens.USUAL_DAYS, help="until a new token expires")

    def handle(self, *args: Any, **given: Any) -> None:
        if not (user := User.objects.filter(username=given["username"]).first()):
            raise CommandError(f'there is no account "{given["username"]}"')
        try:
            if given["make"] is not None:
                self.stdout.write(_made(user, given["make"], given["days"]))
            elif given["revoke_all"]:
                self.stdout.write(f"Tokens revoked: {tokens.revoke(user.tokens.all())}")
            elif (name := given["revoke"]) is not None:
                if not (count := tokens.revoke(user.tokens.filter(name=name))):
                    raise CommandError(f'{user} has no token "{name}"')
                self.stdout.write(f"Tokens revoked: {count}")
            else:
                for token in user.tokens.order_by("id"):
                    self.stdout.write(f"{token.name}\texpires {timezone.localdate(token.expires)}")
        except Busy as busy:
            raise CommandError(busy.messages[0]) from None


def _made(user: User, name: str, days: int) -> str:
    if not (user.is_active and user.is_staff):
        raise CommandError(f"{user} cannot log in at the desk, so a token would be of no use")
    form = tokens.TokenForm({"name": name, "days": days})
    if not form.is_valid():
        raise CommandError("; ".join(f"{field}: {errors[0]}" for field, errors in form.errors.items()))
    return tokens.make(user, **form.cleaned_data)
