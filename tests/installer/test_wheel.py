"""setuptools leaves out an unlisted package without a word."""

import subprocess
import sys

SHIPPED = {
    "station": "station",
    "resources": "station/resources",
    "reports": "station/reports",
    "docs/guides": "station/guides",
}


def test_the_wheel_holds_every_module_and_data_file(recipe, tmp_path):
    source = tmp_path / "source"
    recipe("payload").copy_sources(source)
    expected = {
        f"{inside}/{path.relative_to(source / folder).as_posix()}"
        for folder, inside in SHIPPED.items()
        for path in (source / folder).rglob("*")
        if path.is_file()
    }
    # The step of a wheel's build that chooses its files.
    build = [
        sys.executable,
        "-c",
        "import setuptools; setuptools.setup()",
        "build_py",
        "--build-lib",
        "../wheel",
    ]
    done = subprocess.run(build, cwd=source, capture_output=True, check=False)
    assert done.returncode == 0, done.stderr.decode(errors="replace")
    assert sorted(name for name in expected if not (tmp_path / "wheel" / name).exists()) == []
