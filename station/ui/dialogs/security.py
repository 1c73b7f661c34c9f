"""The form of one security."""

from typing import Any

from PySide6.QtWidgets import QWidget

from station.exchange.listing import SaveSecurity
from station.files.cells import parse_repayments, write_repayments
from station.market.bonds import FREQUENCIES, Bond
from station.market.rulebook import Rulebook
from station.market.securities import Security
from station.market.terms import Kind, Quotation
from station.ui.client import Client
from station.ui.dialogs.form import FormDialog
from station.ui.widgets import fields
from station.wording import tr


class _BondFields:
    def __init__(self, bond: Bond | None, rules: Rulebook):
        self.quotation = fields.Choice(
            "quotation",
            tr("Cotation"),
            fields.labels(Quotation),
            bond.quotation if bond else rules.bonds.quotation,
        )
        self.nominal = fields.figure_field(
            "nominal", tr("Nominal d’un titre"), bond.nominal if bond else None
        )
        self.rate = fields.figure_field("rate", tr("Taux annuel, en %"), bond.rate if bond else None)
        self.frequency = fields.Choice(
            "frequency",
            tr("Coupons par an"),
            {n: str(n) for n in FREQUENCIES},
            bond.frequency if bond else None,
        )
        self.maturity = fields.date_field("maturity", tr("Échéance"), bond.maturity if bond else None)
        self.unknown = fields.Tick(
            "final", tr("Échéance inconnue : cette date est celle d’un coupon"), bool(bond and not bond.final)
        )
        self.issued = fields.optional_date_field(
            "issued", tr("Date de jouissance"), bond.issued if bond else None, tr("facultatif")
        )
        self.outstanding = fields.optional_figure_field(
            "outstanding", tr("Encours"), bond.outstanding if bond else None, tr("facultatif")
        )
        written = write_repayments(bond.repayments) if bond else ""
        self.repayments = fields.Typed(
            "repayments",
            tr("Amortissements"),
            parse_repayments,
            written,
            "27/05/2027 = 2 000 ; 27/05/2028 = 2 000",
        )
        self.all: list[fields.Field[Any]] = list(vars(self).values())

    def value(self) -> Bond:
        return Bond(
            self.nominal.value(),
            self.rate.value(),
            self.frequency.value(),
            self.maturity.value(),
            self.outstanding.value() or 0,
            self.quotation.value(),
            self.issued.value(),
            self.repayments.value(),
            not self.unknown.value(),
        )


def edit_security(parent: QWidget, client: Client, rules: Rulebook, existing: Security | None) -> None:
    old, venue, usual = existing or Security("", "", 0), rules.venue, tr("celui du règlement")
    symbol = fields.text_field("symbol", tr("Symbole"), old.symbol)
    symbol.widget.setEnabled(existing is None)
    name = fields.text_field("name", tr("Nom"), old.name)
    kind = fields.Choice("kind", tr("Nature"), fields.labels(Kind), old.kind)
    reference = fields.figure_field("reference", tr("Cours de référence"), old.reference or None)
    isin = fields.text_field("isin", tr("ISIN"), old.isin, tr("facultatif"))
    compartment = fields.Choice(
        "compartment", tr("Compartiment"), fields.plain_options(venue.compartments), old.compartment
    )
    group = fields.Choice("group", tr("Groupe de cotation"), fields.plain_options(venue.groups), old.group)
    tick = fields.optional_figure_field("tick", tr("Pas de cotation"), old.tick, usual)
    band = fields.optional_figure_field("band", tr("Écart maximal, en %"), old.band, usual)
    lot = fields.optional_count_field("lot", tr("Quotité"), old.lot, tr("celle du règlement"))
    parent_line = fields.text_field("parent", tr("Ligne secondaire de"), old.parent, tr("facultatif"))
    bond = _BondFields(old.bond, rules)

    def command() -> SaveSecurity:
        security = Security(
            symbol.value() if existing else symbol.value().upper(),
            name.value(),
            reference.value(),
            isin.value(),
            compartment.value(),
            group.value(),
            tick.value(),
            band.value(),
            lot.value(),
            bond.value() if kind.value() is Kind.BOND else None,
            parent=parent_line.value().upper(),
        )
        return SaveSecurity(security, existing is None)

    shown: list[fields.Field[Any]] = [
        symbol,
        name,
        kind,
        reference,
        isin,
        compartment,
        group,
        tick,
        band,
        lot,
        parent_line,
    ]
    dialog = FormDialog(parent, client, old.symbol or tr("Nouvelle valeur"), shown, command, beside=bond.all)

    name.widget.setMinimumWidth(260)

    def follow_kind() -> None:
        is_bond = kind.value() is Kind.BOND
        dialog.form.reveal(is_bond, *bond.all)
        dialog.form.reveal(not is_bond and rules.powers.secondary_lines, parent_line)
        if existing is None:
            compartment.set(venue.compartments[-is_bond])
            group.set(venue.groups[-is_bond])

    kind.on_edit(follow_kind)
    follow_kind()
