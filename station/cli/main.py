"""The command line. Each command's module loads only when it runs, so that `station fix` starts at once."""

import argparse
import io
import os
import sys
from importlib import import_module
from pathlib import Path

from station import __version__
from station.compact import collect_rarely
from station.market.refusal import Refusal

BAD_INPUT = 2


def main(arguments: list[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A Windows pipe defaults to a code page that lacks half of our typography.
            stream.reconfigure(encoding="utf-8", errors="replace")
    options = parser().parse_args(arguments)
    collect_rarely()
    module, _, function = options.run.partition(":")
    try:
        status: int = getattr(import_module(f"station.cli.{module}"), function or "run")(options)
        sys.stdout.flush()
    except Refusal as refusal:
        print(refusal.shown(), file=sys.stderr)
        return BAD_INPUT
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except OSError as error:
        print(f"{error.filename or 'station'} : {error.strerror or error}.", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        return 130
    return status


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(
        prog="station",
        description="Parquet Station. Sans commande, ouvre le dernier livre, ou l’assistant qui en crée un.",
    )
    top.add_argument("--version", action="version", version=f"Parquet Station {__version__}")
    top.set_defaults(run="window:open_book", book=None)
    commands = top.add_subparsers(title="commandes", metavar="COMMANDE")

    def command(name: str, run: str, summary: str) -> argparse.ArgumentParser:
        added = commands.add_parser(name, help=summary, description=summary)
        added.set_defaults(run=run)
        return added

    demo = command("demo", "window:demo", "ouvrir un marché de démonstration, jeté à la fermeture")
    _add_rules(demo, default="sgbv")

    command("open", "window:open_book", "ouvrir un livre dans la fenêtre").add_argument(
        "book", type=Path, metavar="BOOK"
    )

    fix = command("fix", "fix", "calculer le fixing d’un carnet, sans rien enregistrer")
    _add_rules(fix)
    _add_book_options(fix)
    fix.add_argument("--min-volume", metavar="N", help="volume minimal pour changer de cours")
    fix.add_argument("--box", action="store_true", help="cotation par boîte : sans priorité de temps")

    compare = command("compare", "compare", "calculer un carnet sous chaque règlement, côte à côte")
    compare.add_argument("--rules", action="append", metavar="NAME", help="à répéter ; par défaut, les cinq")
    _add_book_options(compare)

    rules = command("rules", "rules", "lister, afficher ou exporter les règlements")
    rules.add_argument("action", nargs="?", default="list", choices=["list", "show", "export"])
    rules.add_argument("name", nargs="?", metavar="NAME", help="un nom de règlement ou un fichier")
    rules.add_argument(
        "file", nargs="?", type=Path, metavar="FILE", help="où exporter ; par défaut, à l’écran"
    )

    rehearse = command("rehearse", "rehearse", "jouer un scénario dans un nouveau livre")
    rehearse.add_argument("scenario", type=Path, metavar="SCENARIO.jsonl")
    rehearse.add_argument("--book", type=Path, required=True, metavar="NEW_FILE")
    rehearse.add_argument("--out", type=Path, metavar="FOLDER", help="reçoit les PDF de chaque séance close")

    rehearse.add_argument(
        "--over-link", action="store_true", help="passer par un site central, sur cette machine"
    )

    kinds = ["orders", "form", "securities", "members", "holidays", "dividends"]
    importer = command("import", "importing", "importer un registre ou une liste dans un livre")
    importer.add_argument("kind", choices=kinds)
    importer.add_argument("file", type=Path, metavar="FILE")
    importer.add_argument("--book", type=Path, required=True, metavar="BOOK")
    importer.add_argument(
        "--user",
        required=True,
        metavar="LOGIN",
        help="son mot de passe est demandé, ou lu dans STATION_PASSWORD",
    )
    importer.add_argument(
        "--map", action="append", default=[], metavar="KEY=HEADER", help="désigner une colonne"
    )
    importer.add_argument(
        "--set", action="append", default=[], metavar="[LINE:]KEY=VALUE", help="donner ce qui manque"
    )
    importer.add_argument("--preview", action="store_true", help="tout montrer sans rien enregistrer")
    importer.add_argument(
        "--rejects", type=Path, metavar="FILE", help="prendre les bonnes lignes, et écrire ici les autres"
    )
    importer.add_argument("--again", action="store_true", help="importer des lignes déjà importées")

    template = command("template", "importing:template", "écrire un modèle vierge, en .xlsx ou en .csv")
    template.add_argument("kind", choices=kinds)
    template.add_argument("file", type=Path, metavar="FILE")

    serve = command("serve", "serve", "tenir le site central, sans fenêtre")
    _add_site_options(serve)

    takeover = command(
        "takeover", "serve:takeover", "restaurer la copie de secours, la contrôler, puis la servir"
    )
    takeover.add_argument("replica", metavar="REPLICA", help="le dossier ou l’URL donné à --standby")
    _add_site_options(takeover)

    connect = command("connect", "window:connect", "ouvrir la fenêtre sur un site central")
    connect.add_argument("address", metavar="ADDRESS", help="machine ou machine:port")
    connect.add_argument(
        "--fingerprint", default="", help="l’empreinte attendue, pour ne pas avoir à la confirmer"
    )

    backup = command("backup", "backup:backup", "sauvegarder un livre, même ouvert")
    backup.add_argument("book", type=Path, metavar="BOOK")
    backup.add_argument(
        "file", nargs="?", type=Path, metavar="FILE", help="par défaut, dans son dossier de sauvegardes"
    )

    restore = command("restore", "backup:restore", "remplacer un livre par une sauvegarde conforme")
    restore.add_argument("book", type=Path, metavar="BOOK")
    restore.add_argument(
        "backup", nargs="?", type=Path, metavar="BACKUP", help="par défaut, la dernière qui soit conforme"
    )

    verify = command("verify", "verify", "contrôler un livre sans le modifier")
    verify.add_argument("book", type=Path, metavar="BOOK")
    verify.add_argument(
        "--head", default="", metavar="N:HASH", help="l’empreinte imprimée au pied d’un document"
    )
    _add_json(verify)
    return top


def _add_rules(command: argparse.ArgumentParser, default: str | None = None) -> None:
    command.add_argument(
        "--rules",
        required=not default,
        default=default,
        metavar="NAME",
        help="un nom de règlement ou un fichier",
    )


def _add_site_options(command: argparse.ArgumentParser) -> None:
    command.add_argument("book", type=Path, metavar="BOOK")
    command.add_argument(
        "--listen",
        default="127.0.0.1",
        metavar="HOST[:PORT]",
        help="par défaut, cette machine seule, port 7420",
    )
    command.add_argument("--clock", action="store_true", help="enchaîner les phases à l’heure")
    command.add_argument(
        "--standby", metavar="FOLDER|URL", help="y copier le livre en continu, avec Litestream"
    )


def _add_json(command: argparse.ArgumentParser) -> None:
    command.add_argument("--json", action="store_true", help="répondre en JSON")


def _add_book_options(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "orders", type=Path, metavar="ORDERS", help="le carnet, du plus ancien ordre au plus récent"
    )
    command.add_argument("--reference", required=True, metavar="PRICE", help="cours de référence")
    command.add_argument("--kind", choices=["equity", "bond"], default="equity", help="action ou obligation")
    command.add_argument("--tick", metavar="T", help="pas de cotation")
    command.add_argument("--band", metavar="PERCENT|none", help="écart maximal")
    command.add_argument("--reduce", action="store_true", help="demander un cours avec réduction")
    _add_json(command)
