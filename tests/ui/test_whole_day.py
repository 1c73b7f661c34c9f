"""An Algiers session from the first-run wizard to the archives, through the real widgets."""

from PySide6.QtCore import Qt

from station.exchange.audit import audit_book
from station.ui.preferences import remembered

SECRET = "un secret bien gardé"


def create_market(application, watch, path):
    application.open_last()
    wizard = watch(application.wizard)
    wizard.fill(rules="Bourse d’Alger", path=path)
    wizard.press("Suivant")
    wizard.fill(name="Officiel de parquet", login="officiel", password=SECRET, again="autre chose")
    wizard.press("Créer le livre")
    assert "Les deux saisies diffèrent" in wizard.text and not path.exists()
    wizard.fill(again=SECRET)
    wizard.press("Créer le livre")
    for code in ("M1", "M2", "M3"):
        wizard.press("Ajouter")
        wizard.fill(code=code, name=f"IOB {code}")
        wizard.press("Enregistrer")
    wizard.press("Suivant", "Ajouter")
    wizard.fill(symbol="sai", name="Saidal", reference="450", isin="DZ0000010012")
    wizard.press("Enregistrer")
    assert "clé de contrôle" in wizard.text and wizard.value("name") == "Saidal"
    wizard.fill(isin="DZ0000010011")
    wizard.press("Enregistrer", "Suivant")
    for code in ("M1", "M2", "M3"):
        wizard.press("Ajouter")
        wizard.fill(login=code, name=f"Négociateur {code}", member=code, password=SECRET)
        wizard.press("Enregistrer")
    wizard.button("Terminer").click()
    return watch(application.windows[0])


def become(screen, login):
    screen.sign_in(login, SECRET)
    if "Remplacez-le" in screen.text:
        screen.press("Abandonner")


def approve_sheet(screen):
    screen.go_to("sheets")
    assert not screen.button("2. Approuver").isEnabled()
    screen.press("1. Imprimer")
    sheet = screen.save_pdf()
    screen.press("2. Approuver", "Approuver")
    return sheet


def declare_block(screen, side, counterparty, price):
    screen.go_to("blocks")
    screen.fill(side=side, counterparty=counterparty, quantity="11 062", price=price)
    screen.press("Déclarer…", "Déclarer")


def test_a_whole_day(application, watch, tmp_path):
    book = tmp_path / "alger.db"
    screen = create_market(application, watch, book)
    assert remembered("book") == str(book)
    screen.press("Ouvrir la séance")
    screen.fill(day="09/06/2026")
    screen.press("Ouvrir")
    assert "cochez la case" in screen.text
    screen.fill(insist=True)
    screen.press("Ouvrir", "Prolonger…", "Prolonger")
    assert "prolongée" in screen.status

    become(screen, "m1")
    screen.keys(Qt.Key.Key_F1, "sai\t300\t473\n")
    assert "Saisissez un cours de 428 à 472. (art. 39c)" in screen.text
    assert screen.value("quantity") == "300"
    screen.keys("455\n")
    assert (
        "ACHAT de 300 SAI à 455, client, valable jusqu’au 09/06/2026. Montant : 136 500,00 DA." in screen.text
    )
    assert screen.rows("registre", "N°") == []
    screen.keys("\n")
    assert "Ordre n° 1 accepté" in screen.status
    screen.keys("sai\t200\t455")
    screen.fill(validity="À révocation", client="C-17")
    screen.keys("\n\n")

    become(screen, "m2")
    assert screen.rows("registre", "N°") == []
    screen.keys(Qt.Key.Key_F2, "sai\t400\t452\n\n")
    assert screen.rows("cote", "Théorique", "Volume", "Solde") == [("452", "400", "100")]
    become(screen, "m3")
    screen.keys(Qt.Key.Key_F2, "sai\t50\t440\n\n")

    become(screen, "officiel")
    screen.next_phase()
    become(screen, "m1")
    first_sheet = approve_sheet(screen)
    assert "Feuille de validation des ordres n° 1" in first_sheet and "C-17" in first_sheet
    screen.go_to("market")
    screen.pick("registre", "N°", "1")
    screen.keys(Qt.Key.Key_F3, "250\n\n")
    assert "rang conservé" in screen.status
    screen.go_to("sheets")
    assert screen.rows("feuilles", "État") == [("Annulée par une correction",)]
    assert "n° 2" in approve_sheet(screen)
    become(screen, "m2")
    approve_sheet(screen)

    become(screen, "officiel")
    screen.next_phase()
    assert "Le fixing attend la feuille de M3" in screen.text
    screen.press("Abandonner")
    screen.go_to("sheets")
    screen.pick("feuilles", "IOB", "M3")
    screen.press("Écarter ses ordres")
    screen.fill(reason="négociateur absent")
    screen.press("Écarter")
    screen.next_phase()
    screen.go_to("fixing")
    assert screen.rows("fixing", "Valeur", "Cours", "Volume") == [("SAI", "452", "400")]
    screen.press("Publier le fixing", "Publier")
    assert not any(text.startswith("Publier") for text in screen.buttons())
    screen.press("Imprimer la feuille de marché")
    assert "Le plus grand volume, 400 titres" in screen.save_pdf()
    screen.next_phase()

    become(screen, "m1")
    declare_block(screen, "ACHAT", "M2", 456)
    assert screen.rows("marges", "À partir de", "Cours maxi")[0] == ("11 062", "456")
    become(screen, "m2")
    declare_block(screen, "VENTE", "M1", 455)
    assert screen.rows("blocs", "État") == [("Diffère de la contrepartie par le cours",)]
    screen.press("Retirer…", "Retirer")
    declare_block(screen, "VENTE", "M1", 456)
    become(screen, "officiel")
    screen.go_to("blocks")
    screen.press("Autoriser…", "Autoriser")
    screen.next_phase()

    become(screen, "m1")
    screen.go_to("slips")
    screen.press("Imprimer le bordereau")
    slip = screen.save_pdf()
    assert "5 225 072,00 DA" in slip and "14/06/2026" in slip and "DUPLICATA" not in slip
    screen.press("Valider…", "Valider")
    become(screen, "m2")
    screen.go_to("slips")
    screen.press("Contester…")
    screen.fill(reason="quantité du bloc")
    screen.press("Contester")

    become(screen, "officiel")
    screen.press("Clôturer la séance", "Clôturer")
    assert "La clôture attend le bordereau de M2" in screen.text
    screen.press("Abandonner")
    screen.go_to("slips")
    screen.pick("bordereaux", "IOB", "M2")
    screen.press("Trancher")
    screen.fill(reason="conforme aux deux déclarations")
    screen.press("Enregistrer la décision", "Clôturer la séance", "Clôturer")
    assert "Sauvegarde" in screen.status
    screen.go_to("market")
    assert screen.rows("cote", "Référence") == [("452",)]
    assert screen.rows("registre", "N°", "Reste", "État")[:3] == [
        ("4", "50", "Échu"),
        ("3", "", "Exécuté"),
        ("2", "50", "En carnet"),
    ]

    screen.go_to("archives")
    screen.pick("documents", "Document", "Bordereau n° 1")
    screen.press("Imprimer")
    assert "DUPLICATA" in screen.save_pdf()
    screen.choose("Contrôler le livre")
    assert "conforme à son journal" in screen.text
    assert (audit_book(book).orders, audit_book(book).trades) == (4, 3)
