"""What the workbook reader cannot be left to see alone.

It lays each sheet out as a full grid, so the extent is checked first. It also reads 6,25 % as 0.0625, and
`#N/A` as an empty cell, which is a market order: such cells are turned into their text beforehand.
"""

import io
import re
import zipfile
from decimal import Decimal

from station.files.limits import LARGEST_UNPACKED, check_extent
from station.market.refusal import Refusal

ERROR = "#ERREUR"
_EXCEL_CELL = re.compile(rb"<((?:\w+:)?)c\b([^<>]*)(?<!/)>([^<]*(?:<(?!/?(?:\w+:)?c\b)[^<]*)*)</\1c>")
_FILLED_AT = re.compile(rb"""[<:]c\s(?:[^<>]*?\s)??r=["']([A-Za-z]{1,9}[0-9]{1,12})["'][^<>/]*>""")
_ERROR_CODE = rb"[\x00\x07\x0f\x17\x1d\x24\x2a]"
# The BOOLERR and FORMULA records of an xls file, each with its row and column.
_OLD_ERROR = re.compile(
    rb"\x05\x02\x08\x00(...\x00)..%b\x01|\x06\x00..(...\x00)..\x02\x00%b\x00\x00\x00\xff\xff"
    % (_ERROR_CODE, _ERROR_CODE),
    re.DOTALL,
)


def prepared(data: bytes) -> bytes:
    """An xlsx or ods file that is safe to open, and whose cells read as they show."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > LARGEST_UNPACKED:
            raise Refusal("file_too_large", "ce classeur dépasse 600 Mo une fois décompressé. Scindez-le.")
        names = archive.namelist()
        if "xl/workbook.bin" in names:
            raise Refusal("bad_workbook", "le format xlsb n’est pas lu. Enregistrez ce classeur en xlsx.")
        per_cent = _per_cent_styles(archive.read("xl/styles.xml")) if "xl/styles.xml" in names else set()
        changed, cells = {}, 0
        for name in filter(lambda name: name.lower().endswith(".xml"), names):
            part, is_open_document = archive.read(name), name == "content.xml"
            for rows, columns in _open_document_extents(part) if is_open_document else [_excel_extent(part)]:
                cells += rows * columns
                check_extent(rows, cells)
            shown = _open_document_shown(part) if is_open_document else _excel_shown(part, per_cent)
            if shown != part:
                changed[name] = shown
        if not changed:
            return data
        output = io.BytesIO()
        with zipfile.ZipFile(output, "w") as copy:
            for name in dict.fromkeys(names):
                copy.writestr(name, changed.get(name) or archive.read(name))
    return output.getvalue()


def old_excel_errors(data: bytes) -> set[tuple[int, int]]:
    """The row and column, from 0, of the error cells of every sheet of an xls file."""
    places = (constant or formula for constant, formula in _OLD_ERROR.findall(data))
    return {(int.from_bytes(place[:2], "little"), place[2]) for place in places}


def _excel_extent(sheet: bytes) -> tuple[int, int]:
    """Only cells with a value count: formatting often runs to the sheet's edge."""
    places = b" ".join(_FILLED_AT.findall(sheet)).upper()
    rows = set(places.translate(None, bytes(range(65, 91))).split())
    columns = set(places.translate(None, b"0123456789").split())
    widest = max(columns, key=lambda column: (len(column), column), default=b"")
    width = sum((letter - 64) * 26**power for power, letter in enumerate(reversed(widest)))
    return max(map(int, rows), default=0), width


def _open_document_extents(content: bytes) -> list[tuple[int, int]]:
    extents = []
    for table in re.split(rb"<table:table[\s>]", content)[1:]:
        height = last_row = widest = 0
        for row in table.split(b"<table:table-row")[1:]:
            repeated = re.match(rb"[^>]*number-rows-repeated=.([0-9]{1,30})", row)
            height += int(repeated[1]) if repeated else 1
            if (end := row.rfind(b"office:value-type")) >= 0:
                filled = row[: row.find(b">", end)]
                repeats = re.findall(rb"number-columns-repeated=.([0-9]{1,30})", filled)
                widest = max(widest, filled.count(b"<table:table-cell") + sum(map(int, repeats)))
                last_row = height
        extents.append((last_row, widest))
    return extents


def _per_cent_styles(styles: bytes) -> set[bytes]:
    formats = {b"9", b"10"}
    for tag in re.findall(rb"[<:]numFmt\s[^<>]*", styles):
        # A quoted or escaped sign is mere decoration, and scales nothing.
        if b"%" in re.sub(rb"&quot;.*?&quot;|[\\_*].", b"", _attribute(tag, b"formatCode")):
            formats.add(_attribute(tag, b"numFmtId"))
    used = re.findall(rb"[<:]xf\b[^<>]*", b"".join(styles.split(b"cellXfs")[1:2]))
    return {b"%d" % rank for rank, tag in enumerate(used) if _attribute(tag, b"numFmtId") in formats}


def _excel_shown(sheet: bytes, per_cent: set[bytes]) -> bytes:
    def shown(cell: re.Match[bytes]) -> bytes:
        prefix, tag, content = cell.groups()
        kind, value = _attribute(tag, b"t") or b"n", re.search(rb"[<:]v>([^<]+)<", content)
        if kind == b"e":
            text = value[1] if value else ERROR.encode()
        elif kind == b"n" and not value and re.search(rb"[<:]f\b", content):
            text = ERROR.encode()  # a formula that was never computed
        elif kind == b"n" and value and _attribute(tag, b"s") in per_cent:
            text = _percentage(value[1])
        else:
            return cell[0]
        tag = re.sub(rb'\st="[^"]*"', b"", tag)
        return b'<%bc%b t="str"><%bv>%b</%bv></%bc>' % (prefix, tag, prefix, text, prefix, prefix)

    signs = [b' t="e"', b"f><v/", b"f><v /", b"f><v></", b"f></c>", *(b' s="%b"' % s for s in per_cent)]
    return _EXCEL_CELL.sub(shown, sheet) if any(sign in sheet for sign in signs) else sheet


def _open_document_shown(content: bytes) -> bytes:
    def shown(cell: re.Match[bytes]) -> bytes:
        text = ERROR.encode() if cell[1] == b"error" else _percentage(_attribute(cell[0], b"office:value"))
        tag = re.sub(rb'\s\w+:(string-)?value(-type)?="[^"]*"', b"", cell[0])
        return tag + b' office:value-type="string" office:string-value="%b"' % text

    if b'"percentage"' not in content and b'"error"' not in content:
        return content
    return re.sub(rb'<table:table-cell\s[^<>]*value-type="(percentage|error)"[^<>]*?(?=/?>)', shown, content)


def _attribute(tag: bytes, name: bytes) -> bytes:
    found = re.search(rb'\s%b="([^"]*)"' % name, tag)
    return found[1] if found else b""


def _percentage(value: bytes) -> bytes:
    return f"{Decimal(f'{float(value) * 100:.15g}'):f} %".replace(".", ",").encode()
