"""`station backup` and `station restore`."""

from argparse import Namespace

from station.exchange.backups import save_copy
from station.exchange.restoration import restore_book


def backup(options: Namespace) -> int:
    print(f"Sauvegarde : {save_copy(options.book, options.file)}")
    return 0


def restore(options: Namespace) -> int:
    print(restore_book(options.book, options.backup))
    return 0
