"""manual-pages.py FOLDER: replaces each Markdown page under FOLDER by a web page, with the table of contents beside it.

The contents are the headings of docs/README.md, and the link that opens each line of its lists. cmark-gfm converts.
"""
import html
import os
import re
import subprocess
import sys
from pathlib import Path

STYLE = """
body { font: 16px/1.55 system-ui, sans-serif; color: #1c2330; margin: 0; display: flex; justify-content: center }
nav { flex: 0 0 16em; position: sticky; top: 0; height: 100vh; overflow-y: auto; box-sizing: border-box; padding: 1.5em;
      font-size: 14px; border-right: 1px solid #ccd }
nav a, nav b { display: block; padding: .1em 0; text-decoration: none } nav b { margin-top: 1em }
nav [aria-current] { font-weight: bold; color: inherit } nav .part { padding-left: 1em; font-size: 13px }
main { flex: 0 1 52em; min-width: 0; padding: .5em 2em 3em } a { color: #1558b0 } img { max-width: 100% }
pre { background: #f3f5f8; padding: 1em; overflow-x: auto } code { font-size: 14px }
.file { display: block; margin-bottom: .5em; font: bold 13px system-ui, sans-serif; color: #556 }
table { border-collapse: collapse; display: block; overflow-x: auto }
td, th { border: 1px solid #ccd; padding: .3em .6em; text-align: left; vertical-align: top }
@media (max-width: 50em) { body { flex-direction: column-reverse } nav, main { flex: none; height: auto } }
@media print { nav { display: none } pre { white-space: pre-wrap } }
"""


def anchor(heading: str) -> str:
    """The name by which links know a heading, as on GitHub."""
    return re.sub(r"<.*?>|&\w+;|[^\w -]", "", heading).lower().replace(" ", "-")


def body_of(page: Path) -> str:
    body = subprocess.run(["cmark-gfm", "--extension", "table", "--full-info-string", page], check=True,
                          capture_output=True, encoding="utf-8").stdout
    # A block that is a file has its name after its language.
    body = re.sub(r'<pre>(<code [^>]*?) data-meta="(.*?)">', r'<pre><b class="file">\2</b>\1>', body)
    body = re.sub(r'(href="(?!http)[^"#]*)\.md\b', r"\1.html", body)
    return re.sub(r"^<(h\d)>(.*)(?=</h\d>)", lambda found: f'<{found[1]} id="{anchor(found[2])}">{found[2]}', body,
                  flags=re.M)


def contents_beside(page: Path, body: str, root: Path, contents: str) -> str:
    """Links to every page, and under this page's own link to its sections."""
    def link(title: str, target: Path) -> str:
        address = Path(os.path.relpath(target.with_suffix(".html"), page.parent)).as_posix()
        if target != page:
            return f'<a href="{address}">{html.escape(title)}</a>'
        sections = re.findall(r'^<h2 id="(.*?)">(.*)</h2>', body, re.M)
        return "\n".join([f'<a href="{address}" aria-current="page">{html.escape(title)}</a>',
                          *(f'<a class="part" href="#{name}">{text}</a>' for name, text in sections)])

    lines = [link("samkit", root / "README.md"), link("Contents", root / "docs/README.md")]
    for heading, title, target in re.findall(r"^## (.*)|^- \[(.*?)\]\((.*?)\)", contents, re.M):
        lines.append(f"<b>{html.escape(heading)}</b>" if heading else link(title, (root / "docs" / target).resolve()))
    return "\n".join(lines)


def main() -> None:
    root = Path(sys.argv[1]).resolve()
    contents = (root / "docs/README.md").read_text(encoding="utf-8")
    for page in sorted(root.rglob("*.md")):
        body = body_of(page)
        title = re.sub("<.*?>", "", body.partition("\n")[0])
        page.with_suffix(".html").write_text(
            '<!DOCTYPE html>\n<html lang="en"><meta charset="utf-8">\n'
            '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
            f"<title>{title} - samkit manual</title><style>{STYLE}</style>\n"
            f'<nav aria-label="Contents">\n{contents_beside(page, body, root, contents)}\n</nav>\n'
            f"<main>\n{body}</main></html>\n", encoding="utf-8")
        page.unlink()


if __name__ == "__main__":
    main()
