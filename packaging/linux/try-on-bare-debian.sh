#!/bin/bash
# Installs the .deb, then the archive, on a Debian with no Python, OCaml or Coq, and runs the smoke
# test on each: as an unprivileged user, with no network, from a read-only folder.
# Usage, as root: try-on-bare-debian.sh DEB ARCHIVE [OPTIONS OF smoke_test.py]
# PYTHON has psutil. SUITE is the Debian release. BARE_ROOT is a root to make once and keep.
set -euo pipefail
deb=$1 archive=$2
options=("${@:3}")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export root=${BARE_ROOT:-$scratch/root} scratch python=${PYTHON:-python3}
smoke_test=$(dirname "$(readlink -f "$0")")/../smoke_test.py
export smoke_test

# Arguments: the install folder and the program, as the root sees them.
try() {
    cat > "$scratch/program" <<END
#!/bin/sh
exec chroot --userspec=65534:65534 "$root" env -i PATH=/usr/bin:/bin HOME=/nonexistent \\
    LANG=C.UTF-8 XDG_CACHE_HOME="\$BEGINNERSIDE_HOME/fonts" \\
    DISPLAY="\$DISPLAY" LANGUAGE="\$LANGUAGE" \\
    BEGINNERSIDE_HOME="\$BEGINNERSIDE_HOME" "$2" "\$@"
END
    chmod +x "$scratch/program"
    folder=$root$1 unshare --mount --net bash -eu -s -- "${options[@]}" <<'END'
mount --bind /tmp "$root/tmp"
mount --bind /proc "$root/proc"
mount --bind -o ro "$folder" "$folder"
TMPDIR=/tmp xvfb-run -a -s "-screen 0 1366x768x24 -ac" \
    "$python" "$smoke_test" "$scratch/program" --bundle "$folder" "$@" < /dev/null
END
}

[ -e "$root/etc/debian_version" ] || debootstrap --variant=minbase "${SUITE:-bookworm}" "$root"
cp "$deb" "$root/beginnerside.deb"
chroot "$root" apt-get -qq install --no-install-recommends /beginnerside.deb > /dev/null
if compgen -G "$root/usr/bin/python*" || compgen -G "$root/usr/bin/ocaml*" ||
    compgen -G "$root/usr/bin/coq*"; then
    echo "The root is not bare." >&2
    exit 1
fi

echo "== The .deb"
try /usr/lib/beginnerside /usr/bin/beginnerside
chroot "$root" dpkg --purge beginnerside
[ ! -e "$root/usr/lib/beginnerside" ]

echo "== The archive"
place="/opt/Mes études"
rm -rf "${root:?}$place"
mkdir "$root$place"
tar --extract --file "$archive" --directory "$root$place"
try "$place/beginnerside" "$place/beginnerside/beginnerside"
