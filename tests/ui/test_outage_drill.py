"""The demo's drill, played by the checklist's steps, and what hurried staff get wrong."""

from datetime import timedelta

from station.exchange.audit import audit_book
from station.exchange.box.kit import OutageKit
from station.exchange.box.outpost import open_outpost
from station.exchange.desk import LocalDesk
from station.exchange.overview import Stationery
from station.files.rulebooks import load_rulebook
from tests.ui.screen import pdf_pages
from tests.ui.test_outage import type_form


def test_the_drill_plays_to_the_end(application, watch, qtbot):
    application.open_demo(load_rulebook("bvmac"))
    qtbot.waitUntil(lambda: bool(application.windows), timeout=60_000)
    demo = watch(application.windows[0])
    demo.press("Exercice de panne")
    *branches, central = map(watch, application.windows[1:])
    demo.press("Exercice de panne")
    assert len(application.windows) == 4
    assert demo.top is demo.window and "déjà" in demo.status
    security = demo.window.demo.cast.official.ask(Stationery()).securities
    symbol = next(symbol for symbol, found in security.items() if not found.bond)

    central.press("Déclarer…")
    hour = central.value("quotation")
    central.fill(cause="exercice")
    central.press("Déclarer")
    for _ in range(4):
        central.press("Noter qu’il est prévenu", "Enregistrer")
    central.go_to("box-forms")
    for branch, member, side in zip(branches, ("M1", "M3"), "av", strict=True):
        branch.press("Déclarer…")
        branch.fill(quotation=hour)
        branch.press("Déclarer")
        now = f"{branch.window.standing.now:%H:%M}"
        heading = {"member": member, "reference": "1", "received": now, "stated_lines": 1, "stated_total": 10}
        type_form(branch, f"{symbol}\n{side}\n10\nau mieux\n", **heading)
        branch.press("Enregistrer")
        branch.choose("Par fichier")
        branch.give_file(f"{member}.lot")
        central.press("Recevoir un lot")
        central.give_file(f"{member}.lot")
    assert "d’autres peuvent suivre" in central.rows("antennes", "État")[0][0]
    central.press("Confirmer ceux à l’heure")
    central.next_phase()
    central.go_to("fixing")
    central.press("Publier le fixing", "Publier")
    central.next_phase()
    central.press("Clôturer la séance", "Clôturer")
    central.go_to("box-resumption")
    central.press("Enregistrer le dossier")
    central.give_file("exercice.reprise")

    demo.press("Officiel")
    demo.go_to("box-resumption")
    demo.press("Reprendre un dossier")
    demo.give_file("exercice.reprise")
    assert demo.rows("reprise", "Valeur", "Volume") == [(symbol, "10")]
    demo.press("Reprendre dans ce livre")
    assert demo.window.standing.session.closed
    assert audit_book(demo.window.demo.exchange.book.path).fault == ""


def test_the_checklist_prints_on_one_page_and_blank_forms_bear_no_date(sit_at, new_floor, tmp_path):
    screen = sit_at(new_floor("brvm-1998").open(), "antenne-1")
    screen.go_to("box-readiness")
    screen.press("Imprimer l’aide-mémoire", "Enregistrer en PDF")
    (page,) = pdf_pages(screen.give_file("checklist.pdf"))
    assert "copiez les kits" in page and "Contrôler le livre" in page
    screen.fill(how_many=2)
    screen.press("Imprimer des formulaires vierges", "Enregistrer en PDF")
    first, second = pdf_pages(screen.give_file("forms.pdf"))
    assert "n° C-1" in first and "n° C-2" in second
    assert "Séance du" not in first


def test_a_branch_is_offered_no_member_by_default_and_the_new_date_on_a_new_day(
    application, watch, new_floor, tmp_path
):
    main = new_floor("brvm-1998")
    exchange = open_outpost(main.official.ask(OutageKit("Nord")), tmp_path / "nord", main.clock)
    north = watch(application.show_desk(LocalDesk(exchange)))
    north.sign_in("antenne-1")
    north.press("Déclarer…")
    north.fill(quotation="11:00")
    north.press("Déclarer")
    type_form(north, "aaa\na\n10\n1000\n", reference="1", received="06:00", stated_lines=1, stated_total=10)
    north.press("Enregistrer")
    assert "Choisissez le membre" in north.text
    north.fill(member="A")
    north.press("Enregistrer")
    main.clock.set(main.clock() + timedelta(days=2))
    north.go_to("box-notice")
    north.press("Déclarer")
    assert north.value("day") == "03/06/2026"
