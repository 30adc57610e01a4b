"""Lets pip install samkit from a checkout or a git URL, with no other Python package: make builds the wheel."""
from __future__ import annotations

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path


def _make(target: str, destination: str) -> str:
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["make", target, f"OUTPUT={folder}", f"PYTHON={sys.executable}"], check=True)
        (made,) = Path(folder).iterdir()
        shutil.copy(made, destination)
    return made.name


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: str | None = None) -> str:
    if sys.platform != "linux":
        raise SystemExit("samkit builds from source only on Linux; on Windows, install its wheel")
    return _make("python-linux", wheel_directory)


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    return _make("dist", sdist_directory)
