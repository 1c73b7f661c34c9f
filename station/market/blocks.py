"""The size and the prices allowed for a block (sgbv 30 bis 1 to 30 bis 3)."""

from dataclasses import dataclass

from station.market.numbers import WHOLE, Percent, Price, count, divide_up, percent
from station.market.refusal import Refusal
from station.market.rulebook import Rounding, Rulebook
from station.market.securities import Grid, Security, Valuation, make_grid


@dataclass(frozen=True)
class Tier:
    """From this quantity on, a block may trade from `low` to `high`."""

    quantity: int
    margin: Percent
    low: Price
    high: Price


@dataclass(frozen=True)
class BlockTerms:
    base: Price
    tiers: tuple[Tier, ...]

    @property
    def normal_size(self) -> int:
        return self.tiers[0].quantity

    def tier_for(self, quantity: int) -> Tier | None:
        return next((tier for tier in reversed(self.tiers) if quantity >= tier.quantity), None)


def block_terms(security: Security, base: Price, grid: Grid, value: Valuation, rules: Rulebook) -> BlockTerms:
    """`base` is this session's fixing price, or else the reference."""
    if bond := security.bond:
        if not bond.outstanding:
            raise Refusal(
                "no_outstanding",
                "L’encours de {symbol} est inconnu. Un officiel doit le saisir dans la liste des valeurs.",
                article=rules.article("blocks.bond_minimum"),
                field="symbol",
                symbol=security.symbol,
            )
        # Repayments shrink the outstanding amount with the nominal.
        minimum = bond.outstanding * rules.blocks.bond_minimum * value.nominal // bond.nominal
        margins = rules.blocks.bond_margins
    else:
        minimum, margins = rules.blocks.equity_minimum * WHOLE, rules.blocks.equity_margins
    title = value.exact_title(base)
    size = divide_up(minimum, title) if rules.blocks.size_rounds_up else max(1, minimum // title)
    tiers = []
    for multiple, margin in margins:
        bounds = make_grid(base, grid.tick, margin, Rounding.INWARD)
        tiers.append(Tier(size * multiple, margin, bounds.low or base, bounds.high or base))
    return BlockTerms(base, tuple(tiers))


def check_block(
    security: Security, quantity: int, price: Price, terms: BlockTerms, grid: Grid, rules: Rulebook
) -> None:
    tier = terms.tier_for(quantity)
    if tier is None:
        raise Refusal(
            "block_too_small",
            "Un bloc de {symbol} compte au moins {size} titres, sa taille normale.",
            article=rules.article(f"blocks.{security.kind}_minimum"),
            field="quantity",
            symbol=security.symbol,
            size=count(terms.normal_size),
        )
    if not tier.low <= price <= tier.high:
        raise Refusal(
            "block_price",
            "Pour cette quantité, le cours va de {low} à {high}, soit {margin} autour de {base}.",
            article=rules.article(f"blocks.{security.kind}_margins"),
            field="price",
            low=grid.show(tier.low),
            high=grid.show(tier.high),
            margin=percent(tier.margin),
            base=grid.show(terms.base),
        )
