"""Options, Ctrl-C, the GIL and memory."""

import gc
import os
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import artres
import pytest
from support import PRIME, random_pair

# Python reports an exception that it drops, such as a lost Ctrl-C, in this way.
pytestmark = pytest.mark.filterwarnings("error")

LONG = random_pair(100_000)


class Stop(Exception):
    pass


def stop(_):
    raise Stop


def test_algorithms_and_threads():
    f, g = random_pair(40)
    names = "default", "lookahead", "euclid", "matrix"
    assert (
        len({artres.resultant(f, g, 6**30, algorithm=a, threads=2) for a in names}) == 1
    )
    with pytest.raises(artres.ArtresError, match="MAX_MATRIX_ROWS"):
        artres.resultant(*LONG, PRIME, algorithm="matrix")


def test_reports():
    reports = []
    f, g, n = [1, 0, 1, 2], [1, 1, 3], 2**70 * 3**50
    artres.resultant(f, g, n, algorithm="euclid", report=reports.append)
    assert (reports[0].splits, sorted(reports[0].factors)) == (1, [2**70, 3**50])
    with pytest.raises(artres.NotInvertibleError):
        artres.invmod([2], [0, 1], 4, report=reports.append)
    artres.NumberField([1, 0, 1]).ideal_norm(5, [2, 1], report=reports.append)
    assert len(reports) == 3
    with pytest.raises(Stop):
        artres.resultant(f, g, n, report=stop)


def test_a_constructor_keeps_no_callback():
    ring = artres.GaloisRing(4, 2, progress=stop)
    gc.collect()
    assert len(artres.resultant(*random_pair(20_000), ring)) == 2


def test_progress_may_call_the_library():
    fractions = []

    def note(fraction):
        assert artres.resultant([0, 1, 1, 2], [1, 2, 6], 9) == 5
        fractions.append(fraction)
        return True  # A result does not cancel.

    assert artres.resultant(*LONG, PRIME, progress=note) == artres.resultant(
        *LONG, PRIME
    )
    assert fractions and sorted([0, *fractions, 1]) == [0, *fractions, 1]


def test_progress_cancels_on_any_thread():
    with ThreadPoolExecutor() as pool, pytest.raises(Stop):
        pool.submit(artres.resultant, *LONG, PRIME, progress=stop).result()


def endless(**options):
    """Hours of work, from input that is converted at once."""
    f = {(3000, 0): 1, (1, 1000): 2, (0, 0): 3}
    g = {(2999, 1000): 1, (7, 1): 5, (0, 999): 1}
    artres.resultant_multivariate(f, g, 0, PRIME, **options)


@pytest.mark.parametrize("threads", [1, 2])
def test_ctrl_c(threads):
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt):
        endless(threads=threads)
    signal.signal(signal.SIGINT, previous)
    assert artres.resultant([0, 1, 1, 2], [1, 2, 6], 9) == 5


def test_no_signal_is_lost_among_short_calls():
    gc.collect()  # The finalizers of other tests' objects could lose one.
    previous = signal.signal(signal.SIGALRM, lambda *_: stop(None))
    for i in range(500):
        with pytest.raises(Stop):
            signal.setitimer(signal.ITIMER_REAL, 1e-4 + i * 1e-6)
            for n in range(2, 10**4):
                artres.bezout([1, 1], [2, 1], n, report=id)
    signal.signal(signal.SIGALRM, previous)


def test_another_thread_runs_during_a_call():
    begun, answered, ticks = threading.Event(), threading.Event(), iter(range(500))

    def note(_):
        begun.set()
        next(ticks)
        if answered.is_set():
            raise Stop

    # With no switch of threads by the clock, this one resumes only if the call releases the GIL.
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    with ThreadPoolExecutor() as pool:
        call = pool.submit(endless, progress=note)
        begun.wait()
        answered.set()
    sys.setswitchinterval(interval)
    assert isinstance(call.exception(), Stop)


MEMORY = """
import resource, artres

def mapped():
    with open("/proc/self/statm") as status:
        return int(status.read().split()[0]) * resource.getpagesize()

def work(rounds):
    for i in range(rounds):
        ring = artres.QuotientRing(2**4000 + 1, [1, 0, 1])
        artres.poly_mul([1] * 20, [1], ring, report=id)
        artres.ideal_basis([1] * 50, [], ring.base)
        for base in (artres.ZZ, artres.QQ):
            artres.resultant_cofactors([2**70000], [1, 1, 1], base)
            artres.discriminant_multivariate({(2, 0): 1, (0, 1): 2**70000}, 0, base)

work(20)
before = mapped()
work(300)
assert mapped() - before < 2**21, f"{mapped() - before} bytes more"

f = [1] * 10**7
limit = mapped() + 450 * 2**20
resource.setrlimit(resource.RLIMIT_AS, (limit, limit))
try:
    artres.poly_mul(f, f, 2**64 - 59)
except MemoryError as error:
    print(error, artres.poly_mul([2], [3], 7))
"""


def test_memory_is_freed_and_may_be_refused():
    output = subprocess.check_output([sys.executable, "-c", MEMORY], text=True)
    assert output == "out of memory [6]\n"
