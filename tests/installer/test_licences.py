import pytest

from tests.support import ROOT


def lay(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(content, encoding="utf-8")
    return folder


def test_the_station_imports_only_lgpl_modules_of_qt(recipe, tmp_path):
    sources = {str(path.relative_to(ROOT)): path.read_text("utf-8") for path in ROOT.glob("station/**/*.py")}
    recipe("qt_trim").check_licences(lay(tmp_path, sources))


def test_only_what_is_imported_linked_or_loaded_by_qt_is_kept(recipe, tmp_path):
    used = {
        "station/ui.py": "from PySide6.QtGui import QIcon",
        "PySide6/__init__.py": "",
        "PySide6/QtGui.pyd": "Qt6Gui.dll\0",
        "PySide6/Qt6Gui.dll": "QT6CORE.dll\0",
        "PySide6/Qt6Core.dll": "",
        "PySide6/plugins/imageformats/qsvg.dll": "Qt6Svg.dll\0",
        "PySide6/Qt6Svg.dll": "",
    }
    unused = ["Qt6Charts.dll", "QtCharts.pyd", "designer.exe", "plugins/input/qtvirtualkeyboardplugin.dll"]
    recipe("qt_trim").trim(lay(tmp_path, used | {f"PySide6/{name}": "" for name in unused}))
    assert {path.relative_to(tmp_path).as_posix() for path in tmp_path.rglob("*.*")} == set(used)


@pytest.mark.parametrize(
    "files",
    [
        {"station/ui.py": "from PySide6.QtCharts import QChart"},
        {"station/ui.py": "from PySide6 import QtCore, QtCharts"},
        {
            "station/ui.py": "import PySide6.QtGui",
            "PySide6/QtGui.abi3.so": "libQt6Charts.so.6\0",
            "PySide6/Qt/lib/libQt6Charts.so.6": "",
        },
    ],
)
def test_a_gpl_only_module_fails_the_build(recipe, tmp_path, files):
    with pytest.raises(SystemExit, match=r"GPL-only.*: Charts$"):
        recipe("qt_trim").trim(lay(tmp_path, files))


def test_a_package_without_a_licence_fails_the_build(recipe, tmp_path):
    files = {"python.txt": "PSF", "a-1.dist-info/METADATA": "Name: a\nVersion: 1\n"}
    with pytest.raises(SystemExit, match="a states no licence"):
        recipe("notices").third_party_notices(lay(tmp_path, files), {"Python": tmp_path / "python.txt"})
