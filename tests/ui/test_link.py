"""A remote station and the Livre menu, through the real widgets."""

from pathlib import Path

import pytest
from PySide6.QtCore import Qt

from station import site_fingerprint
from station.exchange.backups import save_copy
from station.exchange.box.kit import read_kit
from station.exchange.stations import Stations
from station.link import remote_desk
from station.link.outbox import Fate
from station.link.pins import pin, pinned
from station.ui import link_bar, printer
from station.ui.panels.ticket import Ticket
from station.ui.preferences import remembered
from tests.link.network import BRANCH, A, Network, buying


@pytest.fixture
def network(new_floor, tmp_path, monkeypatch):
    monkeypatch.setattr(remote_desk, "RETRY_SECONDS", 0.05)
    with Network(tmp_path) as network:
        yield network


@pytest.fixture
def until(qtbot):
    return lambda condition: qtbot.waitUntil(lambda: bool(condition()), timeout=60_000)


@pytest.fixture
def connect(application, watch, until):
    def make(site, login):
        before = len(application.windows)
        application.connect_to(site.address, site.fingerprint)
        until(lambda: len(application.windows) > before)
        screen = watch(application.windows[-1])
        screen.sign_in(login)
        return screen

    return make


def send_without_waiting(screen):
    screen.window.findChild(Ticket).send.click()


def test_the_fingerprint_is_pinned_on_the_users_word(floor, network, application, watch, until):
    site = network.host(floor)
    dialog = watch(application.connect_to())
    dialog.fill(address="pas une adresse")
    dialog.press("Se connecter")
    assert "n’est pas une adresse" in dialog.text
    dialog.fill(address=site.address)
    dialog.press("Se connecter")
    assert site.fingerprint in dialog.text and not pinned(site.address)
    dialog.button("L’empreinte est la bonne").click()
    until(lambda: application.windows)
    assert pinned(site.address) == site.fingerprint
    application.windows[0].close()
    application.open_last()
    until(lambda: application.windows)
    assert application.windows[0].client.desk.where.address == site.address


def test_another_fingerprint_warns_and_enter_does_not_accept_it(floor, network, application, watch):
    site = network.host(floor)
    pin(site.address, "0000")
    dialog = watch(application.connect_to(site.address))
    assert "ce n’est pas l’empreinte attendue" in dialog.text
    assert dialog.button("Abandonner").isDefault() and not dialog.button("L’empreinte").isDefault()
    dialog.button("Abandonner").click()
    assert (pinned(site.address), application.windows) == ("0000", [])


def test_orders_across_two_cuts_then_a_local_print(floor, network, connect, until, monkeypatch):
    relay = network.relay(network.host(floor))
    screen = connect(relay, A)
    screen.keys(Qt.Key.Key_F1, "aaa\t100\t1000\n\n")
    until(lambda: screen.rows("registre", "N°") == [("1",)])

    screen.keys("aaa\t200\t1000\n")
    relay.down.clear()
    send_without_waiting(screen)
    until(lambda: len(floor.resting()) == 2)
    relay.cut()
    until(lambda: "1 instruction(s) sans accusé" in screen.text and "Ne le ressaisissez pas" in screen.text)
    assert "LIAISON COUPÉE" in screen.text and "accepté" not in screen.text + screen.status
    screen.keys("\n")
    assert "toujours coupée" in screen.text and "rien n’a été envoyé" not in screen.text
    floor.sell(50, 1000)
    relay.mend()
    until(lambda: "Ordre n° 2 accepté" in screen.text)
    until(lambda: screen.rows("cote", "Volume") == [("50",)])
    assert "LIAISON COUPÉE" not in screen.text and screen.value("quantity") == ""

    screen.keys(Qt.Key.Key_F1, "aaa\t300\t1000\n")
    relay.stall()
    send_without_waiting(screen)
    until(lambda: screen.window.client.desk._outbox.of(A, Fate.SENT))
    relay.cut()
    floor.next_phase()
    relay.mend()
    until(lambda: "n’a pas reçu cet ordre" in screen.text and "1 instruction(s) non reçue" in screen.text)
    screen.window.lock()
    assert "Voir ces instructions" not in screen.buttons()
    screen.sign_in(A)
    screen.press("Voir ces instructions")
    assert screen.rows("instructions", "Instruction")[-1] == ("ACHAT de 300 AAA à 1 000 (A)",)
    screen.press("J’en ai pris note")
    assert "instruction(s)" not in screen.text and floor.resting() == {1: 100, 2: 200, 3: 50}

    printed = []
    monkeypatch.setattr(printer, "printer_names", lambda: ["Locale"])
    monkeypatch.setattr(printer, "send_to_printer", lambda pdf, name, title: printed.append((pdf[:4], name)))
    screen.go_to("sheets")
    until(lambda: screen.button("1. Imprimer").isEnabled())
    screen.press("1. Imprimer", "Imprimer")
    assert printed == [(b"%PDF", "Locale")]


def test_an_order_read_back_in_one_phase_is_read_back_again_in_the_next(new_floor, network, connect, until):
    floor = new_floor("brvm-2013").open()
    screen = connect(network.host(floor), A)
    screen.keys(Qt.Key.Key_F1, "aaa\t100\t1000\n")
    assert screen.button("Envoyer")
    floor.fix()
    until(lambda: screen.window.standing.phase_mark == floor.standing.phase_mark)
    assert screen.button("Vérifier") and screen.value("quantity") == "100"


def test_a_branch_keeps_its_kit_current_and_is_offered_box_mode(
    floor, network, connect, until, application, watch, monkeypatch
):
    monkeypatch.setattr(link_bar, "KIT_SECONDS", 0.2)
    relay = network.relay(network.host(floor))
    screen = connect(relay, BRANCH)
    floor.sell(10, 1010, client="secret-du-sud")
    floor.buy(10, 990, member="C")
    screen.keys(Qt.Key.Key_F1, "\taaa\t100\t1000\n\n")
    until(lambda: remembered("kit"))
    kit = Path(remembered("kit"))
    until(lambda: sorted(order.member for order in read_kit(kit.read_text("utf-8")).orders) == ["A", "C"])
    assert "secret-du-sud" not in kit.read_text("utf-8")
    assert "Passer en cotation par boîte" not in screen.buttons()
    relay.cut()
    until(lambda: "Passer en cotation par boîte" in screen.buttons())
    screen.window.lock()
    screen.press("Passer en cotation par boîte")
    until(lambda: len(application.windows) == 2)
    outpost = watch(application.windows[1])
    outpost.sign_in(BRANCH)
    assert "ANTENNE NORD" in outpost.text


def test_an_official_serves_from_the_menu_and_closes_a_station(floor, network, sit_at, connect, until):
    host = sit_at(floor, "officiel")
    host.choose("Ouvrir aux autres stations")
    host.fill(port=0)
    host.press("Ouvrir")
    site = next(menu.site for menu in host.window.children() if hasattr(menu, "site"))
    assert site.address in host.text and site_fingerprint(site.address) in host.text
    host.press("Fermer")
    remote = connect(site, A)
    host.go_to("stations")
    until(lambda: host.rows("stations", "Utilisateur") == [(A,)])
    host.press("Fermer l’accès")
    host.fill(reason="poste déplacé")
    host.press("Confirmer")
    until(lambda: "Utilisez un poste de secours" in remote.text)
    assert remote.window.user is None and len(floor.official.ask(Stations()).closed) == 1
    host.window.close()
    until(lambda: "Liaison coupée" in remote.text)


def test_the_menu_audits_backs_up_and_restores(floor, sit_at, application, watch, until):
    floor.member("A").submit(buying(10))
    screen = sit_at(floor, "officiel")
    screen.choose("Contrôler le livre")
    assert " ".join(floor.audit().summary().split()) in screen.text
    screen.press("Fermer")
    screen.choose("Sauvegarder")
    assert screen.give_file("copie.db").exists()
    floor.member("A").submit(buying(20))
    screen.choose("Restaurer une sauvegarde")
    screen.give_file("copie.db")
    screen.button("Restaurer").click()
    until(lambda: application.windows and application.windows[0] is not screen.window)
    restored = watch(application.windows[0])
    assert "Livre restauré depuis copie.db" in restored.text
    assert floor.audit().orders == 1 and Path(f"{floor.path}.remplace-1").exists()


def test_a_file_that_is_no_backup_leaves_the_book_open(floor, sit_at, application, until, tmp_path):
    (tmp_path / "autre.db").write_text("pas un livre")
    screen = sit_at(floor, "officiel")
    screen.choose("Restaurer une sauvegarde")
    screen.give_file("autre.db")
    screen.button("Restaurer").click()
    until(lambda: application.wizard or "Restauration impossible" in screen.text)
    assert application.windows == [screen.window] and floor.buy(10, 1000)


def test_a_damaged_book_offers_its_last_verified_backup(floor, application, watch, until):
    floor.buy(10, 1000)
    sound = save_copy(floor.path)
    floor.buy(20, 1000)
    save_copy(floor.path).write_bytes(b"spoilt")
    floor.exchange.close()
    floor.path.write_bytes(b"\0" * 8192)
    application.open_book(floor.path)
    until(lambda: application.wizard)
    offer = watch(application.wizard)
    assert f"La sauvegarde {sound.name} a passé le contrôle" in offer.text
    offer.button("Restaurer cette sauvegarde").click()
    until(lambda: application.windows)
    assert "Livre restauré" in watch(application.windows[0]).text and floor.audit().orders == 1
