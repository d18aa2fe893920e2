"""The application in its disk image, signed and notarised when credentials are given."""

import os
import platform
from pathlib import Path

from beginnerside import __version__, i18n
from bundling.frozen import freeze
from bundling.icons import write_icon
from bundling.job import Job, run

APP = "Beginnerside.app"
IDENTIFIER = "org.beginnerside.Beginnerside"
IDENTITY = "MACOS_SIGNING_IDENTITY"
"""The variable that names a "Developer ID Application" certificate of the keychain."""
NOTARY_PROFILE = "MACOS_NOTARY_PROFILE"
"""The variable that names credentials saved by `xcrun notarytool store-credentials`."""
NOTARY_KEYCHAIN = "MACOS_NOTARY_KEYCHAIN"
"""The variable that names the keychain they were saved in, if it is not the usual one."""

OLDEST_MACOS = "12.0"
"""That of the PySide6 in constraints.txt."""

_PACK_TYPE = "org.beginnerside.pack"


def info_plist() -> dict[str, object]:
    return {
        "CFBundleName": "Beginnerside",
        "CFBundleDisplayName": "Beginnerside",
        "CFBundleShortVersionString": __version__,
        "CFBundleVersion": __version__,
        # Without these, macOS keeps its own menu items and dialogs in English.
        "CFBundleDevelopmentRegion": "en",
        "CFBundleLocalizations": list(i18n.LANGUAGES),
        "LSApplicationCategoryType": "public.app-category.education",
        "LSMinimumSystemVersion": OLDEST_MACOS,
        "NSPrincipalClass": "NSApplication",
        "NSHighResolutionCapable": True,
        "CFBundleDocumentTypes": [
            {
                "CFBundleTypeName": "Beginnerside course",
                "CFBundleTypeRole": "Viewer",
                "LSHandlerRank": "Owner",
                "LSItemContentTypes": [_PACK_TYPE],
            },
            {
                # By extension, as CoqIDE and Verilog editors each give `.v` a type of their own.
                "CFBundleTypeName": "Coq file",
                "CFBundleTypeRole": "Editor",
                "LSHandlerRank": "Alternate",
                "CFBundleTypeExtensions": ["v"],
            },
        ],
        "UTExportedTypeDeclarations": [
            {
                "UTTypeIdentifier": _PACK_TYPE,
                "UTTypeDescription": "Beginnerside course",
                "UTTypeConformsTo": ["public.data", "public.content"],
                "UTTypeTagSpecification": {"public.filename-extension": ["coqpack"]},
            }
        ],
    }


def build(job: Job) -> list[Path]:
    write_icon(job.scratch / "icon.icns")
    resources = freeze(job, f"{APP}/Contents/Resources")
    volume = job.scratch / "volume"
    volume.mkdir()
    app = resources.parents[1].rename(volume / APP)
    (volume / "Applications").symlink_to("/Applications")
    identity = os.environ.get(IDENTITY)
    _sign(app, identity)
    image = job.product(f"macos-{platform.machine()}.dmg")
    run(
        *("hdiutil", "create", "-volname", "Beginnerside", "-srcfolder", volume),
        *("-fs", "HFS+", "-format", "ULMO", "-ov", image),
    )
    if identity:
        run("codesign", "--sign", identity, "--timestamp", image)
        if profile := os.environ.get(NOTARY_PROFILE):
            _notarise(image, profile)
    return [image]


def _notarise(image: Path, profile: str) -> None:
    credentials = ["--keychain-profile", profile]
    if keychain := os.environ.get(NOTARY_KEYCHAIN):
        credentials += ["--keychain", keychain]
    run("xcrun", "notarytool", "submit", image, *credentials, "--wait")
    # This fails if Apple refused the image, which `submit` alone does not report.
    run("xcrun", "stapler", "staple", image)


def _sign(app: Path, identity: str | None) -> None:
    """From the inside out. PyInstaller has signed its own files, and Coq came after."""
    # The hardened runtime loads only libraries of the same team, and ad hoc there is no team.
    signature = [identity, "--options", "runtime", "--timestamp"] if identity else ["-"]
    coq = app / "Contents" / "Resources" / "coq"
    code = [*coq.glob("lib/shared/*"), *coq.rglob("*.cmxs"), *coq.glob("bin/*")]
    run("codesign", "--force", "--sign", *signature, *code)
    run("codesign", "--force", "--sign", *signature, app)
    run("codesign", "--verify", "--deep", "--strict", app)
