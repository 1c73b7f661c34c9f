"""An outage from the notice to the resumption: two branches and a spare central station, with no network."""

from datetime import date, timedelta

from PySide6.QtCore import Qt

from station.exchange.audit import audit_book
from station.exchange.box.kit import kit_folder
from station.exchange.box.outpost import open_outpost
from station.exchange.desk import LocalDesk
from station.market.terms import Validity
from station.ui.box.grid import LineGrid


def type_form(screen, lines, **heading):
    screen.go_to("box-forms")
    screen.press("Saisir")
    screen.fill(**heading)
    screen.visible(LineGrid)[0].setFocus()
    screen.keys(lines)


def test_an_outage_from_notice_to_resumption(application, watch, sit_at, new_floor, tmp_path):
    main = new_floor("brvm-1998").open(date(2026, 6, 1))
    resting = main.buy(300, 1005, validity=Validity.MONTH, client="C-9")
    main.close()
    main.clock.set(main.clock().replace(day=3, hour=8, minute=0, second=0))

    def start(kit, login):
        text = (kit_folder(main.path) / kit).read_text(encoding="utf-8")
        screen = watch(application.show_desk(LocalDesk(open_outpost(text, tmp_path / kit, main.clock))))
        screen.sign_in(login)
        return screen

    central = start("kit-central.kit", "officiel")
    north, south = start("kit-antenne-Nord.kit", "antenne-1"), start("kit-antenne-Sud.kit", "antenne-2")

    central.press("Déclarer…")
    central.fill(quotation="09:30", cause="panne du site central")
    central.press("Déclarer")
    assert "Le préavis est de 120 minutes" in central.text
    central.fill(quotation="11:00")
    central.press("Déclarer", "Imprimer le préavis")
    assert "avant 10:00" in central.save_pdf()
    for _ in "ABC":
        central.press("Noter qu’il est prévenu", "Enregistrer")
    assert central.rows("membres-prevenus", "Prévenu à", "Moyen") == [("08:00", "Télécopie")] * 3

    for branch in (north, south):
        branch.press("Déclarer…")
        branch.fill(quotation="11:00")
        branch.press("Déclarer")
    north.go_to("box-readiness")
    north.press("Imprimer le formulaire prérempli")
    assert "AAA ACHAT 300 1 005 Client 1 C-9" in north.save_pdf()
    main.clock.set(main.clock() + timedelta(hours=2, minutes=10))

    type_form(north, "", member="A", reference="n-1", received="09:40", stated_lines=1, stated_total=30)
    north.press("Reprendre ses ordres", "Enregistrer")
    assert "annonce 30 titres, la saisie en compte 300" in north.text
    north.fill(stated_total=300)
    north.press("Enregistrer")
    type_form(
        north,
        "aaa\na\n100\n1005\n",
        member="C",
        reference="N-2",
        received="10:05",
        stated_lines=1,
        stated_total=100,
    )
    north.press("Seconde saisie")
    north.keys("aaa\ta\t100\t1050\t", Qt.Key.Key_Left)
    north.press("Enregistrer")
    assert "la première saisie disait Limite « 1 005 »" in north.text
    north.keys("1005\t")
    north.press("Enregistrer")
    assert "un officiel devra motiver" in north.status
    north.choose("Par fichier")
    batch = north.give_file("nord.lot")

    type_form(
        south,
        "aaa\tv\t200\t1000\t",
        member="B",
        reference="S-1",
        received="09:15",
        stated_lines=1,
        stated_total=200,
    )
    south.press("Enregistrer")
    ((code,),) = south.rows("formulaires", "Code")
    south.choose("Par télécopie")
    assert f"total 200 · code de contrôle {code}" in south.save_pdf()
    south.choose("Par téléphone")
    assert "200 (deux zéro zéro) titres" in south.save_pdf()

    central.go_to("box-forms")
    (tmp_path / "altered.lot").write_text(
        batch.read_text(encoding="utf-8").replace('"quantity":100', '"quantity":900'), encoding="utf-8"
    )
    for name, answer in (
        ("altered.lot", "modifié ou abîmé"),
        ("nord.lot", None),
        ("nord.lot", "rien n’a changé"),
    ):
        central.press("Recevoir un lot")
        central.give_file(name)
        if answer:
            assert answer in central.text
            central.press("Fermer")
    assert [state for _, state in central.rows("antennes", "Antenne", "État")][1] == "Manquante"
    type_form(
        central,
        "aaa\tv\t200\t1005\t",
        member="B",
        reference="S-1",
        received="09:15",
        channel="Téléphone",
        signer="Agent Sud",
        code=code,
        stated_lines=1,
        stated_total=200,
    )
    central.press("Enregistrer")
    assert "Le code de contrôle ne correspond pas" in central.text
    central.visible(LineGrid)[0].item(0, 3).setText("1000")
    central.press("Enregistrer", "Confirmer ceux à l’heure")
    central.pick("formulaires", "N°", "N-2")
    central.press("Confirmer…")
    central.fill(reason="télécopieur en panne")
    central.press("Confirmer")
    central.next_phase()
    assert "Ces antennes n’ont pas tout transmis : Sud" in central.text
    central.press("Abandonner")
    central.pick("antennes", "Antenne", "Sud")
    central.press("Antenne complète")
    central.fill(forms=1)
    central.press("Enregistrer", "Imprimer son accusé")
    assert f"{code} Confirmé" in central.save_pdf()
    central.next_phase()
    central.go_to("fixing")
    central.press("Publier le fixing", "Publier")
    central.next_phase()

    central.go_to("box-reports")
    central.press("Tirage et allocation")
    assert "300 150 2026-06-03/AAA/A/N-1/1" in central.save_pdf()
    central.press("Script téléphonique")
    assert "formulaire N-2, l. 1 : ACHAT, 50 (cinq zéro) AAA" in central.save_pdf()
    central.press("Fichier pour l’antenne")
    central.give_file("nord.retour")
    north.go_to("box-reports")
    north.press("Recevoir un retour")
    north.give_file("nord.retour")
    north.press("Imprimer les rapports")
    assert "N-1, l. 1 AAA ACHAT 150 1 000 150 000 B" in north.save_pdf()

    central.press("Clôturer la séance", "Clôturer")
    central.go_to("box-resumption")
    central.press("Avis du lendemain", "Publier")
    assert "la séance du 05/06/2026 reprend avec les moyens usuels" in central.save_pdf()
    central.press("Enregistrer le dossier")
    central.give_file("secours.reprise")

    back = sit_at(main, "officiel")
    back.go_to("box-resumption")
    back.press("Reprendre un dossier")
    back.give_file("secours.reprise")
    assert back.rows("reprise", "Valeur", "Volume", "Retranché des ordres en carnet") == [
        ("AAA", "200", "150")
    ]
    assert main.resting() == {resting: 300}
    back.press("Reprendre dans ce livre")
    assert main.resting() == {resting: 150}
    back.press("Reprendre un dossier")
    back.give_file("secours.reprise")
    assert "déjà reprises" in back.text
    assert sorted(trade.quantity for trade in main.trades()) == [50, 150]
    for screen in (back, central, north, south):
        assert audit_book(screen.window.client.desk.exchange.book.path).fault == ""
