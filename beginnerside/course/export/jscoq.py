"""What a live page needs: jsCoq's files, and the libraries as source, which it compiles itself."""

import json
import re
import urllib.parse
from pathlib import Path
from typing import Any

from beginnerside.course.export.bundle import Bundle, Document
from beginnerside.course.export.coq_folder import library_documents
from beginnerside.course.export.output import check_file, write_file, write_folder
from beginnerside.course.export.page import page
from beginnerside.errors import UserError
from beginnerside.i18n import _
from beginnerside.prover.project import Root, resolve
from beginnerside.source.comments import without_comments
from beginnerside.source.outline import without_opaque_proofs
from beginnerside.source.requires import requires

FOLDER = "jscoq"
_SERIES = "0.17."
_NEEDED = (
    *("jscoq.js", "package.json", "README.md", "docs/quick-help.html"),
    *("dist/frontend/index.js", "dist/frontend/index.css", "backend/jsoo/jscoq_worker.bc.js"),
    *("coq-pkgs/coq.json", "coq-pkgs/*.*", "frontend/classic/css/*.css"),
    "frontend/classic/images/**/*.*",
)


def write_live_page(bundle: Bundle, out: Path, package: Path) -> None:
    """jsCoq is copied beside the page, unless it already is in the page's folder."""
    needed = _package_files(package)
    site, package = out.parent.resolve(), package.resolve()
    is_there = package.is_relative_to(site)
    address = urllib.parse.quote(package.relative_to(site).as_posix()) if is_there else FOLDER
    live = {
        "base": f"./{address}/",
        "course": bundle.course.settings.id,
        **_libraries(bundle),
    }
    text = page(bundle, live)
    check_file(out, bundle.sources)
    if not is_there:
        write_folder(out.parent / FOLDER, needed, [*bundle.sources, package, out])
    write_file(out, text.encode("utf-8", "replace"), bundle.sources)


def _package_files(package: Path) -> dict[str, Path]:
    found = [sorted(package.glob(pattern)) for pattern in _NEEDED]
    try:
        version = str(json.loads((package / "package.json").read_bytes())["version"])
    except (OSError, ValueError, KeyError, TypeError):
        version = ""
    if not (all(found) and version.startswith(_SERIES)):
        cause = _("{name} is not a copy of jsCoq 0.17: give the folder that holds its jscoq.js.")
        raise UserError(cause.format(name=package))
    return {file.relative_to(package).as_posix(): file for files in found for file in files}


def _libraries(bundle: Bundle) -> dict[str, Any]:
    documents = [d for d in (*library_documents(bundle, ""), *bundle.documents) if d.module]
    # With -R, a file may be required by the end of its name.
    roots = {document.module: Root(Path(), "", "-R") for document in documents}

    def needs(document: Document) -> dict[str, Any]:
        required = requires(document.text)
        return {
            "ours": [name for one in required for name in resolve(one, roots)],
            "others": [[one.root, one.name] for one in required if not resolve(one, roots)],
        }

    return {
        "sheets": [needs(document) for document in bundle.sheets],
        "modules": {d.module: {**needs(d), "text": _statements(d.text)} for d in documents},
    }


def _statements(text: str) -> str:
    """A browser is slow, and has no need to check the proofs of a library."""
    text = without_comments(text)
    # In a section, an admitted lemma would take every variable.
    if not re.search(r"\bSection\s", text):
        text = without_opaque_proofs(text)
    return re.sub(r"(?m)^ *\n", "", text)
