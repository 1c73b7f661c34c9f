"""The official's dialogs for opening, moving on, extending and closing."""

from PySide6.QtWidgets import QWidget

from station.exchange.overview import Standing
from station.exchange.records import Purpose
from station.exchange.requests import Receipt
from station.exchange.sessions import CloseSession, ExtendPhase, NextPhase, OpenSession
from station.market.numbers import day
from station.market.refusal import Refusal
from station.ui.client import Client
from station.ui.dialogs.form import FormDialog, confirm, inform
from station.ui.widgets import fields
from station.wording import tr


def advance(parent: QWidget, client: Client, standing: Standing) -> None:
    session, phase = standing.session, standing.phase
    if session is None or phase is None:
        _open(parent, client, standing)
    elif session.phase + 1 < len(standing.phases):
        title = tr("Passer à « {phase} » ?", phase=tr(standing.phases[session.phase + 1].name))
        text = tr("La phase « {phase} » prend fin pour tous, sans retour possible.", phase=tr(phase.name))
        confirm(parent, client, title, text, tr("Phase suivante"), NextPhase(session.phase))
    else:
        _close(parent, client, standing)


def extend(parent: QWidget, client: Client) -> None:
    minutes = fields.count_field("minutes", tr("Minutes"), 5)
    FormDialog(
        parent,
        client,
        tr("Prolonger la phase"),
        [minutes],
        lambda: ExtendPhase(minutes.value()),
        tr("Prolonger"),
    )
    minutes.focus()


def _open(parent: QWidget, client: Client, standing: Standing) -> None:
    today = standing.now.date()
    when = fields.date_field("day", tr("Date de la séance"), standing.next_day)
    insist = fields.Tick("insist", tr("Ouvrir à une autre date que celle du jour"))

    def command() -> OpenSession:
        # Sessions only move forward, so a mistyped date could not be taken back.
        if standing.purpose is Purpose.REAL and when.value() != today and not insist.value():
            dialog.form.reveal(True, insist)
            raise Refusal(
                "not_today",
                "Nous sommes le {today}. Aucune séance ne pourra ensuite précéder celle-ci : cochez la case pour confirmer.",
                field="insist",
                today=day(today),
            )
        return OpenSession(when.value())

    intro = tr("Les ordres dont la validité a pris fin quittent le carnet.")
    dialog = FormDialog(parent, client, tr("Ouvrir la séance"), [when, insist], command, tr("Ouvrir"), intro)
    dialog.form.reveal(False, insist)


def _close(parent: QWidget, client: Client, standing: Standing) -> None:
    text = tr(
        "Les ordres échus quittent le carnet, les cours de référence changent, et le livre est sauvegardé."
    )
    if standing.blocks_live:
        text += " " + tr(
            "Déclarations de bloc qui deviendront caduques : {count}.", count=standing.blocks_live
        )

    def closed(receipt: Receipt) -> None:
        if receipt.warning:
            inform(parent, tr("La séance est close"), receipt.warning, "warning")

    confirm(parent, client, tr("Clôturer la séance ?"), text, tr("Clôturer"), CloseSession(), closed)
