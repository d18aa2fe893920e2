#!/bin/sh
# Installs what is missing of Coq, Qt's system libraries and the packages given as arguments.
set -eu

# Elsewhere, the window itself says how to get Coq.
command -v apt-get >/dev/null || exit 0

wanted="libegl1 libgl1 libglib2.0-0 libdbus-1-3 libfontconfig1 fonts-dejavu-core
libxkbcommon-x11-0 libxcb-cursor0 libxcb-icccm4 libxcb-image0 libxcb-keysyms1
libxcb-render-util0 libxcb-shape0 libxcb-xinerama0 $*"
if [ -z "${BEGINNERSIDE_COQ:-}" ] && ! command -v coqidetop.opt >/dev/null &&
    ! command -v coqidetop >/dev/null; then
    wanted="$wanted coq libcoq-stdlib"
fi
python3 -c 'import ensurepip' 2>/dev/null || wanted="$wanted python3 python3-venv"

missing=
for package in $wanted; do
    # Debian 13 added t64 to the names of some libraries.
    dpkg-query -W -f '${Status}\n' "$package" "${package}t64" 2>/dev/null |
        grep -q 'ok installed' || missing="$missing $package"
done
[ -n "$missing" ] || exit 0

echo "Installing:$missing"
as_root=
[ "$(id -u)" = 0 ] || as_root=sudo
$as_root apt-get update -qq || echo "Going on with the package lists as they are."
# shellcheck disable=SC2086
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
