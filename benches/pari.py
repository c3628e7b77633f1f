"""Times an expression in PARI/GP, in each way that it has of holding our numbers."""

import re
import subprocess
import sys
from fractions import Fraction

# The stack starts small and grows, since touching fresh pages of a large one slows PARI down.
GP = "gp -q -f -s 32M --default parisizemax=4G --default debugmem=0".split()
VARIABLES = "abcdefghjklm"
ROOT = r"(sqrt|cbrt|zeta)\(([^()]*)\)|(\d+)\^\((\d+)/(\d+)\)"


class Field:
    """Rewrites text for PARI with a name for each root, and gives the names values in several ways."""

    def __init__(self):
        self.roots, self.rules, self.degree = {}, [], 1

    def variable(self, match):
        function, inside, base, power, index = match.groups()
        root = match[0] if function else f"({base}^(1/{index}))"
        if root not in self.roots:
            v = self.roots[root] = VARIABLES[-1 - len(self.roots)]
            index = int(index or (3 if function == "cbrt" else 2))
            self.rules.append((v, f"polcyclo({inside},{v})" if function == "zeta" else f"{v}^{index}-({inside or base})"))
            self.degree *= index
        return self.roots[root].upper() + "1" + (f"^{power}" if power not in (None, "1") else "")

    def enter(self, text):
        while (simpler := re.sub(ROOT, self.variable, text)) != text:
            text = simpler
        return text

    def forms(self):
        """Each representation's name, and a script that builds its field."""
        mods = [f"{v.upper()}1 = Mod({v}, {rule});" for v, rule in self.rules]
        yield "nested `Mod`s" if len(mods) > 1 else "`Mod`", "".join(mods)
        v, rule = self.rules[0]
        if whole := re.fullmatch(r".\^2-\((\d+)\)", rule):
            n = int(whole[1])
            for value in [f"quadgen({4 * n})"] + [f"2*quadgen({n})-1"] * (n % 4 == 1):
                yield "`quadgen`", "".join([f"{v.upper()}1 = {value};"] + mods[1:])
        # Beyond this size a primitive element takes minutes to find, and loses by far.
        if len(mods) > 1 and self.degree <= 64:
            script, names = "T = z;", []
            for v, rule in self.rules:
                script += f"""[T, old, times] = rnfequation(T, subst({rule}, {v}, 'a), 1);
                    [T, new] = polredbest(T, 1); T = subst(T, 'a, z); new = Mod(subst(lift(new), 'a, z), T);
                    old = subst(lift(old), 'a, new); {v.upper()}1 = new - times * old;"""
                script += "".join(f"{name} = subst(lift({name}), z, old);" for name in names)
                names.append(v.upper() + "1")
            yield "primitive", script

    def time(self, action, setup="", each=1, batches=3, length=0.1, only=""):
        """PARI's best time, the representation that gave it, and the answer in our syntax."""
        variables, results, first = ",".join(self.roots.values()), [], None
        for name, field in (form for form in self.forms() if only in form[0]):
            values = ",".join(v.upper() + "1" for v in self.roots.values())
            report = 'r = liftall(r); bottom = denominator(r, 1); print("(", r * bottom, ")/", bottom)'
            if first:
                report = f"print(r == substvec({first}, [{variables}], [{values}]))"
            script = f"""[{",".join(VARIABLES)}, z]; {{{field} {setup}; best = oo;}}
                {{for(trial = 1, {batches}, began = getwalltime(); count = 0;
                    until(getwalltime() - began >= {length * 1000}, for(turn = 1, {each}, r = {action}); count += {each});
                    best = min(best, (getwalltime() - began) / count); if(best > 2000, break))}}
                print(best / 1000); {report}\n"""
            done = subprocess.run(GP, input=script, capture_output=True, text=True)
            seconds, _, answer = done.stdout.strip().partition("\n")
            if first and answer != "1":
                sys.exit(f"PARI's answers differ: {action}, {name}")
            first = first or answer
            results.append((float(Fraction(seconds)), name))
        answer = re.sub("[a-m]", lambda v: v[0].upper() + "1", first)
        for root, v in reversed(self.roots.items()):
            answer = answer.replace(v.upper() + "1", root)
        return *min(results), answer
