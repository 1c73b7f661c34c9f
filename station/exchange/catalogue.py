"""Every command and query by name, for those who read the journal or the link."""

from importlib import import_module
from pkgutil import walk_packages

from station import exchange
from station.exchange.requests import Command, Query

# A class enters its register when its module loads.
for _module in walk_packages(exchange.__path__, f"{exchange.__name__}."):
    if _module.name.rpartition(".")[2] not in ("catalogue", "audit", "restoration"):
        import_module(_module.name)

COMMANDS = Command.by_name
QUERIES = Query.by_name
