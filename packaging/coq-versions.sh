#!/bin/bash
# Runs the test suite on Coq 8.16, Coq 8.20 and Rocq 9.2, each from a Debian root of its own.
# Usage, as root, with debootstrap: coq-versions.sh [PYTEST ARGUMENTS]
# COQ_ROOTS is the folder of the roots, which are made if missing. COQ_VERSIONS picks versions.
set -euo pipefail
checkout=$(dirname "$(dirname "$(readlink -f "$0")")")
roots=$(realpath -m "${COQ_ROOTS:-${XDG_CACHE_HOME:-$HOME/.cache}/beginnerside-coq-roots}")
python=${PYTHON:-$checkout/.venv/bin/python}
declare -A suites=([8.16]=bookworm [8.20]=trixie [9.2]=sid)

is_version() { [[ $("$1" --version 2> /dev/null) == *"version $2"* ]]; }

make_root() {
    local suite=$1 root=$2
    [ ! -e "$root/usr/bin/coqc" ] || [ ! -e "$root/usr/bin/make" ] || return 0
    mkdir -p "$root"
    [ -e "$root/usr/bin/apt-get" ] || debootstrap --variant=minbase "$suite" "$root"
    chroot "$root" apt-get install -y --no-install-recommends coq libcoq-stdlib make
}

# Each program becomes a script that enters the root, taking the checkout and /tmp along.
# It only ever calls exec, so that signals and memory limits reach Coq itself.
write_programs() {
    local root=$1 programs=$2 name script
    mkdir -p "$programs" "$root$checkout"
    for name in coqc coqidetop coqidetop.opt coqtop coqdep coq_makefile rocq make; do
        [ -e "$root/usr/bin/$name" ] || continue
        script=$(
            printf '#!/bin/bash\nroot=%q checkout=%q name=%q\n' "$root" "$checkout" "$name"
            cat << 'END'
exec unshare --mount sh -c '
    root=$1 checkout=$2
    shift 2
    for folder in /tmp /proc "$checkout"; do mount --bind "$folder" "$root$folder" || exit; done
    exec chroot "$root" env -C "$PWD" PATH=/usr/bin:/bin "$@"
' sh "$root" "$checkout" "$name" "$@"
END
        )
        # The compiled library is kept for as long as these files do not change.
        if [ "$script" != "$(cat "$programs/$name" 2> /dev/null)" ]; then
            echo "$script" > "$programs/$name"
            chmod +x "$programs/$name"
        fi
    done
}

cd "$checkout"
status=0
results=()
for version in ${COQ_VERSIONS:-8.16 8.20 9.2}; do
    suite=${suites[$version]:?is not 8.16, 8.20 or 9.2}
    if is_version coqc "$version"; then
        programs=$(dirname "$(command -v coqc)")
    else
        programs=$checkout/build/coq-$version
        make_root "$suite" "$roots/$suite"
        write_programs "$roots/$suite" "$programs"
    fi
    echo "== Coq $version"
    if ! is_version "$programs/coqc" "$version"; then
        result="not run: Debian $suite gives $("$programs/coqc" --version 2>&1 | head -n 1 || true)"
    elif TMPDIR=/tmp BEGINNERSIDE_COQ=$programs "$python" -m pytest "$@"; then
        result=passed
    else
        result=failed
    fi
    [ "$result" = passed ] || status=1
    results+=("Coq $version: $result")
done
printf '%s\n' "${results[@]}"
exit $status
