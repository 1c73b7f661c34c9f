"""A country's public holidays. Islamic dates are estimates, which is why officials can correct them."""

from datetime import date
from functools import cache

from station.market.refusal import Refusal


@cache
def public_holidays(country: str, year: int) -> dict[date, str]:
    if not country:
        return {}
    import holidays

    try:
        return dict(holidays.country_holidays(country, years=year, language="fr"))
    except NotImplementedError:
        raise Refusal(
            "bad_rulebook",
            "Règlement, clé calendar.country : le pays « {country} » est inconnu. Écrivez son code ISO, ou rien.",
            field="value",
            country=country,
        ) from None
