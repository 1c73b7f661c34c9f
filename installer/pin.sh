#!/bin/sh
# Rewrites the pinned lists from pyproject.toml. Needs uv. Pass --upgrade to take newer versions.
set -e
cd "$(dirname "$0")/.."
pin="uv pip compile --quiet --universal --generate-hashes --no-header --no-annotate --python-version 3.11 pyproject.toml"
$pin --extra checkout --extra standby --extra dev --output-file installer/requirements-dev.txt "$@"
$pin --extra checkout --constraint installer/requirements-dev.txt --output-file installer/requirements.txt "$@"
