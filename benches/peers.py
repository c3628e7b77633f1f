"""Times surds beside PARI/GP, Maxima, FLINT and SymPy. Run it by way of scripts/peers.

Each peer is given the row in its own terms, times the evaluation alone, and writes its
answer in our syntax. The calculator then reads that answer and compares it exactly.
"""

import itertools
import math
import multiprocessing
import os
import re
import subprocess
import sys
import time
from pathlib import Path

import flint
import sympy

from pari import ROOT, Field

sys.set_int_max_str_digits(0)
PATIENCE = 100  # seconds for one peer on one row, writing its answer included
SYMPY_PATIENCE = 20
BATCH = 0.1  # a quick evaluation is repeated until it has run this long
BATCHES = 3  # the best batch counts; a run of over two seconds is not repeated
ROUNDS = 6  # we and our nearest rival take this many turns each


class Row:
    """A row as a sum of monomials in some generators, raised to a power."""

    def __init__(self, name, text):
        self.name, self.text = name, text
        power = re.fullmatch(r"\((.*)\)\^(\d+)", text)
        inside, self.power = (power[1], int(power[2])) if power else (text[3:-1], -1)
        inside = re.sub(r"sqrt\((\d+)\)", r"\1^(1/2)", inside)
        inside = re.sub(r"cbrt\((\d+)\)", r"\1^(1/3)", inside)
        # A generator is (base, index), and a root of unity has base 1.
        self.terms = []
        for term in inside.split("+"):
            if root := re.fullmatch(r"(?:(\d+)\*)?(\d+)\^\((\d+)/(\d+)\)", term):
                c, base, times, index = (int(n or 1) for n in root.groups())
            elif turn := re.fullmatch(r"(?:(\d+)\*)?zeta\((\d+)\)(?:\^(\d+))?", term):
                (c, index, times), base = (int(n or 1) for n in turn.groups()), 1
            else:
                c, base, times, index = int(term), None, 0, None
            self.terms.append((c, (base, index), times))
        self.generators = sorted({g for _, g, times in self.terms if times})
        self.has_turns = self.generators[0][0] == 1
        self.degree = math.prod(int(sympy.totient(n)) if b == 1 else n for b, n in self.generators)

    def spell(self, exponents):
        powers = zip(self.generators, exponents)
        factors = (f"zeta({n})^{k}" if b == 1 else f"{b}^({k}/{n})" for (b, n), k in powers if k)
        return "*".join(factors) or "1"


def run(command, text, **options):
    return subprocess.run(
        command, input=text, capture_output=True, encoding="utf-8", timeout=PATIENCE, **options
    )


def best_time(action):
    best = math.inf
    for _ in range(BATCHES):
        began, count = time.perf_counter(), 0
        while (elapsed := time.perf_counter() - began) < BATCH or count == 0:
            answer, count = action(), count + 1
        best = min(best, elapsed / count)
        if best > 2:
            break
    return best, answer


def surds(row, threads):
    def batch(count):
        # A definition is evaluated but not written.
        environment = {**os.environ, "RAYON_NUM_THREADS": str(threads)}
        done = run([SURDS, "--time"], f"let x = {row.text}\n" * count, env=environment, check=True)
        return sum(float(line.split()[0]) for line in done.stderr.splitlines()) / count

    count = math.ceil(BATCH / batch(2))
    return min(batch(count) for _ in range(BATCHES))


def in_turn(*measurements):
    """The best result of each. They take turns, so that a slow spell on the machine meets them all."""
    rounds = []
    for _ in range(ROUNDS):
        rounds.append([measurement() for measurement in measurements])
        if max(seconds for seconds, *_ in rounds[-1]) > 2:
            break
    return [min(results) for results in zip(*rounds)]


def agree(question):
    verdict = run([SURDS, "--limit", f"work={10**12}"], question + "\n")
    if verdict.stdout.strip() != "true":
        sys.exit(f"the answers differ: {question[:200]}\n{verdict.stderr}")


def pari(row):
    def timed(roots):
        field = Field()
        field.enter(" ".join(roots))
        return field.time(field.enter(row.text))

    # The order of nesting matters when the indices differ, so PARI gets the better one.
    roots = [root[0] for root in re.finditer(ROOT, row.text)]
    return min(map(timed, [roots] + [roots[::-1]] * (len({n for _, n in row.generators}) > 1)))


def maxima(row):
    if row.has_turns:
        return "not run"
    script = f"""display2d: false$ linel: 1000000$ algebraic: true$ cbrt(x) := x^(1/3)$ best: 1e9$
        for trial thru {BATCHES} do (began: elapsed_real_time(), count: 0,
            while count = 0 or elapsed_real_time() - began < {3 * BATCH} do (r: ratsimp({row.text}), count: count + 1),
            best: min(best, (elapsed_real_time() - began) / count), if best > 2 then return())$
        ?princ("@")$ ?princ(string(best))$ ?princ("@")$
        ?princ(if integerp(denom(r)) then string(r) else "not cleared")$ ?princ("@")$"""
    _, seconds, answer, _ = run(["maxima", "--very-quiet"], script).stdout.split("@")
    answer = answer.strip()
    return answer if answer == "not cleared" else (float(seconds), answer)


def flint_inverse(row):
    if len(row.generators) == 1:
        (base, index), x = row.generators[0], flint.fmpq_poly([0, 1])
        modulus = flint.fmpq_poly(flint.fmpz_poly.cyclotomic(index)) if base == 1 else x**index - base
        d = sum(c * x**k for c, _, k in row.terms)
        seconds, inverse = best_time(lambda: d.xgcd(modulus)[1])
        return seconds, [((k,), c) for k, c in enumerate(inverse.coeffs())]
    cells = list(itertools.product(*(range(n) for _, n in row.generators)))
    number = {cell: k for k, cell in enumerate(cells)}
    matrix, one = flint.fmpz_mat(len(cells), len(cells)), flint.fmpz_mat(len(cells), 1)
    one[0, 0] = 1
    for cell, (c, generator, times) in itertools.product(cells, row.terms):
        target = list(cell)
        if times:
            axis = row.generators.index(generator)
            wraps, target[axis] = divmod(cell[axis] + times, generator[1])
            c *= generator[0] ** wraps
        matrix[number[tuple(target)], number[cell]] += c
    seconds, solution = best_time(lambda: matrix.solve(one))
    return seconds, zip(cells, solution.entries())


def flint_peer(row):
    if row.power != -1:
        return "not run"
    seconds, terms = flint_inverse(row)
    terms = list(terms)
    bottom = math.lcm(*{int(c.q) for _, c in terms})
    return seconds, "(" + "+".join(f"{c * bottom}*{row.spell(cell)}" for cell, c in terms) + f")/{bottom}"


def sympy_peer(row):
    if row.has_turns:
        return "not run"

    def evaluate():
        sympy.core.cache.clear_cache()
        x = sympy.sympify(row.text)
        return sympy.expand(x) if row.power > 0 else sympy.radsimp(x, max_terms=20)

    seconds, answer = best_time(evaluate)
    return (seconds, str(answer)) if sympy.denom(sympy.together(answer)).is_Integer else "not cleared"


def measure(peer, row):
    """A peer's time, once its answer has been checked; or the reason that there is none."""
    patience = SYMPY_PATIENCE if peer is sympy_peer else PATIENCE
    with multiprocessing.Pool(1) as pool:
        try:
            outcome = pool.apply_async(peer, [row]).get(patience + 5)
        except (multiprocessing.TimeoutError, subprocess.TimeoutExpired):
            return f"over {patience} s"
    if isinstance(outcome, str):
        return outcome
    seconds, answer = outcome
    agree(f"{answer} == {row.text}")
    return seconds


def cell(outcome):
    if isinstance(outcome, str):
        return outcome
    milliseconds = float(f"{outcome * 1000:.2g}")
    return f"{milliseconds:,.{max(0, 1 - math.floor(math.log10(milliseconds)))}f}"


SURDS, *wanted = sys.argv[1:]
if __name__ == "__main__":
    lines = Path(__file__).with_name("rows.tsv").read_text().splitlines()
    rows = [Row(*line.split("\t")) for line in lines]
    rows.sort(key=lambda row: (row.name.split("-")[0], row.degree))
    print("| row | degree | surds | two threads | PARI/GP | Maxima | FLINT | SymPy | lead |")
    print("|---|" + "--:|" * 8)
    for row in (row for row in rows if row.name in wanted or not wanted):
        *ours, (seconds, _, answer) = in_turn(lambda: [surds(row, 1)], lambda: [surds(row, 2)], lambda: pari(row))
        agree(f"{answer} == {row.text}")
        ours = [mine for mine, in ours]
        theirs = [seconds] + [measure(peer, row) for peer in (maxima, flint_peer, sympy_peer)]
        rival = min(seconds for seconds in theirs[:2] if not isinstance(seconds, str))
        cells = [row.name, str(row.degree), *map(cell, ours + theirs), f"{rival / ours[0]:.1f}×"]
        print("| " + " | ".join(cells) + " |", flush=True)
