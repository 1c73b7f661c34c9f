"""Every decision of an official, through the real widgets."""

from PySide6.QtCore import Qt

from station.exchange.powers.providers import NameProvider
from station.exchange.powers.records import RequestStatus
from station.market.terms import Origin
from tests.exchange.powers.acts import WHY, june, notices, request, set_clock, traded
from tests.support import equity, price


def confirm(screen, **values):
    """Fill the dialog in front, and see it go through."""
    screen.fill(**values)
    screen.press("Confirmer")
    assert screen.top is screen.window, screen.text


def decide(screen, entry, **values):
    screen.choose(entry)
    confirm(screen, reason=WHY, **values)


def act(screen, button, **values):
    screen.press(button)
    confirm(screen, **values)


def test_measures_on_a_security_and_on_sessions(new_floor, sit_at):
    floor = new_floor("brvm-1998", [equity(), equity("DPS", parent="AAA")]).open()
    floor.buy(10, 1000)
    screen = sit_at(floor, "officiel")
    screen.go_to("measures")
    screen.choose("Suspension…")
    screen.fill(until="08:00", reason=WHY)
    screen.press("Confirmer")
    assert "déjà passé" in screen.text
    confirm(screen, until="10:30")
    assert screen.rows("mesures", "Mesures en cours") == [("Suspension jusqu’au 01/06/2026 10:30",)] * 2
    decide(screen, "Modifier la validité", until="05/06/2026")
    act(screen, "Lever la mesure", reason=WHY)
    for entry in ("Report de cotation", "Interdiction de saisie", "Cours écarté"):
        decide(screen, entry)
    decide(screen, "Modifier l’écart", band="10")
    decide(screen, "Modifier la référence", reference="2 000")
    assert floor.thresholds() == (1800, 2000, 2200)
    screen.choose("Interdire un type")
    screen.press("ordres au mieux")
    confirm(screen, reason=WHY)
    decide(screen, "Désigner l’animateur", member="B")
    decide(screen, "Purger le carnet")
    decide(screen, "Suspendre la séance en cours")
    decide(screen, "Reprendre la séance")
    decide(screen, "Avancer ou différer", day="03/06/2026", to="04/06/2026")
    decide(screen, "Ajouter une séance", day="02/06/2026", only="aaa")
    decide(screen, "Suspendre des séances", first="08/06/2026", last="12/06/2026")
    assert len(notices(floor)) == 16 and floor.resting() == {}
    screen.go_to("archives")
    screen.pick("documents", "Document", "Avis n° 1")
    screen.press("Imprimer")
    assert "Suspension sur AAA, DPS" in screen.save_pdf()


def test_the_bvmac_offers_its_own_powers_only(new_floor, sit_at):
    floor = new_floor("bvmac").open()
    screen = sit_at(floor, "officiel")
    screen.go_to("measures")
    entries = [action.text() for action in screen.button("Mesure sur la valeur").menu().actions()]
    assert entries == ["Suspension…", "Gel…", "Interdiction de saisie…"]
    decide(screen, "Gel")
    assert floor.watch().security.suspended
    assert not any(screen.window.workspace.go_to(page) for page in ("off-market", "defaults", "sanctions"))


def test_consents_corrections_and_sanctions_in_algiers(new_floor, sit_at):
    floor = new_floor("sgbv", [equity(), equity("BBB")]).open()
    floor.buy(10, 950, symbol="BBB")
    floor.sell(10, 1050, symbol="BBB")
    traded(floor)
    screen = sit_at(floor, "negociateur-1")
    screen.go_to("trades")
    act(screen, "Demander une correction", quantity="60", reason=WHY)

    screen.sign_in("officiel")
    screen.go_to("requests")
    screen.press("Donner mon accord…", "Donner mon accord")
    assert [trade.quantity for trade in floor.trades() if not trade.annulled] == [60]
    screen.go_to("measures")
    screen.pick("mesures", "Valeur", "BBB")
    screen.choose("Refuser un prix")
    screen.press("Offert")
    confirm(screen, reason=WHY)
    decide(screen, "Suspension…")
    decide(screen, "Suspendre la séance en cours")
    assert "attend l’accord de : superviseur" in screen.status
    screen.go_to("sanctions")
    screen.press("Sanctionner")
    screen.fill(amount="2 001", reason=WHY)
    screen.press("Confirmer")
    assert "2 000,00 DA au plus. (art. 22)" in screen.text
    confirm(screen, amount="2 000", login="Négociateur A")
    screen.go_to("users")
    screen.press("Carte d’accès")
    assert "ACCÈS AU PARQUET" in screen.save_pdf()

    screen.sign_in("superviseur")
    screen.go_to("requests")
    act(screen, "Refuser ou retirer", reason=WHY)
    assert request(floor).status is RequestStatus.DECLINED
    screen.pick("demandes", "N°", "2")
    screen.press("Donner mon accord…", "Donner mon accord")
    screen.go_to("measures")
    decide(screen, "Suspension…")
    assert floor.watch("BBB").security.suspended and floor.watch().security.suspended

    screen.sign_in("negociateur-1")
    screen.go_to("sanctions")
    act(screen, "Faire appel", reason="faits contestés")
    screen.sign_in("officiel-2")
    screen.go_to("sanctions")
    act(screen, "Décision d’appel", quashed="annulée", reason=WHY)
    assert screen.rows("sanctions", "État") == [("Annulée en appel",)]


def test_orders_with_a_procedure_and_events(new_floor, sit_at):
    floor = new_floor("brvm-1998").open()
    screen = sit_at(floor, "negociateur-1")
    screen.keys(Qt.Key.Key_F1, "aaa\t10\t1000")
    screen.fill(received="08:15", validity="Mensuel")
    screen.keys("\n\n")
    assert f"{floor.order(1).received:%H:%M}" == "08:15"
    screen.go_to("requests")
    act(screen, "Ordre globalisé", limit="900", parts="C-1 = 2 ; C-2 = 3", reason=WHY)

    screen.sign_in("officiel")
    screen.go_to("market")
    screen.pick("registre", "N°", "1")
    act(screen, "Demander confirmation", reason=WHY)
    screen.go_to("events")
    act(screen, "Déclarer", kind="Division", record="30/06/2026", ratio="10")
    act(screen, "Retirer", reason=WHY)
    screen.press("Déclarer")
    screen.fill(record="09/06/2026", amount="50")
    screen.press("Confirmer")
    assert "15 jours ouvrés" in screen.text and "(art. 2712)" in screen.text
    confirm(screen, short_notice=WHY)
    assert screen.rows("evenements", "Date ex", "État") == [
        ("03/06/2026", "À venir"),
        ("24/06/2026", "Retiré"),
    ]

    floor.next_session()
    screen.sign_in("negociateur-1")
    screen.go_to("events")
    act(screen, "Déduire de mes limites")
    screen.go_to("market")
    screen.pick("registre", "N°", "1")
    screen.press("Confirmer l’ordre")
    assert not floor.order(1).unconfirmed
    assert floor.order(1).limit == price(950) and floor.resting() == {1: 10, 2: 5}


def test_the_three_off_market_trades_and_their_papers(new_floor, sit_at):
    floor = new_floor("dsx").open()
    floor.cross(5, origin=Origin.HOUSE)
    traded(floor)
    screen = sit_at(floor, "negociateur-1")
    screen.go_to("off-market")
    decide(screen, "Acheté/vendu", counterparty="B", quantity="1", price="1000")
    screen.press("Retirer…", "Retirer")
    for quantity in ("2", "5 000"):
        decide(screen, "Acheté/vendu", counterparty="A", quantity=quantity, price="1000")
    screen.choose("Transaction sur dossier")
    screen.fill(
        counterparty="B", quantity="40", price="700", seller="Époux", buyer="Épouse", ground="Entre conjoints"
    )
    screen.press("Convention constatant", "Confirmer")
    assert "Il manque au dossier : Preuve du mariage" in screen.text
    screen.press("Preuve du mariage")
    confirm(screen)
    screen.choose("Contrepartie")
    confirm(screen, quantity="20", client="C-1")
    screen.go_to("trades")
    act(screen, "Tarif", brokerage="1", tax="18")
    screen.choose("Avis d’opéré")
    assert "pas faite pour un client" in screen.text
    screen.press("Fermer")
    screen.pick("transactions-seance", "N°", "2")
    screen.choose("Avis d’opéré")
    assert "101 180" in screen.save_pdf()
    screen.choose("Avis de transaction")
    assert "Avis de transaction n° 2" in screen.save_pdf()

    floor.next_session().fix()
    screen.sign_in("officiel")
    screen.go_to("off-market")
    screen.pick("hors-marche", "N°", "2")
    screen.press("Refuser…")
    screen.fill(reason=WHY)
    screen.press("Refuser")
    for number in ("3", "4"):
        screen.pick("hors-marche", "N°", number)
        screen.press("Autoriser…", "Autoriser", "Enregistrer…", "Enregistrer")
    assert [trade.quantity for trade in floor.trades()] == [5000, 40]
    screen.press("Attestation")
    assert "Épouse" in screen.save_pdf()
    screen.press("Registre public")
    assert "Entre conjoints" in (text := screen.save_pdf()) and "Épouse" not in text
    screen.go_to("archives")
    screen.pick("seances", "Séance", "01/06/2026")
    for title, words in (
        ("Bulletin officiel de la cote", "Marché des actions"),
        ("États de séance", "Physionomie"),
        ("État du dépositaire central", "Positions nettes"),
    ):
        screen.pick("documents", "Document", title)
        screen.press("Imprimer")
        assert words in screen.save_pdf()


def test_annulments_and_a_default(new_floor, sit_at):
    floor = new_floor("brvm-1998", [equity(), equity("BBB")]).open()
    floor.cross(symbol="BBB")
    floor.cross(10)
    traded(floor)
    screen = sit_at(floor, "officiel")
    screen.go_to("trades")
    act(screen, "Annuler la transaction", reason=WHY)
    screen.pick("transactions-seance", "N°", "3")
    act(screen, "Annuler le cours", reason=WHY)
    assert [bool(trade.annulled) for trade in floor.trades()] == [True, False, True]
    floor.next_session().close()
    set_clock(floor, june(9))
    screen.go_to("defaults")
    screen.go_to("trades")
    assert screen.rows("transactions-seance", "N°") == []
    screen.fill(session="01/06/2026")
    screen.pick("transactions-seance", "N°", "2")
    act(screen, "Signaler un défaut", reason=WHY)
    floor.open(june(10))
    screen.go_to("defaults")
    act(screen, "Déclarer défaillant", reason=WHY)
    act(screen, "Ordre d’office")
    screen.sign_in("negociateur-2")
    screen.go_to("requests")
    act(screen, "Opération liquidative", side="VENTE", quantity="5", reason=WHY)
    assert "VENTE de 5 AAA" in request(floor).summary
    floor.sell(100, 1050, member="C")
    floor.fix()
    screen.sign_in("officiel")
    screen.go_to("defaults")
    act(screen, "Clore", reason=WHY)
    assert screen.rows("defauts", "État", "À sa charge") == [("Couvert d’office", "5 000")]
    act(screen, "Rétablir", reason=WHY)
    assert "B est rétabli" in notices(floor)[-1] and floor.audit().fault == ""


def test_the_supervisor_reads_alerts_providers_the_journal_and_a_history(new_floor, sit_at):
    floor = new_floor("dsx", [equity(), equity("BBB")]).open()
    floor.cast.decide(NameProvider("AAA", "A", WHY))
    floor.buy(100, 1000, client="C-1")
    floor.sell(40, 1000, member="A", client="C-1")
    floor.buy(1, 1000, symbol="BBB")
    floor.close()
    screen = sit_at(floor, "superviseur")
    screen.go_to("alerts")
    assert screen.rows("ordres-en-cause", "N°") == [("1",), ("2",)]
    screen.press("Suivre cet ordre")
    assert "Bordereau n° 1" in screen.rows("parcours", "Fait")[-1][0]
    screen.keys(Qt.Key.Key_Escape)
    screen.go_to("providers")
    assert screen.rows("animation", "Animateur", "Présent des deux côtés") == [("A", "100 %")]
    screen.go_to("journal")
    screen.fill(words="animation", number="1")
    screen.press("Chercher")
    assert screen.rows("journal", "Auteur") == [("officiel",)]
    screen.press("Suivre un ordre")
    assert screen.rows("ordres-trouves", "Valeur") == [("BBB",), ("AAA",)]
    screen.keys(Qt.Key.Key_Escape)
    screen.go_to("market")
    screen.press("Historique")
    assert screen.rows("historique", "Séance") == [("01/06/2026",)]
    screen.press("Imprimer")
    assert "Historique des cours — AAA" in screen.save_pdf()
