"""Follows the remedies that any test provokes.

When a line's log names an option, kit.run() runs the line again in a copy of its folder, with this file standing in for
each command. It adds --messages json, and then runs the command once more with each remedy. The remedy must be
accepted, and the message that offered it must be gone.
"""
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

TIMES_FOLLOWED = 2  # for each command and set of options named
LARGEST_FOLDER = 5_000_000
REFUSALS = {"unknown-setting", "bad-setting", "setting-twice", "settings-conflict", "too-many-files"}
seen = Counter()


def is_new(log):
    lines = [line for line in log.replace("\n ", " ").splitlines() if " --" in line]
    keys = {(line.split(":")[0], *sorted(set(re.findall(r" (--[a-z-]+)", line)))) for line in lines}
    seen.update(keys)
    return any(seen[key] <= TIMES_FOLLOWED for key in keys)


def follow(line, stdin, folder, commands, log):
    """What went wrong in following the remedies of this line, as a list of texts."""
    files = [path for path in Path(folder).rglob("*") if path.is_file()] if is_new(log) else None
    if files is None or "ulimit" in line or sum(path.stat().st_size for path in files) > LARGEST_FOLDER:
        return []
    with tempfile.TemporaryDirectory() as scratch:
        copy, stand_ins, faults = (Path(scratch) / name for name in ("folder", "bin", "faults"))
        for path in files:
            (copy / path.relative_to(folder)).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, copy / path.relative_to(folder))
        copy.mkdir(exist_ok=True)
        stand_ins.mkdir()
        for command in commands.glob("sam-*"):
            stand_in = stand_ins / command.name
            stand_in.write_text(f"#!/bin/sh\nexec '{sys.executable}' -S '{__file__}' '{faults}' '{command}' \"$@\"\n")
            stand_in.chmod(0o755)
        subprocess.run(["bash", "-c", line.replace(str(folder), str(copy))], input=stdin, capture_output=True, cwd=copy,
                       encoding="utf-8", errors="surrogateescape", timeout=300,
                       env=dict(os.environ, PATH=f"{stand_ins}:{os.environ['PATH']}"))
        return faults.read_text().splitlines() if faults.exists() else []


def attempt(words, stdin):
    """The finished command, and its messages."""
    form = [] if any(word.startswith("--messages") for word in words) else ["--messages", "json"]
    done = subprocess.run([words[0], *form, *words[1:]], input=stdin, capture_output=True)
    return done, [json.loads(line) for line in done.stderr.splitlines() if line.startswith(b"{")]


def stand_in_for(faults, words):
    stdin = sys.stdin.buffer.read()
    done, messages = attempt(words, stdin)
    elsewhere = [f"remedy-{Path(word).name}" if before in ("-o", "--output", "--template") else word
                 for before, word in zip(["", *words], words)]
    before = {message["text"] for message in messages}
    for message in messages:
        if message["code"] == "uncoded":
            with open(faults, "a") as out:
                print(f"{words[1:]} gave a message with no code: {message['text']!r}", file=out)
        for remedy in message["remedies"]:
            for later in attempt([*elsewhere, *remedy], stdin)[1]:
                is_refusal = later["code"] in REFUSALS and later["level"] == "error" and later["text"] not in before
                if is_refusal or (later["text"] == message["text"] and message["level"] == "error"):
                    with open(faults, "a") as out:
                        print(f"{words[1:]} offered {remedy}, which gave: {later['text']!r}", file=out)
    sys.stdout.buffer.write(done.stdout)
    return done.returncode


if __name__ == "__main__":
    sys.exit(stand_in_for(sys.argv[1], sys.argv[2:]))
