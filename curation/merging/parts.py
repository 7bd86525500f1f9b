"""Move the loser's rows to the winner. They cease to be a file's, so its next import keeps them."""

from collections.abc import Hashable, Iterable
from typing import Any

from curation.merging.pair import Pair
from descriptors import hierarchy, overruled
from descriptors.headings import Resolver
from descriptors.models import (
    Heading,
    Identifier,
    Link,
    Name,
    Portrait,
    Reference,
    Relation,
    ResourceRelation,
)
from formats.languages import language_code
from formats.records import NameForm
from holdings.bulk import delete_rows


def move_links(pair: Pair) -> None:
    """Links keep their headings, so an export still gives each file's own words."""
    winner, loser = pair.ids
    Heading.objects.filter(descriptor_id__in=pair.ids).update(descriptor_id=winner, merged=True)
    Link.objects.filter(descriptor_id=loser).update(descriptor_id=winner)
    ResourceRelation.objects.filter(descriptor_id=loser).update(descriptor_id=winner, imported=False)


def move_ties(pair: Pair, resolver: Resolver) -> None:
    """Before `move_links`."""
    winner, loser = pair.ids
    references, relations = pair.ties_between()
    hierarchy.note_change(references)
    _drop([*references, *relations], resolver)
    for model in (Reference, Relation):
        said = {_statement(tie) for tie in model.objects.filter(descriptor_id=winner)}
        stated = model.objects.filter(descriptor_id=loser)
        _drop([tie for tie in stated if _statement(tie) in said], resolver)
        stated.update(descriptor_id=winner, imported=False)
        model.objects.filter(target_id=loser).update(target_id=winner)


def _statement(tie: Any) -> Hashable:
    target = tie.target_id or (tie.heading_id, tie.withheld)
    if isinstance(tie, Reference):
        return tie.kind, target
    words = None if tie.target_id else (tie.target_name, tie.target_identifier)
    return tie.role_id, target, words, tie.note, repr(tie.dates)


def _drop(ties: Iterable[Any], resolver: Resolver) -> None:
    for tie in ties:
        overruled.note(tie)
        resolver.release([tie.heading_id])
        delete_rows(type(tie).objects.filter(id=tie.id))


def move_names(pair: Pair, takes_its_name: bool) -> None:
    """A parallel name stays one if the winner has none in its language. All others become variants."""
    ours, theirs = (list(Name.objects.filter(descriptor_id=id)) for id in pair.ids)
    if takes_its_name:
        _exchange_preferred(ours, theirs)
    texts = {name.text for name in ours}
    languages = {language_code(name.language) for name in ours if name.form != NameForm.VARIANT}
    for name in theirs:
        if name.text not in texts:
            texts.add(name.text)
            stays_parallel = name.form == NameForm.PARALLEL and language_code(name.language) not in languages
            keeps_form = stays_parallel or name.form == NameForm.VARIANT
            form = {} if keeps_form else {"form": NameForm.VARIANT.value, "xml": ""}
            Name.objects.filter(id=name.id).update(descriptor_id=pair.winner.id, imported=False, **form)


def _exchange_preferred(ours: list[Name], theirs: list[Name]) -> None:
    one, other = (next(n for n in names if n.form == NameForm.PREFERRED) for names in (ours, theirs))
    for column in ("text", "key", "language", "xml"):
        values = getattr(other, column), getattr(one, column)
        for name, value in zip((one, other), values, strict=True):
            setattr(name, column, value)
            Name.objects.filter(id=name.id).update(**{column: value}, imported=False)


def move_identifiers(pair: Pair) -> None:
    """The loser's id in its file becomes one of the winner's other identifiers, so files still find it."""
    ours = Identifier.objects.filter(descriptor=pair.winner)
    if pair.winner.stand_in_key:  # Or it would show the fullest one that a file gives, in its place.
        ours.update(imported=False)
    held = {(i.value, i.scheme or pair.winner.agency * i.is_source_id) for i in ours}
    for identifier in Identifier.objects.filter(descriptor=pair.loser):
        scheme = identifier.scheme or pair.loser.agency * identifier.is_source_id
        if (identifier.value, scheme) not in held:
            Identifier.objects.filter(id=identifier.id).update(
                descriptor=pair.winner, scheme=scheme, is_source_id=False, imported=False
            )


def take_portrait(pair: Pair) -> None:
    delete_rows(Portrait.objects.filter(descriptor=pair.winner))
    Portrait.objects.filter(descriptor=pair.loser).update(descriptor=pair.winner)
