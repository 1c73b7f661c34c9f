"""The book's one writer: it checks the sender's rights, applies a command, and commits it with its journal entry."""

import json
import logging
import os
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from datetime import UTC, datetime
from pathlib import Path
from typing import Self
from uuid import uuid4

from station.codec import decode, dumps, encode
from station.exchange import passwords
from station.exchange.backups import back_up, latest_backed_up
from station.exchange.box.kit import write_kits
from station.exchange.messages import closing_entry
from station.exchange.people import SignIn
from station.exchange.records import Credential, Purpose, Role, User
from station.exchange.requests import CLOCK, Actor, Command, Query, Receipt, View
from station.exchange.schema import TABLES
from station.exchange.state import State
from station.exchange.suspensions import LiftExpired, expired_measures
from station.market.refusal import Refusal
from station.market.rulebook import Rulebook
from station.storage import book_file
from station.storage.book import Book
from station.storage.journal import Entry

Clock = Callable[[], datetime]


def system_clock() -> datetime:
    return datetime.now(UTC)


class Exchange:
    def __init__(self, book: Book, clock: Clock = system_clock):
        self.book = book
        self.clock = clock
        self.listeners: list[Callable[[], None]] = []
        self._state = State(book)
        self._lock = threading.RLock()
        self._strangers: dict[str, Credential] = {}

    @classmethod
    def open(cls, path: Path, clock: Clock = system_clock) -> Self:
        exchange = cls(Book.open(path, TABLES), clock)
        try:
            with exchange.reading() as state:
                if not state.book.head().number:
                    raise book_file.damaged(path, "journal vide")
                exchange._now(state.rules)
                exchange._finish_backup()
        except BaseException:
            exchange.close()
            raise
        return exchange

    @classmethod
    def create(
        cls, path: Path, founding: Command, founder: User, rules: Rulebook, clock: Clock = system_clock
    ) -> Self:
        """The file appears only once its first entry is accepted, so a refusal or a kill leaves none."""
        check_absent(path)
        draft = cls(Book.scratch(TABLES), clock)
        try:
            draft._record(founding, founder, "", uuid4().hex, rules)
            draft.book.copy_to(path)
        except (OverflowError, UnicodeEncodeError):
            raise _unstorable() from None
        finally:
            draft.close()
        return cls.open(path, clock)

    def close(self) -> None:
        with self._lock:
            self.book.close()

    @contextmanager
    def reading(self) -> Iterator[State]:
        """The state, under the lock, with the book's own faults turned into refusals."""
        with self._lock:
            try:
                yield self._state
            except book_file.SqliteError as error:
                self._state.forget()
                raise book_file.explain(self.book.path, error) from None
            except (OverflowError, UnicodeEncodeError):
                raise _unstorable() from None

    def sign_in(self, login: str, password: str, station: str) -> User:
        login = login.strip().casefold()[:64]
        with self.reading() as state:
            user, credential = state.all(User).get(login), state.all(Credential).get(login)
            if user and not credential and state.market.purpose is not Purpose.REAL:
                return self.user(login)
            credential = credential or self._strangers.get(login) or Credential(login, "")
            passwords.check_not_delayed(credential, self.clock())
        # The slow hash runs outside the lock, so that a sign-in delays no order.
        accepted = passwords.matches(password, credential.digest)
        with self.reading() as state:
            if user and credential.digest:
                # Tries made side by side must not outrun the delay.
                passwords.check_not_delayed(state.all(Credential)[login], self.clock())
                self._record(SignIn(accepted), user, station, uuid4().hex, state.rules)
            elif len(self._strangers) < 10_000:
                self._strangers[login] = replace(
                    credential, failures=credential.failures + 1, failed_at=self.clock()
                )
            if not accepted:
                raise Refusal("wrong_password", "Identifiant ou mot de passe incorrect.", field="password")
            return self.user(login)

    def submit(self, login: str, station: str, command: Command, command_id: str, phase: str = "") -> Receipt:
        """A command sent again under its id gets its first receipt, and changes nothing.

        With the mark of the `phase` that its sender saw, it is refused once that phase is over.
        """
        self.tick()
        with self.reading() as state:
            user = self.user(login)
            if earlier := state.one(Entry, command_id=command_id):
                if (earlier.author, earlier.command, earlier.arguments) != (login, *_as_journalled(command)):
                    raise Refusal("id_reused", "Cet identifiant a déjà servi à une autre instruction.")
                return decode(Receipt, json.loads(earlier.receipt))
            self._check_role(user, command.roles)
            if phase and phase != state.phase_mark:
                raise Refusal(
                    "phase_changed",
                    "La phase a changé pendant l’envoi : rien n’a été fait. Vérifiez, puis renvoyez.",
                )
            if state.market.site not in command.sites:
                raise Refusal(
                    "wrong_site",
                    "Cette opération ne se fait pas sur ce poste ({site}).",
                    site=state.market.site,
                )
            receipt = self._record(command, user, station, command_id, state.rules)
            if command.backed_up:
                receipt = self._with_backup(receipt)
        self._tell_listeners()
        return receipt

    def tick(self) -> None:
        """Lift the measures whose time is up. The journal records it like any other decision."""
        with self.reading() as state:
            if expired_measures(state, self.clock()):
                self.by_the_clock(LiftExpired())

    def by_the_clock(self, command: Command) -> Receipt:
        with self.reading() as state:
            receipt = self._record(command, CLOCK, "", uuid4().hex, state.rules)
            receipt = self._with_backup(receipt) if command.backed_up else receipt
        self._tell_listeners()
        return receipt

    def check_may(self, login: str, roles: frozenset[Role] | None) -> None:
        """Refuse unless this user is signed in and, if `roles` are given, has one of them."""
        with self.reading():
            user = self.user(login)
            if roles is not None:
                self._check_role(user, roles)

    def _tell_listeners(self) -> None:
        for listener in list(self.listeners):
            listener()

    def ask(self, login: str, query: Query[View]) -> View:
        self.tick()
        with self.reading() as state:
            user = self.user(login)
            self._check_role(user, query.roles)
            return query.read(state, Actor(user, self._now(state.rules), 0))

    def user(self, login: str) -> User:
        """Looked up at each request, so that a closed account stops at once."""
        user: User | None = self._state.all(User).get(login)
        if user is None:
            raise Refusal("signed_out", "Identifiez-vous d’abord.")
        if not user.active:
            raise Refusal(
                "account_closed", "Ce compte est désactivé. Adressez-vous à un officiel.", field="login"
            )
        if user.barred_until and self._now(self._state.rules).date() <= user.barred_until:
            raise Refusal(
                "account_closed",
                "Une sanction vous interdit l’accès au parquet. Adressez-vous à un officiel.",
                article=self._state.rules.article("floor.committee_fine"),
                field="login",
            )
        return user

    def _check_role(self, user: User, roles: frozenset[Role]) -> None:
        if user.role not in roles:
            raise Refusal(
                "forbidden",
                "Cette opération n’est pas ouverte au rôle « {role} ».",
                article=self._state.rules.articles.officials,
                role=user.role,
            )

    def _now(self, rules: Rulebook) -> datetime:
        return self.clock().astimezone(rules.venue.time_zone).replace(microsecond=0)

    def _record(
        self, command: Command, user: User, station: str, command_id: str, rules: Rulebook
    ) -> Receipt:
        state = self._state
        state.dirty = False
        try:
            with self.book.transaction():
                head = self.book.head()
                by = Actor(user, self._now(rules), head.number + 1)
                receipt = replace(command.apply(state, by), entry=by.entry)
                name, arguments = _as_journalled(command)
                heading = (by.entry, by.now.isoformat(), user.login, station, command_id, name)
                self.book.append(
                    Entry(
                        *heading, dumps(encode(receipt)), head.hash, "", arguments, self.book.changes_text()
                    ).sealed()
                )
        except BaseException:
            if state.dirty:
                state.forget()
            raise
        return receipt

    def _finish_backup(self) -> None:
        """A station killed just after a close has not written the kits and the backup that follow it."""
        closed = closing_entry(self._state, self._state.latest_session)
        owed = self.book.path and latest_backed_up(self.book.path) < closed
        if owed and (warning := self._with_backup(Receipt("")).warning):
            logging.getLogger("station").warning(warning)

    def _with_backup(self, receipt: Receipt) -> Receipt:
        """The close stands even when its backup fails; the official is told."""
        text, warnings = receipt.text, [receipt.warning]
        # The backup comes last, so that it shows that the kits were written too.
        for what, write in (("l’écriture des kits de secours", write_kits), ("la sauvegarde", back_up)):
            try:
                text += f" Sauvegarde : {copy.name}." if (copy := write(self._state)) else ""
            except Refusal as refusal:
                cause = f"{refusal.values.get('path', '')} : {refusal.values.get('cause', refusal.message)}"
                warnings.append(
                    f"L’opération est enregistrée, mais {what} a échoué ({cause}). Refaites-la dès que possible."
                )
        return replace(receipt, text=text, warning=" ".join(warnings).strip())


def _unstorable() -> Refusal:
    return Refusal("unstorable", "Un nombre est trop grand, ou un texte illisible. Corrigez-le.")


def check_absent(path: Path) -> None:
    # A WAL left by another book would be played into the new one.
    if os.path.lexists(path) or os.path.lexists(f"{path}-wal"):
        raise Refusal("book_exists", "{path} existe déjà. Choisissez un autre nom.", field="path", path=path)


def _as_journalled(command: Command) -> tuple[str, str]:
    """A command's name and arguments. No password reaches the journal."""
    arguments = {
        name: value for name, value in encode(command.journalled()).items() if not name.endswith("password")
    }
    return type(command).__name__, dumps(arguments)
