"""Builds the library with cargo, and puts it into the wheel."""

import json
import os
import shlex
import shutil
import subprocess
import sysconfig
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

# The features are those of `make`, so in a checkout the two share one build.
CARGO = ["cargo", "build", "--release", "--locked", "--features", "cli,allocator", "--lib"]
LIBRARY = "libartres.so"


def check_tools() -> None:
    compiler = shlex.split(os.environ.get("CC") or "cc")[0]
    advice = {
        "cargo": "install Rust 1.89 or later, for instance with rustup",
        "m4": "GMP's build needs it; on Debian, apt-get install m4",
        "make": "GMP's build needs it; on Debian, apt-get install make",
        compiler: "install a C compiler; on Debian, apt-get install gcc libc6-dev",
    }
    missing = [
        f"  {tool} is not on PATH: {remedy}"
        for tool, remedy in advice.items()
        if not shutil.which(tool)
    ]
    if missing:
        raise SystemExit("\n".join(["artres cannot be built from source:", *missing]))


def build_library(root: str) -> str:
    """The path of the shared library, wherever cargo's settings put it."""
    command = [*CARGO, "--message-format=json-render-diagnostics"]
    cargo = subprocess.run(command, cwd=root, stdout=subprocess.PIPE, check=False)
    if cargo.returncode:
        raise SystemExit("artres cannot be built: cargo failed, as it says above")
    for message in map(json.loads, cargo.stdout.splitlines()):
        for path in message.get("filenames", []):
            if Path(path).name == LIBRARY:
                return str(path)
    raise SystemExit(f"artres cannot be built for this system: cargo made no {LIBRARY}")


class LibraryHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        check_tools()
        built = build_library(self.root)
        self.scratch = TemporaryDirectory()
        if version == "editable":
            shutil.copy(built, Path(self.root, "bindings/python/artres"))
        else:
            copy = shutil.copy(built, self.scratch.name)
            if shutil.which("strip"):
                subprocess.run(["strip", "--strip-debug", copy], check=True)
            build_data["force_include"][copy] = f"artres/{LIBRARY}"
        # ctypes ties the wheel to no version of Python.
        platform = sysconfig.get_platform().replace("-", "_").replace(".", "_")
        build_data.update(pure_python=False, tag=f"py3-none-{platform}")

    def finalize(
        self, version: str, build_data: dict[str, Any], artifact_path: str
    ) -> None:
        self.scratch.cleanup()
