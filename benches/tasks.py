"""Times small numbers, whole programs, nested roots and geometry beside PARI/GP, CGAL and FLINT.

Run it by way of scripts/peers. Our side is timed by tasks.rs and by the calculator, and
every peer's answer is compared exactly with ours.
"""

import re
import subprocess
import sys
import time
from pathlib import Path
from types import SimpleNamespace

from flint.types._gr import gr_complex_qqbar_ctx

from pari import Field
from peers import BATCHES, ROUNDS, SURDS, agree, best_time, cell, in_turn, run, surds

TASKS, PATHS, *FILES = sys.argv[2:]


def rows(name):
    return [line.split("\t") for line in Path(__file__).with_name(name).read_text().splitlines()]


def table(*heads):
    print("\n| " + " | ".join(heads) + " |\n|---|" + "--:|" * (len(heads) - 1))
    return lambda *cells: print("| " + " | ".join(cells) + " |", flush=True)


def timings(*command):
    """Each task's time and answer, in one run."""
    lines = subprocess.run(command, capture_output=True, text=True, check=True).stdout.splitlines()
    return {task: (float(seconds), answer) for task, seconds, answer in (line.split("\t") for line in lines)}


def ours(task):
    return lambda: timings(TASKS, task)[task]


def everyday():
    row = table("task", "`Ratio`", "`Surd`", "PARI/GP", "using", "lead")
    nanoseconds = lambda *times: (f"{t * 1e9:,.0f}" for t in times)
    for name, a, b in rows("everyday.tsv"):
        for operator in "+*/" if "zeta" in a else "+*/<":
            field, only = Field(), "quadgen" if operator == "<" else ""
            setup = f"A = {field.enter(a)}; B = {field.enter(b)}"
            both = [ours(f"{kind} {name} {operator}") for kind in ("Ratio", "Surd")]
            # A Mod has no order. PARI's quadratic numbers do, for a single square root.
            if only and len(field.roots) > 1:
                row(f"{name} <", *nanoseconds(*(seconds for seconds, _ in in_turn(*both))), "no order", "", "")
                continue
            theirs = lambda: field.time(f"A {operator} B", setup, 1000, 10, 0.02, only)
            (ratio, answer), (surd, also), (seconds, form, third) = in_turn(*both, theirs)
            agree(f"{answer} == {also} == {third}".replace("true", "1").replace("false", "0"))
            sign = {"*": "×", "/": "÷"}.get(operator, operator)
            row(f"{name} {sign}", *nanoseconds(ratio, surd, seconds), form, lead(seconds / ratio))


ELIMINATION = """(M -> my(product = 1, inverse, ratio); for(K = 1, 16, inverse = 1 / M[K, K];
    for(P = K + 1, 16, ratio = M[P, K] * inverse; for(Q = K + 1, 16, M[P, Q] -= ratio * M[K, Q]));
    product *= M[K, K]); product)(A)"""


def digits():
    state = 1
    while True:
        state = (state * 6364136223846793005 + 1442695040888963407) % 2**64
        yield (state >> 11) % 19 - 9


def programs():
    row = table("task", "surds", "PARI/GP", "using", "lead")
    for name, *roots in rows("eliminations.tsv"):
        field, digit = Field(), digits().__next__
        alpha, beta = map(field.enter, roots)
        lines = (",".join(f"{digit()}+({digit()})*{alpha}+({digit()})*{beta}" for _ in range(16)) for _ in range(16))
        setup = f"A = [{';'.join(lines)}]"
        (mine, answer), (seconds, form, theirs) = in_turn(ours(f"eliminate {name}"), lambda: field.time(ELIMINATION, setup))
        agree(f"{answer} == {theirs}")
        row(f"eliminate {name}", cell(mine), cell(seconds), form, lead(seconds / mine))
    for kind in ("Ratio", "Surd"):
        row(f"quaternions, `{kind}`", cell(in_turn(ours(f"quaternions {kind}"))[0][0]), "not run", "", "")


def in_qqbar(lines):
    """FLINT's time for some `let` lines and a final equation, which must be true."""
    field = gr_complex_qqbar_ctx.new()
    names = {"n_": field, "sqrt": lambda x: x.sqrt(), "cbrt": lambda x: x ** (field(1) / 3)}
    names |= {"I": field(-1).sqrt(), "abs": field.abs}
    lines = [re.sub(r"\d+", r"n_(\g<0>)", line).replace("^", "**").removeprefix("let ") for line in lines]
    began = time.perf_counter()
    exec("\n".join(lines[:-1] + [f"assert {lines[-1]}"]), names)
    return time.perf_counter() - began


def our_time(lines):
    def once():
        done = run([SURDS, "--time"], "\n".join(lines) + "\n", check=True)
        assert done.stdout.split()[-1] == "true"
        return sum(float(line.split()[0]) for line in done.stderr.splitlines() if line[0].isdigit())

    return min(once() for _ in range(20))


def lead(ratio):
    return f"{ratio:.{1 if ratio >= 0.1 else 2}f}×"


def printed(text):
    """The time of the whole command, less that of one with nothing to do."""
    whole = lambda line: best_time(lambda: run([SURDS, line], "", check=True))[0]
    return whole(text) - whole("1")


def nested():
    row = table("row", "stored", "printed", "peer", "its time", "lead")
    report = lambda name, ours, shown, peer, theirs: row(name, cell(ours), shown, peer, cell(theirs), lead(theirs / ours))
    for name, text in rows("nested.tsv"):
        if "cos" in text:
            row(name, cell(our_time([text])), "", "not run", "", "")
        elif "==" in text:
            theirs = lambda: [min(in_qqbar([text]) for _ in range(BATCHES))]
            (mine,), (seconds,) = in_turn(lambda: [our_time([text])], theirs)
            report(name, mine, "", "FLINT", seconds)
        else:
            field = Field()
            stored = lambda: [surds(SimpleNamespace(text=text), 1)]
            (mine,), (seconds, form, answer) = in_turn(stored, lambda: field.time(field.enter(text)))
            agree(f"({answer}) * {text[2:]} == 1")
            report(name, mine, cell(printed(text)), f"PARI/GP, {form}", seconds)
    for path in map(Path, FILES):
        lines = path.read_text().strip().splitlines()
        report(path.stem, our_time(lines), "", "FLINT", in_qqbar(lines))


def geometry():
    row = table("task", "surds", "CGAL")
    runs = [timings(PATHS) for _ in range(ROUNDS)]
    for task in ("sort 1000", "sort 10000", "cut 3", "cut 20", "cut 200"):
        ((mine, answer),) = in_turn(ours(task))
        seconds, theirs = min(run.get(task, ("not run", "1")) for run in runs)
        if answer != theirs:
            sys.exit(f"the answers differ: {task}")
        row(task, cell(mine), cell(seconds))


everyday()
programs()
nested()
geometry()
