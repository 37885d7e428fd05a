"""The installed package, against the checkout's header and manual."""

import doctest
import importlib.metadata
import re
from pathlib import Path

import artres
from support import CHECKOUT

PACKAGE = Path(artres.__file__).parent
MANUAL = (CHECKOUT / "docs/python.md").read_text()


def test_it_is_installed_with_its_library():
    assert CHECKOUT not in PACKAGE.parents
    assert (PACKAGE / "py.typed").exists()
    assert str(PACKAGE / "libartres.so") in Path("/proc/self/maps").read_text()
    assert artres.__version__ == importlib.metadata.version("artres")
    assert artres.vector_level() in ("portable", "avx2", "avx512ifma")
    assert artres.release_caches() is None


def test_every_function_of_the_header_is_reached():
    source = "".join(path.read_text() for path in PACKAGE.glob("*.py"))
    header = (CHECKOUT / "include/artres.h").read_text()
    names = set(re.findall(r"^\w[\w ]* \*?artres_(\w+)\(", header, re.MULTILINE))
    # The one-call forms repeat other functions, and a host's ring is not built in.
    names = {name for name in names if not re.match("nmod_|mpn_|ring_new_host", name)}
    assert len(names) >= 50
    # These names are put together as the package runs.
    names = {re.sub("^number_field_(?=ideal|element)", "", name) for name in names}
    names -= {
        f"{a}_{b}" for a in ("ring", "number_field") for b in ("free", "with_options")
    }
    assert [n for n in names if not re.search(rf'("|\.artres_){n}\b', source)] == []


def test_the_manual_names_everything():
    assert [
        name for name in artres.__all__ if not re.search(rf"`{name}\b", MANUAL)
    ] == []


def test_examples():
    text = "\n".join(re.findall(r"```pycon\n(.*?)```", MANUAL, re.DOTALL))
    examples = doctest.DocTestParser().get_doctest(text, {}, "python.md", None, 0)
    for failed, tried in (
        doctest.DocTestRunner().run(examples),
        doctest.testmod(artres),
    ):
        assert tried > 0 and failed == 0
