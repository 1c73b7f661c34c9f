"""The calendar and the rulebook."""

from collections.abc import Sequence
from pathlib import Path

from station.exchange.overview import Standing
from station.exchange.records import Holiday, Role
from station.exchange.settings import ChangeSetting, HolidayLine, Holidays, ReplaceRulebook, SetHoliday
from station.files.rulebooks import load_rulebook
from station.market.numbers import day
from station.market.rulebook import Basis, Rulebook
from station.market.rulebook_text import SettingLine, setting_lines
from station.ui import theme
from station.ui.client import Client
from station.ui.dialogs.files import choose_source, save_text
from station.ui.dialogs.form import FormDialog, ask_reason
from station.ui.panels.list_page import ListPage
from station.ui.panels.page import Loader
from station.ui.widgets import fields
from station.ui.widgets.basics import button
from station.ui.widgets.table_model import Column
from station.wording import tr


class HolidaysPage(ListPage[HolidayLine]):
    name = "holidays"

    def __init__(self, client: Client, standing: Standing):
        columns: list[Column[HolidayLine]] = [
            Column(tr("Date"), lambda line: day(line.holiday.day), 90, bold=True),
            Column(tr("Nom"), lambda line: line.holiday.name, 340),
            Column(tr("Férié"), lambda line: tr("oui") if line.holiday.closed else tr("non"), 60),
            Column(
                tr("Source"),
                lambda line: tr("Décision d’un officiel") if line.corrected else tr("Calendrier du pays"),
                160,
            ),
        ]
        super().__init__(client, standing, columns, lambda line: line.holiday.day, tr("Aucun jour férié."))

    def caption(self) -> str:
        return tr("Jours fériés")

    def loader(self) -> Loader[Sequence[HolidayLine]]:
        return lambda desk, standing: desk.ask(Holidays(standing.now.year))

    def edit(self, row: HolidayLine | None) -> None:
        when = fields.date_field("day", tr("Date"), row.holiday.day if row else None)
        when.widget.setEnabled(row is None)
        name = fields.text_field("name", tr("Nom"), row.holiday.name if row else "")
        closed = fields.Tick(
            "closed", tr("La bourse est fermée ce jour-là"), row.holiday.closed if row else True
        )
        intro = tr(
            "Les dates des fêtes musulmanes sont des estimations. Pour en déplacer une, rouvrez son jour et ajoutez le bon."
        )
        FormDialog(
            self,
            self.client,
            tr("Jour férié"),
            [when, name, closed],
            lambda: SetHoliday(Holiday(when.value(), name.value(), closed.value())),
            intro=intro,
        )


def _shown_value(line: SettingLine) -> str:
    """Without the file's quotes and brackets, and in the words of the form that changes it."""
    value = line.value.replace('"', "")
    if value.count("[") == 1:
        value = value.removeprefix("[").removesuffix("]") or "—"
    return {"true": tr("oui"), "false": tr("non")}.get(value, value)


class RulebookPage(ListPage[SettingLine]):
    name = "rulebook"

    def __init__(self, client: Client, standing: Standing):
        columns: list[Column[SettingLine]] = [
            Column(tr("Réglage"), lambda line: tr(line.label), 330),
            Column(tr("Valeur en vigueur"), _shown_value, 340, bold=True),
            Column(tr("Article"), lambda line: line.article, 90),
            Column(
                tr("Fondement"),
                lambda line: tr(line.basis.label) if line.basis is not Basis.TEXT else "",
                100,
                colour=lambda _: theme.AMBER,
            ),
            Column(tr("Clé"), lambda line: line.key, 210, colour=lambda _: theme.QUIET),
        ]
        save = button(tr("Enregistrer le fichier…"), self._save)
        load = button(
            tr("Charger un fichier…"), lambda: choose_source(self, tr("Règlement"), self._load, [".toml"])
        )
        more = [save, *[load] * (standing.user.role is Role.OFFICIAL)]
        super().__init__(client, standing, columns, lambda line: line.key, adds=False, more=more)

    def caption(self) -> str:
        return tr("Règlement")

    def loader(self) -> Loader[Sequence[SettingLine]]:
        return lambda desk, standing: setting_lines(standing.rules)

    def edit(self, row: SettingLine | None) -> None:
        if row is None:
            return
        value: fields.Field[str] = fields.text_field("value", tr("Valeur en vigueur"), row.value.strip('"'))
        if row.value in ("true", "false"):
            value = fields.Choice(
                "value", tr("Valeur en vigueur"), {"true": tr("oui"), "false": tr("non")}, row.value
            )
        reason = fields.reason_field()
        intro = tr("Le changement vaut pour les séances à venir, et fait l’objet d’un avis.")
        FormDialog(
            self,
            self.client,
            tr(row.label),
            [value, reason],
            lambda: ChangeSetting(row.key, value.value(), reason.value()),
            intro=intro,
        )

    def _save(self) -> None:
        rules = self.standing.rules
        save_text(self, self.client, f"{rules.venue.name}.toml", lambda _: rules.text)

    def _load(self, path: Path) -> None:
        def ask(rules: Rulebook) -> None:
            title = tr("Adopter le règlement « {name} » ?", name=rules.venue.name)
            text = tr("Le changement vaut pour les séances à venir, et fait l’objet d’un avis.")
            ask_reason(
                self,
                self.client,
                title,
                text,
                tr("Adopter"),
                lambda reason: ReplaceRulebook(rules.text, reason),
            )

        self.client.run(self, lambda _: load_rulebook(str(path)), ask)
