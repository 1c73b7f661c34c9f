"""`station rules`: list, show and export rulebooks."""

import sys
from argparse import Namespace

from station.cli.output import print_table
from station.files.rulebooks import built_in_rulebooks, load_rulebook
from station.files.text import write_whole
from station.market.refusal import Refusal
from station.market.rulebook_text import setting_lines


def run(options: Namespace) -> int:
    if options.action == "list":
        venues = [rules.venue for rules in built_in_rulebooks()]
        print_table([["Nom", "Monnaie", "Bourse"], *([v.name, v.currency, v.title] for v in venues)], "<<<")
        return 0
    if options.name is None:
        raise Refusal(
            "no_rulebook", "Nommez un règlement : station rules {action} NAME.", action=options.action
        )
    rules = load_rulebook(options.name)
    if options.action == "show":
        lines = [
            [s.key, s.article, s.basis.mark, f"{s.value}  ({s.label})"]
            for s in setting_lines(rules)
            if s.value
        ]
        print_table([["Clé", "Article", "", "Valeur"], *lines], "<<<<")
        print(
            "\n† lecture d’un texte ambigu, ou valeur laissée à la bourse. ‡ fait tiré de ses publications."
        )
    elif options.file is None:
        sys.stdout.write(rules.text)
    elif options.file.exists():
        raise Refusal("file_exists", "{path} existe déjà. Choisissez un autre nom.", path=options.file)
    else:
        write_whole(options.file, rules.text.encode())
    return 0
