"""`station import` and `station template`."""

import getpass
import os
import sys
from argparse import Namespace
from contextlib import closing
from datetime import datetime, time
from functools import partial

from station.cli.output import print_table
from station.exchange.box.recording import RecordForm
from station.exchange.desk import Desk, LocalDesk
from station.exchange.exchange import Exchange
from station.exchange.overview import Overview, Stationery
from station.files.cells import folded
from station.files.form_lines import FORM_COLUMNS, Listed, read_form_line
from station.files.reading import Column, Source, column_titles, open_source, raise_faults, understand
from station.importing.kinds import KINDS, write_template
from station.importing.mappings import remember_mapping, remembered_mapping
from station.importing.preview import Answers, preview
from station.market.numbers import count, figure, moment, parse_quantity
from station.market.refusal import Refusal

_FORM_HEADING = ("member", "form", "received", "signer", "lines", "total")


def template(options: Namespace) -> int:
    if options.file.exists():
        raise Refusal("file_exists", "{path} existe déjà. Choisissez un autre nom.", path=options.file)
    write_template(_columns(options.kind), options.file)
    return 0


def run(options: Namespace) -> int:
    source = open_source(options.file, _columns(options.kind), headless=True)
    if options.rejects and options.rejects.exists() and options.rejects.samefile(options.file):
        raise Refusal("file_exists", "{path} existe déjà. Choisissez un autre nom.", path=options.rejects)
    answers = _answers(options, source)
    with closing(LocalDesk(Exchange.open(options.book))) as desk:
        passwordless = any(user.login == options.user for user in desk.welcome().open_accounts)
        desk.sign_in(options.user, "" if passwordless else _password())
        return (_import_form if options.kind == "form" else _import_list)(desk, options, source, answers)


def _columns(kind: str) -> tuple[Column, ...]:
    return FORM_COLUMNS if kind == "form" else KINDS[kind].columns


def _password() -> str:
    if "STATION_PASSWORD" not in os.environ and not sys.stdin.isatty():
        raise Refusal("no_password", "Donnez le mot de passe dans la variable STATION_PASSWORD.")
    return os.environ.get("STATION_PASSWORD") or getpass.getpass("Mot de passe : ")


def _answers(options: Namespace, source: Source) -> Answers:
    keys = [column.key for column in _columns(options.kind)] + list(_FORM_HEADING) * (options.kind == "form")
    matched, headers = remembered_mapping(options.kind, source), [folded(title) for title in source.header]
    given: dict[str, str] = {}
    corrections: dict[int, dict[str, str]] = {}
    for flag, text in [
        *(("--map", text) for text in options.map),
        *(("--set", text) for text in options.set),
    ]:
        name, equals, value = text.partition("=")
        line, _, key = name.rpartition(":")
        if (
            not equals
            or key not in keys
            or (line and not line.isdecimal())
            or (flag == "--map" and folded(value) not in headers)
        ):
            raise Refusal(
                "bad_option",
                "{flag} {text} : il faut clé=valeur. Clés : {keys}. En-têtes : {headers}.",
                flag=flag,
                text=text,
                keys=", ".join(keys),
                headers=", ".join(source.header),
            )
        if flag == "--map":
            position = headers.index(folded(value))
            matched = {other: p for other, p in matched.items() if p != position} | {key: position}
        else:
            (corrections.setdefault(int(line), {}) if line else given)[key] = value
    return Answers(matched, given, corrections)


def _import_list(desk: Desk, options: Namespace, source: Source, answers: Answers) -> int:
    kind = KINDS[options.kind]
    found = preview(
        desk,
        kind,
        source,
        answers,
        _show_progress if sys.stderr.isatty() and len(source.rows) > 5000 else None,
    )
    if ignored := source.unrecognised(answers.matched):
        print(f"{options.file} : colonne(s) ignorée(s) : {', '.join(ignored)}.", file=sys.stderr)
    if found.passed_over:
        print(
            f"{options.file} : {found.passed_over} ligne(s) de total, d’indice ou d’historique ignorée(s).",
            file=sys.stderr,
        )
    if options.preview and found.good:
        rows = [
            ["Ligne", *(column.title for column in kind.columns)],
            *([str(line), *kind.shown(item)] for line, item in found.good),
        ]
        used = [
            position
            for position in range(len(rows[0]))
            if any(row[position] for row in rows[1:]) or not position
        ]
        print_table([[row[position] for position in used] for row in rows], "<" * len(used))
    if found.faults and (options.preview or not options.rejects or not found.good):
        titles, named = column_titles(source, kind.columns, answers.matched), {f.column for f in found.faults}
        keys = ", ".join(key for key, title in titles.items() if title in named) or ", ".join(titles)
        print(
            f"Rien n’est importé. --set [LIGNE:]clé=valeur donne ce qui manque et --map clé=en-tête désigne une colonne (clés : {keys}) ; --rejects FICHIER prend les bonnes lignes.",
            file=sys.stderr,
        )
        raise_faults(options.file, found.faults, most=len(found.faults))
    if not found.good:
        raise Refusal("empty_file", "{path} : il n’y a aucune ligne sous l’en-tête.", path=options.file)
    if found.earlier and not options.again:
        raise Refusal(
            "imported_before",
            "{path} : ces lignes ont déjà été importées le {time}, en tout ou en partie. --again les importe encore.",
            path=options.file,
            time=moment(found.earlier.at),
        )
    if not options.preview:
        if found.faults:
            found.save_rejects(options.rejects)
        print(
            desk.submit(found.command(options.again)).text
            + f" Lignes refusées : {options.rejects}." * bool(found.faults)
        )
        remember_mapping(kind.name, source, answers.matched)
    return 0


def _import_form(desk: Desk, options: Namespace, source: Source, answers: Answers) -> int:
    standing, given = desk.ask(Overview()), answers.given
    read = partial(read_form_line, listed=Listed(desk.ask(Stationery()).securities), rules=standing.rules)
    reading = understand(source, FORM_COLUMNS, read, answers.matched, given, None, answers.corrections)
    raise_faults(options.file, reading.faults, most=len(reading.faults))
    if missing := [key for key in _FORM_HEADING if key not in given]:
        raise Refusal(
            "bad_option",
            "Donnez l’en-tête du formulaire : {flags}.",
            flags=" ".join(f"--set {key}=…" for key in missing),
        )
    try:
        received = datetime.combine(
            min(standing.day, standing.now.date()),
            time.fromisoformat(given["received"]),
            standing.rules.venue.time_zone,
        )
    except ValueError:
        raise Refusal(
            "not_a_time", "« {text} » n’est pas une heure. Écrivez par exemple 09:45.", text=given["received"]
        ) from None
    lines = tuple(line for _, line in reading.records)
    form = RecordForm(
        given["member"],
        given["form"].upper(),
        received,
        given["signer"],
        lines,
        parse_quantity(given["lines"]),
        parse_quantity(given["total"]),
    )
    if options.preview:
        shown = [
            [
                str(rank),
                line.symbol,
                line.side.label,
                count(line.quantity),
                figure(line.limit) if line.limit else "au mieux",
                line.origin.label,
                str(line.presents or ""),
                line.client,
            ]
            for rank, line in reading.records
        ]
        print_table([["Ligne", *(column.title for column in FORM_COLUMNS)], *shown], "<" * 8)
    else:
        print(desk.submit(form).text)
        remember_mapping(options.kind, source, answers.matched)
    return 0


def _show_progress(done: int, total: int) -> None:
    print(f"\r{100 * done // total:3} %", end="\r", file=sys.stderr, flush=True)
