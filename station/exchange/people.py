"""Members, users and their passwords."""

from dataclasses import dataclass, replace

from station.exchange import passwords
from station.exchange.checks import check_new_code, clean_text
from station.exchange.records import Credential, Fees, Member, Purpose, Role, User
from station.exchange.requests import (
    EVERY_SITE,
    EVERYONE,
    OFFICIALS,
    OVERSEERS,
    Actor,
    Command,
    Query,
    Receipt,
)
from station.exchange.state import State
from station.market.numbers import ONE, WHOLE
from station.market.refusal import Refusal


@dataclass(frozen=True)
class SaveMember(Command):
    roles = OFFICIALS
    member: Member
    new: bool = True

    def apply(self, state: State, by: Actor) -> Receipt:
        code = self.member.code
        _check_listed(code, list(state.all(Member)), self.new, "code")
        if not self.member.active and state.open_orders(member=code, newest=1):
            raise Refusal(
                "member_has_orders",
                "{code} a des ordres en carnet. Ils doivent d’abord être annulés ou échus.",
                field="active",
                code=code,
            )
        name = clean_text(self.member.name, "name", 120) or code
        before = state.all(Member).get(code, Member(code, name))
        state.put(
            replace(
                before,
                name=name,
                branch=clean_text(self.member.branch, "branch", 40),
                active=self.member.active,
            )
        )
        return Receipt(f"Membre {code} enregistré.")


@dataclass(frozen=True)
class SetFees(Command):
    roles = frozenset({Role.NEGOTIATOR})
    fees: Fees

    def apply(self, state: State, by: Actor) -> Receipt:
        for name, value in vars(self.fees).items():
            if not 0 <= value < (10**9 * ONE if name == "minimum" else WHOLE):
                raise Refusal("bad_fee", "Ce taux ou ce montant est trop élevé.", field=name)
        state.put(replace(state.member(by.user.member), fees=self.fees))
        return Receipt("Tarif enregistré.")


@dataclass(frozen=True)
class SaveUser(Command):
    """An empty password keeps the present one. Outside a real market a user may have none."""

    roles = OFFICIALS
    user: User
    password: str = ""
    new: bool = True

    def apply(self, state: State, by: Actor) -> Receipt:
        user = self._checked(state)
        _check_listed(user.login, list(state.all(User)), self.new, "login")
        if self.password or (self.new and state.market.purpose is Purpose.REAL):
            state.put(Credential(user.login, passwords.digest(self.password), user.login != by.user.login))
        state.put(user)
        if not any(other.role is Role.OFFICIAL and other.active for other in state.all(User).values()):
            raise Refusal("last_official", "Le marché doit garder au moins un officiel actif.", field="role")
        return Receipt(f"Utilisateur {user.login} enregistré.")

    def _checked(self, state: State) -> User:
        user = self.user
        if user.role is Role.NEGOTIATOR and user.active:
            state.member(user.member)
        return replace(
            user,
            login=(login := user.login.strip().casefold()),
            barred_until=state.all(User).get(login, User("", "", user.role)).barred_until,
            name=clean_text(user.name, "name", 120, required=True),
            # An official may belong to a member too (sgbv 15).
            member=user.member if user.role in (Role.NEGOTIATOR, Role.OFFICIAL) else "",
            branch=clean_text(user.branch, "branch", 40, required=True) if user.role is Role.BRANCH else "",
        )


@dataclass(frozen=True)
class ChangePassword(Command):
    roles = EVERYONE
    sites = EVERY_SITE
    old_password: str
    password: str

    def apply(self, state: State, by: Actor) -> Receipt:
        credential = state.all(Credential).get(by.user.login)
        if credential and not passwords.matches(self.old_password, credential.digest):
            raise Refusal("wrong_password", "Le mot de passe actuel est incorrect.", field="old_password")
        state.put(Credential(by.user.login, passwords.digest(self.password)))
        return Receipt("Mot de passe changé.")


@dataclass(frozen=True)
class SignIn(Command):
    """Recorded by the exchange itself: no role may send it."""

    roles = frozenset()
    accepted: bool

    def apply(self, state: State, by: Actor) -> Receipt:
        credential = state.all(Credential)[by.user.login]
        if not self.accepted:
            state.put(replace(credential, failures=credential.failures + 1, failed_at=by.now))
        elif credential.failures:
            state.put(replace(credential, failures=0, failed_at=None))
        return Receipt("Connexion." if self.accepted else "Connexion refusée.")


@dataclass(frozen=True)
class Users(Query[tuple[User, ...]]):
    roles = OVERSEERS

    def read(self, state: State, by: Actor) -> tuple[User, ...]:
        return tuple(state.find(User))


def _check_listed(code: str, codes: list[str], new: bool, field: str) -> None:
    if new:
        check_new_code(code, codes, field)
    elif code not in codes:
        raise Refusal("not_listed", "« {code} » n’existe pas.", field=field, code=code)
