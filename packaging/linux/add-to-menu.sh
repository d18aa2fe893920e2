#!/bin/sh
# Gives this account a menu entry and file types for the Beginnerside in this folder.
set -eu
here=$(dirname "$(readlink -f "$0")")
data=${XDG_DATA_HOME:-$HOME/.local/share}

mkdir -p "$data/applications"
cp -R --no-preserve=mode "$here/share/icons" "$here/share/mime" "$data/"
# A desktop entry is unescaped twice: as a string, then as a command line.
program=$(printf '%s' "$here/beginnerside" | sed 's/["`$\\]/\\&/g; s/\\/\\\\/g; s/%/%%/g')
{
    grep -v '^Exec=' "$here/share/applications/beginnerside.desktop"
    printf 'Exec="%s" %%f\n' "$program"
} > "$data/applications/beginnerside.desktop"

if command -v update-mime-database > /dev/null; then
    update-mime-database "$data/mime"
fi
if command -v update-desktop-database > /dev/null; then
    update-desktop-database "$data/applications"
fi
echo "Beginnerside is in the applications menu."
