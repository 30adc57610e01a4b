"""Starts the command that has this script's name. It stands outside the package, which takes longer to import."""
import os
import sys


def main() -> None:
    name = os.path.splitext(os.path.basename(sys.argv[0]))[0]
    program = os.path.join(os.path.dirname(__file__), "samkit", "native", name)
    if sys.platform == "win32":
        import signal
        import subprocess
        signal.signal(signal.SIGINT, lambda *_: None)  # the command hears Ctrl-C itself
        sys.exit(subprocess.call([f"{program}.exe", *sys.argv[1:]]))
    else:
        os.execv(program, [name, *sys.argv[1:]])
