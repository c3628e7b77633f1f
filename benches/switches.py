"""Times whole tasks with each fast path switched off, and with all of them on.

A copy of the book gets a switch at the head of each path, so the library itself has none.
Usage: python3 benches/switches.py
"""

import math
import os
import re
import shutil
import subprocess
from pathlib import Path

COPY = Path("target/switches/book")
BUILT = Path("target/switches/release")
NOTHING, NO = "Ok(None)", "Ok(false)"
# For each switch, the functions that it stops, and what they return instead.
SWITCHES = {
    "division": {"invert_quickly": NOTHING},
    "grid": {"invert_on_grid": "by_way_of(d.multiplier()?, d)"},
    "arrays": {"times_quickly": "self.times_plainly(other)", "power_quickly": NOTHING},
    "words": {"add_small": NO, "in_words": NOTHING},
    "wholes": {"times_in_wholes": NOTHING},
    "crosswise": {"as_whole": "None"},
    "squares": {"is_surely_no_square": NO},
    "dyadic": {"add_dyadic": NO, "times_dyadic": NOTHING, "sqrt_of_dyadic": NOTHING},
    "floats": {"cmp_roughly": NOTHING, "obvious_order": NOTHING},
}
FLAT, NESTED = (dict(line.split("\t") for line in Path(f"benches/{name}.tsv").read_text().splitlines()) for name in ("rows", "nested"))
ROWS = FLAT | NESTED
TRIALS = [
    ("squares-12", ["division arrays", "grid arrays"]),
    ("power-10", ["arrays"]),
    ("one-prime-101", ["division"]),
    ("unity-257", ["division"]),
    ("quaternions Ratio", ["words"]),
    ("textbook", ["words"]),
    ("eliminate nested-cube", ["wholes"]),
    ("deep-9", ["crosswise"]),
    ("side-3", ["squares"]),
    ("sort 1000", ["dyadic", "floats"]),
    ("sort nested", ["floats"]),
]


def build():
    shutil.rmtree(COPY, ignore_errors=True)
    shutil.copytree(".", COPY, ignore=shutil.ignore_patterns("target", ".git", "node_modules"), copy_function=shutil.copy)
    for page in COPY.glob("book/**/*.md"):
        text = page.read_text()
        for switch, functions in SWITCHES.items():
            for name, instead in functions.items():
                guard = f"""static OFF: std::sync::LazyLock<bool> = std::sync::LazyLock::new(||
                    std::env::var("OFF").unwrap().split(' ').any(|off| off == "{switch}"));
                    if *OFF {{ return {instead}; }}"""
                text = re.sub(rf"fn {name}\([^{{]*\{{", lambda head: head[0] + guard, text)
        page.write_text(text)
    command = "cargo build --quiet --release --target-dir .. --bin surds --bench tasks".split()
    plain = {"CARGO_PROFILE_RELEASE_LTO": "false", "CARGO_PROFILE_RELEASE_CODEGEN_UNITS": "16"}
    subprocess.run(command, cwd=COPY, env=os.environ | plain, check=True)
    return max((path for path in BUILT.glob("deps/tasks-*") if not path.suffix), key=os.path.getmtime)


def measure(task, off, tasks):
    """The task's time in seconds, and its answer."""

    def run(command, text=""):
        return subprocess.run(command, input=text, env=os.environ | {"OFF": off}, capture_output=True, text=True, check=True)

    if task not in ROWS and task != "textbook":
        lines = (line.split("\t") for line in run([tasks, task]).stdout.splitlines())
        return next((float(seconds), answer) for name, seconds, answer in lines if name == task)
    text = Path("benches/textbook.txt").read_text() * 100 if task == "textbook" else f"let x = {ROWS[task]}\n"
    calculator = [BUILT / "surds", "--time", "--limit", f"work={10**13}", "--limit", f"total-bits={10**10}"]
    total = lambda count: sum(float(line.split()[0]) for line in run(calculator, text * count).stderr.splitlines())
    count = math.ceil(0.1 / total(1))
    return min(total(count) for _ in range(2)) / count, run(calculator, text + ("x" if task in FLAT else "")).stdout


tasks = build()
print("| task | switched off | off | on | gain |\n|---|---|--:|--:|--:|")
for task, choices in TRIALS:
    # The settings take turns, so that a slow spell on the machine meets them all.
    rounds = [[measure(task, off, tasks) for off in ["", *choices]] for _ in range(3)]
    (on, answer), *others = map(min, zip(*rounds))
    for off, (seconds, also) in zip(choices, others):
        assert also == answer, (task, off)
        times = (f"{float(f'{t * 1000:.2g}'):,g}" for t in (seconds, on))
        print(f"| {task} | {off} | {' | '.join(times)} | {seconds / on:,.1f}× |", flush=True)
