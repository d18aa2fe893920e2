#!/bin/bash
# Installs the wheel, the source archive and this repository's git URL, each in a new virtual
# environment outside the checkout, and runs the smoke test on each. Needs Coq, Xvfb and xdotool.
set -euo pipefail
checkout=$(dirname "$(dirname "$(readlink -f "$0")")")
python=$(command -v "${PYTHON:-python3}")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

"$python" -m venv "$scratch/tools"
"$scratch/tools/bin/pip" -q install build psutil
"$scratch/tools/bin/python" -m build --outdir "$scratch/dist" "$checkout" > /dev/null
cd "$scratch"
for source in dist/*.whl dist/*.tar.gz "git+file://$checkout"; do
    echo "== $source"
    tools/bin/python -m venv --clear installed
    installed/bin/pip -q install --no-compile "$source"
    xvfb-run -a -s "-screen 0 1366x768x24" \
        tools/bin/python "$checkout/packaging/smoke_test.py" "$scratch/installed/bin/beginnerside"
done
