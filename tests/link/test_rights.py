"""Every command and query, as every role and signed out."""

from dataclasses import is_dataclass

import pytest

from station.exchange.catalogue import COMMANDS, QUERIES
from station.link.titles import TITLES
from tests.link.network import BRANCH, A

LOGINS = {"negotiator": A, "branch": BRANCH, "official": "officiel", "supervisor": "superviseur"}
COMMAND_RIGHTS = {
    "": "Found LiftExpired SignIn StartFromKit",
    "negotiator": "SetFees",
    "negotiator branch": """ActAsCounterpart ApproveSheet AskToLiquidate ConfirmOrder CorrectTrade DeclareBlock
        DeclareCross DeductFromOrders DisputeSlip FileDossier GroupOrders ValidateSlip WithdrawBlock""",
    "negotiator official": "Appeal",
    "negotiator branch official": "AmendOrder CancelOrder EnterOrder ImportOrders IssueSheet NumberForms",
    "negotiator branch official supervisor": "ChangePassword Decline RecordPrinting",
    "branch official": "DeclareBox NoteConfirmation ReceiveReport RecordForm RecordTold WithdrawForm",
    "official supervisor": "Consent Suspend",
    "official": """AddSession AnnounceSequel AnnulPrice AnnulTrade AskConfirmation AuthoriseBlock
        AuthoriseOffMarket BarOrderTypes CallOffSessions ChangeBand ChangeReference ChangeSetting ChangeValidity
        CloseBranch CloseDefault CloseSession ConfirmForms DeclareDefault DeclareEvent ExtendPhase ForceOrder
        ImportDividends ImportHolidays ImportMembers ImportSecurities ImposeSanction MergeHandover MoveSession
        NameProvider NextPhase NoticeDefault OpenSession PurgeOrders ReceiveBatch RecordOffMarket RefuseBlock
        RefuseIndication Reinstate ReplaceRulebook Resume ResumeSession RuleOnAppeal RuleOnDiscrepancy RuleOnSlip
        RunFixing SaveMember SaveSecurity SaveUser SetHoliday SetOrdersAside SetStationAccess SuspendSession
        WithdrawEvent""",
}
QUERY_RIGHTS = {
    "negotiator branch official supervisor": """AllowedBlocks Blocks BoxBoard Bulletin CheckBlock Copies Defaults
        Depth Events Fixings History Holidays MarketWatch Messages Notices OneNotice OneOrder OneSheet OneSlip
        Overview Presences PublicRegister Quotes Register Requests Sessions SheetBoard Sheets Slips Statement
        Stationery Trades""",
    "negotiator branch official": "CheckAmendment CheckOrder EarlierImport OwnImports TryOrders",
    "negotiator official supervisor": "Sanctions",
    "branch official": "BatchFile OutageKit",
    "branch official supervisor": "Reports",
    "official supervisor": """Alerts CompareRulebooks Discrepancies Draw FindOrders OrderStory PreviewFixing
        SearchJournal Stations Users""",
    "official": "Cautions CheckLine HandoverFile PreviewMerge ReportFile TryList",
}


def rights(table):
    return {name: set(roles.split()) for roles, names in table.items() for name in names.split()}


def concrete(register):
    return {
        name
        for name, kind in register.items()
        if is_dataclass(kind) and kind.__module__.startswith("station.")
    }


def test_every_command_and_query_has_a_row():
    assert concrete(COMMANDS) == rights(COMMAND_RIGHTS).keys()
    assert concrete(QUERIES) == rights(QUERY_RIGHTS).keys()


def test_every_command_that_a_station_sends_has_a_title():
    assert {name for name, roles in rights(COMMAND_RIGHTS).items() if roles} == {"EnterOrder", *TITLES}


@pytest.mark.parametrize("role", [*LOGINS, "signed out", "signed in, then out"])
def test_rights_are_checked_before_the_arguments_are_read(network, floor, site, role):
    wire = network.wire(site, LOGINS.get(role, ""))
    if role == "signed in, then out":
        wire.call("sign_in", login="officiel")
        assert wire.call("ask", query="MarketWatch")["ok"]
        wire.call("sign_out")
    head, found, expected = floor.head, {}, {}
    for op, part, table in (("submit", "command", COMMAND_RIGHTS), ("ask", "query", QUERY_RIGHTS)):
        for name, roles in rights(table).items():
            found[name] = wire.call(op, **{part: name}, arguments={"?": 0}, command_id=name)["code"]
            expected[name] = (
                "signed_out" if role not in LOGINS else "malformed" if role in roles else "forbidden"
            )
    assert found == expected
    assert wire.call("ask", query="MarketWatch")["ok"] == (role in LOGINS)
    assert wire.call("settle", command_ids=[])["ok"] == (role in LOGINS)
    assert floor.head == head


def test_a_base_class_is_no_command(network, site):
    wire = network.wire(site, "officiel")
    bases = [name for name, kind in COMMANDS.items() if not is_dataclass(kind)]
    assert {wire.call("submit", command=name, command_id=name)["code"] for name in bases} == {"malformed"}
