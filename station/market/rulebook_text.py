"""Read, check and edit the TOML text of a rulebook."""

import json
import tomllib
from dataclasses import MISSING, dataclass, fields, is_dataclass
from functools import lru_cache
from typing import Any

from station.market import setting_readers as read
from station.market.refusal import Refusal
from station.market.rulebook import Basis, Phase, Priority, Rulebook, Source, Span
from station.market.terms import Activity, Condition, Validity

SECTIONS: dict[str, Any] = {f.name: f.type for f in fields(Rulebook) if is_dataclass(f.type)}


@dataclass(frozen=True)
class SettingLine:
    """A setting as users see it. `value` is written as in the file, and is empty where the file has none."""

    key: str
    label: str
    value: str
    article: str
    basis: Basis


@lru_cache(maxsize=32)
def parse_rulebook(text: str) -> Rulebook:
    try:
        document = tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        raise Refusal(
            "bad_rulebook", "Le règlement n’est pas un fichier TOML valide : {cause}.", cause=error
        ) from None
    _refuse_unknown("", document, {*SECTIONS, "phases"})
    sources: dict[str, Source] = {}
    sections = {
        name: _read_section(name, section, document.get(name, {}), sources)
        for name, section in SECTIONS.items()
    }
    phases = document.get("phases")
    if not isinstance(phases, list) or not phases:
        raise _wrong("phases", "au moins une table [[phases]]")
    rules = Rulebook(
        **sections,
        phases=tuple(
            _read_section(f"phases.{n}", Phase, phase, sources) for n, phase in enumerate(phases, 1)
        ),
        sources=sources,
        text=text,
    )
    _check_settings_agree(rules)
    _check_phases(rules)
    return rules


def setting_lines(rules: Rulebook) -> tuple[SettingLine, ...]:
    lines = []
    for name, section in SECTIONS.items():
        for declared in fields(section):
            key = f"{name}.{declared.name}"
            source = rules.sources.get(key)
            value = json.dumps(source.value, ensure_ascii=False) if source else ""
            basis = source.basis if source else Basis.TEXT
            lines.append(SettingLine(key, declared.metadata["label"], value, rules.article(key), basis))
    for number, phase in enumerate(rules.phases, 1):
        key = f"phases.{number}.minutes"
        lines.append(SettingLine(key, phase.name, str(phase.minutes), phase.article, phase.basis))
    return tuple(lines)


def with_setting(rules: Rulebook, key: str, written: str) -> Rulebook:
    """The rulebook with one value changed. `written` is TOML; a bare word or decimal is taken as text."""
    import tomlkit

    if key not in {line.key for line in setting_lines(rules)}:
        raise Refusal("bad_rulebook", "Règlement : la clé {key} est inconnue.", key=key)
    try:
        value = tomllib.loads(f"value = {written}")["value"]
    except tomllib.TOMLDecodeError:
        value = None
    if not isinstance(value, bool | int | str | list):
        value = written.strip()
    document: Any = tomlkit.parse(rules.text)
    section, *position, name = key.split(".")
    table = document[section][int(position[0]) - 1] if position else document.setdefault(section, {})
    if isinstance(table.get(name), dict):
        table[name]["value"] = value
    else:
        table[name] = value
    return parse_rulebook(tomlkit.dumps(document))


def _wrong(key: str, expected: object) -> Refusal:
    return Refusal(
        "bad_rulebook",
        "Règlement, clé {key} : il faut {expected}.",
        field="value",
        key=key,
        expected=expected,
    )


def _refuse_unknown(prefix: str, table: dict[str, Any], known: set[str]) -> None:
    if unknown := sorted(table.keys() - known):
        raise Refusal(
            "bad_rulebook",
            "Règlement : la clé {key} est inconnue. Clés possibles : {known}.",
            key=prefix + unknown[0],
            known=", ".join(sorted(known)),
        )


def _read_section(name: str, section: Any, table: object, sources: dict[str, Source]) -> Any:
    if not isinstance(table, dict):
        raise _wrong(name, "une table")
    _refuse_unknown(f"{name}.", table, {declared.name for declared in fields(section)})
    values = {}
    for declared in fields(section):
        key = f"{name}.{declared.name}"
        if declared.name not in table:
            if declared.default is MISSING:
                raise Refusal("bad_rulebook", "Règlement : la clé {key} manque.", key=key)
            continue
        try:
            sources[key] = _read_source(key, table[declared.name])
            values[declared.name] = declared.metadata["reader"](sources[key].value)
        except read.Expected as expected:
            raise _wrong(key, expected) from None
    return section(**values)


def _read_source(key: str, entry: object) -> Source:
    if not isinstance(entry, dict):
        return Source(entry, "", Basis.TEXT)
    _refuse_unknown(f"{key}.", entry, {"value", "article", "basis"})
    if "value" not in entry:
        raise read.Expected("une clé value")
    article = read.optional_text(entry.get("article", ""))
    return Source(entry["value"], article, read.one_of(Basis)(entry.get("basis", "text")))


def _check_settings_agree(rules: Rulebook) -> None:
    if not set(rules.calendar.session_days) <= set(rules.calendar.business_days):
        raise _wrong("calendar.session_days", "des jours pris parmi calendar.business_days")
    if rules.orders.default_validity not in set(rules.validities.offered()) - {Validity.DATED}:
        raise _wrong("orders.default_validity", "une validité de la table validities, autre que dated")
    for validity in rules.validities.offered():
        if validity is not Validity.DATED and rules.validities.span(validity) is Span.UNLIMITED:
            raise _wrong(f"validities.{validity}", "une durée finie")
    if Condition.MINIMUM in rules.orders.conditions and rules.fixing.conditions_count:
        raise _wrong("fixing.conditions_count", "false, car un fixing ne sert pas de quantité minimale")
    if rules.reduction.push_ratio and rules.orders.conditions and rules.fixing.conditions_count:
        raise _wrong("fixing.conditions_count", "false, car un prorata diviserait un ordre tout ou rien")
    if Priority.PRICE not in rules.fixing.service:
        raise _wrong("fixing.service", "price parmi les priorités")
    needed = []
    if rules.widening.after_sessions:
        needed += ["widening.equity_step", "widening.bond_step"]
    if rules.offers(Activity.DECLARE_BLOCKS) or rules.offers(Activity.RECORD_BLOCKS):
        needed += [f"blocks.{kind}_{what}" for kind in ("equity", "bond") for what in ("minimum", "margins")]
    for key in needed:
        if key not in rules.sources:
            raise Refusal("bad_rulebook", "Règlement : la clé {key} manque.", key=key)


def _check_phases(rules: Rulebook) -> None:
    for activity in (Activity.ENTER, Activity.FIXING, Activity.SHEETS):
        if not rules.offers(activity):
            raise _wrong("phases", f"une phase qui permette {activity}")
    if Activity.SLIPS not in rules.phases[-1].allows:
        raise _wrong(f"phases.{len(rules.phases)}.allows", "slips dans la dernière phase")
    for number, phase in enumerate(rules.phases, 1):
        key, allowed = f"phases.{number}", set(phase.allows)
        if not set(phase.groups) <= set(rules.venue.groups):
            raise _wrong(f"{key}.groups", "des groupes pris parmi venue.groups")
        if Activity.FORMS in allowed:
            raise _wrong(f"{key}.allows", "retirer forms, réservé à la cotation par boîte")
        if Activity.FIXING in allowed:
            if allowed & {Activity.ENTER, Activity.CORRECT, Activity.CONTINUOUS, Activity.LAST_PRICE}:
                raise _wrong(f"{key}.allows", "un carnet fermé pendant le fixing")
            before = rules.phases[number - 2].allows if number > 1 else ()
            if rules.papers.sheets_required and Activity.SHEETS not in before:
                raise _wrong(f"{key}.allows", "sheets dans la phase qui précède ce fixing")
        trades_at_once = allowed & {Activity.CONTINUOUS, Activity.LAST_PRICE}
        if trades_at_once and not any(Activity.FIXING in p.allows for p in rules.phases[: number - 1]):
            raise _wrong(f"{key}.allows", "un fixing avant toute négociation en continu")
