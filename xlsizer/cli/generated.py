"""The files of the repository that are made from its code and data."""

from collections.abc import Iterator
from pathlib import Path

from xlsizer import hosts
from xlsizer.catalog import errata_page
from xlsizer.catalog.locations import builtin_only
from xlsizer.cli import messages
from xlsizer.functions import reference, registry
from xlsizer.headless.from_template import SOURCES_DIGEST, sources_digest, workbook_from
from xlsizer.headless.workers import cores, worker_pool
from xlsizer.templates.registry import all_templates, workbook_path
from xlsizer.templates.text import LANGUAGES, Lang
from xlsizer.templates.xlsx.compare import same_content

_WORKBOOKS = "workbooks"


def _workbook(job: tuple[str, Lang]) -> tuple[str, bytes]:
    with builtin_only():
        template, lang = all_templates()[job[0]], job[1]
        return f"{_WORKBOOKS}/{workbook_path(template, lang)}", workbook_from(template, lang).data


def file_count() -> int:
    return len(all_templates()) * len(LANGUAGES) + len(_other_files())


def _other_files() -> dict[str, bytes]:
    with builtin_only():
        return {
            **hosts.generated_files(),
            **reference.generated_files(),
            **registry.generated_files(),
            **errata_page.generated_files(),
            **messages.generated_files(),
            f"{_WORKBOOKS}/{SOURCES_DIGEST}": sources_digest(),
        }


def generated_files() -> Iterator[tuple[str, bytes]]:
    """Each file's path from the root of the repository, and what it should hold."""
    yield from _other_files().items()
    jobs = [(name, lang) for name in all_templates() for lang in LANGUAGES]
    with worker_pool(cores()) as pool:
        yield from pool.map(_workbook, jobs)


def out_of_date(root: Path, files: dict[str, bytes]) -> list[str]:
    """The files that are missing, or whose content differs."""
    return [
        name
        for name, content in files.items()
        if not (root / name).is_file()
        or not same_content(name, (root / name).read_bytes(), content)
    ]


def strays(root: Path, files: dict[str, bytes]) -> list[str]:
    """The files in workbooks/ that nothing generates, other than notes and programs' locks."""
    found = (path for path in (root / _WORKBOOKS).rglob("*") if path.is_file())
    kept = (p for p in found if p.suffix != ".md" and not p.name.startswith((".", "~$")))
    return sorted({path.relative_to(root).as_posix() for path in kept} - files.keys())
