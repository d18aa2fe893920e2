"""A course as a Coq project that needs nothing but Coq: worksheets, library and `_CoqProject`."""

import graphlib
import re
from dataclasses import replace
from pathlib import Path, PurePosixPath

from beginnerside.course import library
from beginnerside.course.export.bundle import Bundle, Document, project_lines
from beginnerside.course.export.withholding import student_library
from beginnerside.course.student_edition import filter_code
from beginnerside.i18n import LANGUAGES, N_, translated
from beginnerside.prover.environment import LIBRARY
from beginnerside.prover.project import Root, is_identifier, resolve
from beginnerside.source.requires import requires


def library_documents(bundle: Bundle, folder: str) -> list[Document]:
    """The modules of our library that the bundle loads, each after what it needs."""
    if any(root.name == LIBRARY for root in bundle.roots):
        return []
    modules = {f"{LIBRARY}.{name}": Root(Path(), LIBRARY) for name in library.all_modules()}
    texts, course = student_library(bundle.course), bundle.course

    def loaded_by(text: str) -> list[str]:
        found = (name for required in requires(text) for name in resolve(required, modules))
        return [name.removeprefix(f"{LIBRARY}.") for name in found]

    needs: dict[str, list[str]] = {}
    pending = [name for document in bundle.documents for name in loaded_by(document.text)]
    while pending:
        if (name := pending.pop(0)) not in needs:
            needs[name] = loaded_by(texts[f"{name}.v"])
            pending += needs[name]
    return [
        Document(
            f"{folder}/{name}.v",
            filter_code(texts[f"{name}.v"], course.sheets[0], course.settings.languages),
            f"{LIBRARY}.{name}",
        )
        for name in graphlib.TopologicalSorter(needs).static_order()
    ]


def coq_folder(bundle: Bundle) -> dict[str, str]:
    # Coq would also find a folder with a plain name under the teacher's own root.
    is_free = not bundle.roots and not any("/" in d.path for d in bundle.documents)
    folder = "theories" if is_free else "beginnerside-library"
    ours = library_documents(bundle, folder)
    roots = [*([Root(Path(folder), LIBRARY)] if ours else []), *bundle.roots]
    documents = [*ours, *_with_coq_names(bundle.documents)]
    # coq_makefile wants at least one root.
    options = project_lines(roots or [Root(Path(), "")], bundle.arguments)
    # For a listed file that lies beside the roots, coq_makefile adds `-R . Top`, which renames
    # them all. Nothing requires such a file, so it needs no building.
    is_rooted = not roots or any(root.folder == Path() for root in roots)
    built = [d.path for d in documents if is_rooted or d.module or "/" in d.path]
    listed = [f'"{path}"' if re.search(r"[\s#]", path) else path for path in built]
    return {
        **{document.path: document.text for document in documents},
        "_CoqProject": "\n".join([*map(_unquoted, options), *listed]) + "\n",
        "README.txt": _instructions(bundle, roots, [d for d in documents if d.module]),
    }


def _unquoted(line: str) -> str:
    return re.sub(r'(?<= )"([\w./-]+)"', r"\1", line) if line[1] in "QR" else line


def _with_coq_names(documents: tuple[Document, ...]) -> list[Document]:
    """Coq refuses a file called `TD 1.v`, and would not name one in a folder `TD 1`."""
    taken = {document.path.casefold() for document in documents}
    renamed = []
    for document in documents:
        parts = PurePosixPath(document.path).with_suffix("").parts
        if not document.module and not all(map(is_identifier, parts)):
            stem = "/".join(map(coq_name, parts))
            while f"{stem}.v".casefold() in taken:
                stem += "_"
            taken.add(f"{stem}.v".casefold())
            document = replace(document, path=f"{stem}.v")
        renamed.append(document)
    return renamed


def coq_name(text: str) -> str:
    name = re.sub(r"\W+", "_", text)
    return name if is_identifier(name) else f"WS_{name}"


def _instructions(bundle: Bundle, roots: list[Root], required: list[Document]) -> str:
    options = [_unquoted(line) for line in project_lines(roots, ())]
    words = [*options, *(f'"{word}"' if " " in word else word for word in bundle.arguments)]
    compiling = "\n".join(
        f"    coqc {' '.join(words)} " + (f'"{d.path}"' if " " in d.path else d.path)
        for d in required
    )
    building = [
        N_("Build the library once, in a terminal opened in this folder:"),
        "    coq_makefile -f _CoqProject -o Makefile\n    make",
        N_("Where there is no make, run these commands instead:"),
        compiling,
        N_("With Rocq 9, type “rocq makefile” for coq_makefile and “rocq compile” for coqc."),
    ]
    working = N_("Open a worksheet in CoqIDE, and replace each Admitted with a proof and Qed.")
    paragraphs = [*building, working] if required else [working]
    spoken = [code for code in bundle.course.settings.languages if code in LANGUAGES] or ["en"]
    return "\n\n".join(translated(text, code) for code in spoken for text in paragraphs) + "\n"
