"""The steps that scenarios share."""

FIX, CLOSE, SHOW = {"do": "fix"}, {"do": "close"}, {"do": "show"}
FIRST_SESSION = {"sgbv": "2026-06-02", "bvmac": "2026-06-02"}


def opening(rules="sgbv", **setup):
    securities = [{"symbol": "AAA", "reference": "1000"}]
    return [
        {"do": "setup", "rules": rules, "members": ["A", "B"], "securities": securities, "holidays": []}
        | setup,
        {"do": "open", "date": FIRST_SESSION.get(rules, "2026-06-01")},
    ]


def buy(name, quantity=100, limit="1000", **keys):
    return {
        "do": "order",
        "id": name,
        "member": "A",
        "symbol": "AAA",
        "side": "buy",
        "quantity": quantity,
        "limit": limit,
    } | keys


def sell(name, quantity=100, limit="1000", **keys):
    return buy(name, quantity, limit, member="B", side="sell", **keys)


def block(quantity=5000, price="1000"):
    return {"do": "block", "symbol": "AAA", "buyer": "A", "seller": "B", "quantity": quantity, "price": price}
