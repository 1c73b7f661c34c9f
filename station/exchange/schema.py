"""The book's tables. Changing one changes the format: see docs/book.md."""

from station.exchange import records
from station.exchange.box import records as box
from station.exchange.powers import records as powers
from station.market.orders import Order
from station.market.securities import Security
from station.storage.tables import Table

TABLES = (
    Table("market", records.Market, ("identity",)),
    Table("rulebooks", records.RulebookVersion, ("version",)),
    Table("counters", records.Counter, ("name",)),
    Table("holidays", records.Holiday, ("day",)),
    Table("members", records.Member, ("code",)),
    Table("users", records.User, ("login",)),
    Table("credentials", records.Credential, ("login",)),
    Table("securities", Security, ("symbol",)),
    Table("sessions", records.Session, ("day",)),
    Table("quotes", records.Quote, ("day", "symbol"), (("symbol", "day"),)),
    Table("orders", Order, ("id",), (("ended", "symbol"),)),
    Table("fixings", records.FixingRecord, ("day", "round", "symbol")),
    Table("trades", records.Trade, ("number",), (("day", "symbol"),)),
    Table("sheets", records.Sheet, ("number",), (("day", "member"),)),
    Table("sheet_lines", records.SheetLines, ("number",)),
    Table("set_asides", records.SetAside, ("day", "round", "member")),
    Table("slips", records.Slip, ("number",), (("day",),)),
    Table("declarations", records.Declaration, ("number",), (("day",), ("status",))),
    Table("messages", records.Message, ("id",), (("day",), ("topic",), ("order",))),
    Table("box_notices", box.BoxNotice, ("day",)),
    Table("box_told", box.Told, ("day", "member")),
    Table("box_forms", box.Form, ("id",), (("day", "member"),)),
    Table("box_branches", box.BranchReturn, ("day", "branch")),
    Table("box_reports", box.Report, ("day", "branch")),
    Table("box_merges", box.Merged, ("outpost", "day")),
    Table("discrepancies", box.Discrepancy, ("number",)),
    Table("requests", powers.Request, ("number",), (("status",),)),
    Table("session_changes", powers.SessionChange, ("day",)),
    Table("events", powers.Event, ("number",), (("applied",),)),
    Table("defaults", powers.Default, ("number",)),
    Table("permits", powers.Permit, ("number",)),
    Table("sanctions", powers.Sanction, ("number",)),
    Table("presences", powers.Presence, ("day", "symbol")),
    Table("closing_orders", powers.ClosingOrders, ("day", "member")),
    Table("stations", records.StationAccess, ("key",)),
    Table("imports", records.Imported, ("digest",)),
    Table("printed", records.Printed, ("paper",)),
    Table("charged", records.Charged, ("paper",), (("day",),)),
)
