"""pack_wheel.py WHEELS VERSION LIBRARY COMMAND... [--licences FOLDER]: packs a wheel into the folder WHEELS.

A DLL makes one for Windows. For Linux, every library that ours needs goes in too, but for the C library."""
from __future__ import annotations

import argparse
import base64
import hashlib
import platform
import re
import shutil
import subprocess
import tempfile
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
OF_THE_C_LIBRARY = re.compile(r"ld-linux|lib(c|m|dl|rt|pthread|util|resolv|mvec)\.so")
SHARED_LICENCES = Path("/usr/share/common-licenses")
METADATA = """Metadata-Version: 2.1
Name: samkit
Version: {version}
Summary: Read, balance and clean social accounting matrices, and solve general equilibrium models
License: GPL-3.0-or-later
Requires-Python: >=3.9
Provides-Extra: pandas
Requires-Dist: pandas; extra == "pandas"
Description-Content-Type: text/markdown

{description}"""


def output(*command: str | Path) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def needed_libraries(programs: list[Path]) -> dict[str, Path]:
    listing = output("ldd", *programs)
    if missing := re.search(r"(\S+) => not found", listing):
        raise SystemExit(f"{missing[1]} is not installed, so the wheel cannot hold it")
    return {name: Path(path).resolve() for name, path in re.findall(r"(\S+) => (\S+)", listing)
            if not OF_THE_C_LIBRARY.match(name)}


def private_name(name: str) -> str:
    """So the loader takes our copy, even in a process that has another, as numpy has of OpenBLAS."""
    return f"samkit-{name}"


def make_private(program: Path, libraries: dict[str, Path]) -> None:
    replacements = [word for name in output("patchelf", "--print-needed", program).split() if name in libraries
                    for word in ("--replace-needed", name, private_name(name))]
    if replacements:
        output("patchelf", *replacements, program)
        output("patchelf", "--force-rpath", "--set-rpath", "$ORIGIN", program)


def copy_licence(library: Path, licences: Path) -> None:
    """From Debian's package, which may list the file with or without /usr."""
    if not shutil.which("dpkg-query"):
        print(f"The wheel lacks the licence of {library.name}; add it before you pass the wheel on.")
        return
    package = output("dpkg-query", "--search", "*" + str(library).removeprefix("/usr")).split(":")[0]
    version = output("dpkg-query", "--show", "--showformat=${source:Package} ${source:Version}\n", package)
    text = Path("/usr/share/doc", package, "copyright")
    (licences / f"{package}.txt").write_bytes(f"Debian's {version}\n".encode() + text.read_bytes())


def bundle_for_linux(native: Path, licences: Path) -> str:
    """Returns the wheel's platform."""
    programs = sorted(native.iterdir())
    libraries = needed_libraries(programs)
    output("strip", *programs)
    for name, path in libraries.items():
        programs.append(Path(shutil.copy(path, native / private_name(name))))
        output("patchelf", "--set-soname", private_name(name), programs[-1])
        copy_licence(path, licences)
    for program in programs:
        make_private(program, libraries)
    return f"manylinux_{platform.libc_ver()[1].replace('.', '_')}_{platform.machine()}"


def write_zip(wheel: Path, root: Path, record: str) -> None:
    """With no dates, so the same files give the same wheel. It appears only once it is whole."""
    lines, part = [], wheel.with_suffix(".part")
    with zipfile.ZipFile(part, "w") as archive:
        def add(name: str, content: bytes) -> None:
            entry = zipfile.ZipInfo(name)
            entry.external_attr = (0o100755 if "/native/" in name else 0o100644) << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)

        for path in sorted(path for path in root.rglob("*") if path.is_file()):
            name, content = path.relative_to(root).as_posix(), path.read_bytes()
            digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
            lines.append(f"{name},sha256={digest},{len(content)}\n")
            add(name, content)
        add(record, "".join([*lines, f"{record},,\n"]).encode())
    part.replace(wheel)


def pack(root: Path, wheels: Path, version: str, library: Path, commands: list[Path], licences: Path | None) -> Path:
    info, native = root / f"samkit-{version}.dist-info", root / "samkit/native"
    shutil.copytree(HERE / "samkit", root / "samkit", ignore=shutil.ignore_patterns("__pycache__", "native"))
    shutil.copy(HERE / "samkit_commands.py", root)
    native.mkdir()
    (info / "licenses").mkdir(parents=True)
    if licences:
        shutil.copytree(licences, info / "licenses", dirs_exist_ok=True)
    for name in "Apache-2.0", "GPL-2", "GPL-3", "LGPL-2.1", "LGPL-3":  # the others refer to these
        if (SHARED_LICENCES / name).exists():
            shutil.copy(SHARED_LICENCES / name, info / "licenses" / f"{name}.txt")
    shutil.copy(HERE.parent / "LICENSE", info)
    for command in commands:
        shutil.copy(command, native)
    is_for_windows = library.suffix == ".dll"
    shutil.copy(library, native / ("samkit.dll" if is_for_windows else "libsamkit.so"))
    tag = "py3-none-" + ("win_amd64" if is_for_windows else bundle_for_linux(native, info / "licenses"))
    description = (HERE.parent / "docs/python.md").read_text(encoding="utf-8")
    (info / "METADATA").write_text(METADATA.format(version=version, description=description), encoding="utf-8")
    (info / "WHEEL").write_text(f"Wheel-Version: 1.0\nGenerator: samkit\nRoot-Is-Purelib: false\nTag: {tag}\n")
    (info / "entry_points.txt").write_text(
        "[console_scripts]\n" + "".join(f"{command.stem} = samkit_commands:main\n" for command in sorted(commands)))
    wheels.mkdir(parents=True, exist_ok=True)
    wheel = wheels / f"samkit-{version}-{tag}.whl"
    write_zip(wheel, root, f"{info.name}/RECORD")
    return wheel


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("wheels", type=Path)
    parser.add_argument("version")
    parser.add_argument("library", type=Path)
    parser.add_argument("commands", type=Path, nargs="+")
    parser.add_argument("--licences", type=Path)
    with tempfile.TemporaryDirectory() as root:
        print("Wrote", pack(Path(root), **vars(parser.parse_args())))


if __name__ == "__main__":
    main()
