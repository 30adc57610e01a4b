"""web-page.py PAGE VERSION BUILT LICENCES EXAMPLE...: packs the page's parts into one file."""
import base64
import hashlib
import html
import json
import re
import sys
from pathlib import Path

SOURCE = Path("web/page")
COMMON_LICENCES = ["Apache-2.0", "GPL-2", "LGPL-2.1"]  # the libraries' notices refer to these


def read(path):
    return Path(path).read_text(encoding="utf-8")


def encoded(content):
    return base64.b64encode(content).decode()


def policy(script):
    """Only the page's own script runs, and nothing may be asked for or sent."""
    digest = encoded(hashlib.sha256(script.encode()).digest())
    return (f"default-src 'none'; script-src 'sha256-{digest}' 'wasm-unsafe-eval'; worker-src blob:; "
            "style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'")


def licences(folder):
    files = {"samkit": "LICENSE", **{path.stem: path for path in sorted(folder.iterdir())},
             "emscripten and its C library": "/usr/share/doc/emscripten/copyright",
             **{name: f"/usr/share/common-licenses/{name}" for name in COMMON_LICENCES}}
    return "\n".join(f"<details><summary>{name}</summary><pre>{html.escape(read(path))}</pre></details>"
                     for name, path in files.items())


def pack(page, version, built, licence_folder, *example):
    built = Path(built)
    script = read(built / "page.bundle.js")
    cargo = {"worker": read(built / "module.js") + "\n" + read(built / "worker.bundle.js"),
             "wasm": encoded((built / "module.wasm").read_bytes()),
             "example": {Path(path).name: read(path) for path in example}}
    parts = {"policy": policy(script), "version": version, "style": read(SOURCE / "style.css"), "script": script,
             "cargo": json.dumps(cargo).replace("<", "\\u003c"), "licences": licences(Path(licence_folder))}
    text = re.sub(r"\{\{(\w+)\}\}", lambda match: parts[match[1]], read(SOURCE / "index.html"))
    Path(page).write_text(text, encoding="utf-8")


if __name__ == "__main__":
    pack(*sys.argv[1:])
