"""`station verify`: audit a book."""

from argparse import Namespace

from station.cli.output import print_json
from station.exchange.audit import audit_book


def run(options: Namespace) -> int:
    audit = audit_book(options.book, options.head)
    if not options.json:
        print(audit.fault or audit.summary())
    elif audit.fault:
        print_json({"ok": False, "message": audit.fault})
    else:
        counts = {"orders": audit.orders, "trades": audit.trades, "fixings": audit.fixings}
        print_json({"ok": True, **counts, "head": str(audit.head)})
    return 1 if audit.fault else 0
