"""Types Ctrl-C at GP on a terminal. The arguments are files for GP to read."""

import os
import pty
import select
import signal
import sys
import time


def expect(terminal: int, text: str) -> None:
    seen = ""
    while text not in seen:
        if not select.select([terminal], [], [], 30)[0]:
            sys.exit(f"GP did not print {text!r}, but {seen!r}")
        seen += os.read(terminal, 1).decode(errors="replace")


def say(terminal: int, line: str, answer: str) -> None:
    os.write(terminal, f"{line}\n".encode())
    expect(terminal, answer)


def interrupt(terminal: int, call: str, prompt: str) -> None:
    say(terminal, f'print("star", "ted"); {call}', "started")
    time.sleep(0.4)
    os.write(terminal, b"\x03")
    # GP's backtrace names the function that was running.
    expect(terminal, "artres_resultant: user interrupt")
    expect(terminal, prompt)


def session(terminal: int) -> None:
    small = "artres_resultant(x + Mod(2, 1000), x^3)"
    say(terminal, 'default(recover, 1); print("rea", "dy")', "ready")
    interrupt(terminal, "endless()", "break> ")
    say(terminal, small, "Mod(992, 1000)")
    interrupt(terminal, "endless()", "break[2]> ")
    say(terminal, "break", "break> ")
    say(terminal, "break", "? ")
    say(terminal, small, "Mod(992, 1000)")

    # An empty line continues. The call starts again, and can be stopped again.
    interrupt(terminal, "endless()", "break> ")
    os.write(terminal, b"\n")
    time.sleep(0.3)
    os.write(terminal, b"\x03")
    expect(terminal, "artres_resultant: user interrupt")
    expect(terminal, "break> ")
    say(terminal, "break", "? ")

    say(terminal, "default(breakloop, 0)", "? ")
    interrupt(terminal, "endless()", "? ")
    say(terminal, small, "Mod(992, 1000)")


def main() -> None:
    gp, terminal = pty.fork()
    if gp == 0:
        os.execvpe("gp", ["gp", "-qf", *sys.argv[1:]], {**os.environ, "TERM": "dumb"})
    try:
        session(terminal)
    finally:
        os.kill(gp, signal.SIGKILL)
        os.waitpid(gp, 0)
    print("ok: Ctrl-C")


if __name__ == "__main__":
    main()
