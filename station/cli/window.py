"""The commands that open a window."""

from argparse import Namespace

from station.cli.system_check import check_system
from station.files.rulebooks import load_rulebook
from station.link.protocol import parse_address


def open_book(options: Namespace) -> int:
    check_system()
    from station.ui.launch import launch

    return launch(
        lambda application: application.open_book(options.book) if options.book else application.open_last()
    )


def demo(options: Namespace) -> int:
    rules = load_rulebook(options.rules)
    check_system()
    from station.ui.launch import launch

    return launch(lambda application: application.open_demo(rules))


def connect(options: Namespace) -> int:
    parse_address(options.address)
    check_system()
    from station.ui.launch import launch

    return launch(lambda application: application.connect_to(options.address, options.fingerprint))
