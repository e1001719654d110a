"""Prints, as JSON, which files of a repository import which. None of the repository's code is run.

Usage: python_imports.py REPOSITORY IMPORT_ROOT
"""

import ast
import json
import sys
from collections.abc import Iterator
from importlib.machinery import PathFinder
from importlib.util import resolve_name
from pathlib import Path


def find(module: str, import_root: Path) -> str | None:
    """Returns the file of a module, or None when the repository has none."""
    *packages, name = module.split(".")
    spec = PathFinder.find_spec(name, [str(import_root.joinpath(*packages))])
    return spec.origin if spec else None


def imports(tree: ast.AST, package: str, import_root: Path) -> Iterator[tuple[str, str | None]]:
    """Yields each imported file, with whether the product must find it or only may report it."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            for alias in node.names:
                yield "required", find(alias.name, import_root)
        elif isinstance(node, ast.ImportFrom):
            try:
                module = resolve_name("." * node.level + (node.module or ""), package)
            except ImportError:
                continue
            for alias in node.names:
                submodule = find(f"{module}.{alias.name}", import_root)
                yield "required", submodule or find(module, import_root)
            yield "optional", find(module, import_root)


def main(root: Path, import_root: Path) -> None:
    units: list[str] = []
    pairs: dict[str, list[tuple[str, str]]] = {"required": [], "optional": []}
    for file in sorted(root.rglob("*.py")):
        # Scripts outside the import root are run with another search path, which cannot be known here.
        if not file.is_relative_to(import_root):
            continue
        try:
            tree = ast.parse(file.read_bytes())
        except SyntaxError:
            continue
        unit = file.relative_to(root).as_posix()
        units.append(unit)
        package = ".".join(file.parent.relative_to(import_root).parts)
        for kind, target in imports(tree, package, import_root):
            if target:
                pairs[kind].append((unit, Path(target).relative_to(root).as_posix()))
    json.dump({"units": units, **pairs}, sys.stdout)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[1], sys.argv[2]))
