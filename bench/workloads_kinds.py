"""The kinds of input on which native code is hardest to beat, in the form of workloads.py: long
integers, tiny jobs, and low degrees over large fields. Each kind comes in several sizes.
"""
import subprocess
import sys

from workloads import C25519, P60
from workloads_integer import DEFINITIONS

PEERS = "ntl,flint,pari"

PRIMES = {127: 2**127 - 1, 255: C25519, 434: 2**216 * 3**137 - 1, 521: 2**521 - 1, 1024: 2**1024 - 105,
          2203: 2**2203 - 1}
BINARY_TAILS = {128: 0x87, 163: 0xC9, 283: 0x10A1, 571: 0x425}


def group(name: str) -> str:
    return name.split("-")[0]


def suite(rng):
    def gp(family, setup="", entry="c"):
        script = (f"setrand({rng.randrange(1, 2**30)});{DEFINITIONS}{setup}\n"
                  f"foreach({family},f,print([{entry}|c<-Vecrev(f)]))")
        done = subprocess.run(["gp", "-q", "-f", "-s", "2G"], input=script, text=True, capture_output=True, check=True)
        if not done.stdout:
            sys.exit(done.stderr)
        return [line[1:-1].split(", ") for line in done.stdout.splitlines()]

    def dense(q, n, count):
        return [[rng.randrange(q) for _ in range(n)] + [1] for _ in range(count)]

    for n, bits in (4, 300_000), (16, 10_000), (64, 131_072), (200, 2_000), (1000, 10_000), (5000, 200):
        yield f"product-{n}-{bits}bit", "product", 0, 0, gp(f"[R({n},{bits}),R({n},{bits})]")
    for n, bound in (3, 50_000), (7, 200_000), (12, 20_000):
        yield f"primes-{n}", "factor-modulo-primes", bound, 0, gp(f"[x^{n}+R({n - 1},20)]")
    for p, n in (3, 8), (101, 6), (251, 24), (65521, 12), (65521, 48), (10**9 + 7, 5), (P60, 4), (P60, 16), (P60, 64):
        yield f"word-p{p.bit_length()}bit-{n}", "factor", p, 0, dense(p, n, 20_000 // n**2 + 10)
    for bits, n, count in (127, 3, 20), (434, 2, 20), (434, 3, 5), (434, 6, 2), (521, 3, 5):
        p = PRIMES[bits]
        split = f"vector({count},i,prod(j=1,{n},x-random(a))*a^0)"
        yield (f"isogeny-p{bits}bit-{n}", "roots", p, p * p + 1,
               gp(split, f"a=ffgen(Mod(1,{p})*('t^2+1));", f"subst(c.pol,'t,{p})"))
    for count, degrees, bits in (500, [2, 2, 3], 4), (200, [3, 6, 9], 6), (40, [10, 20], 30):
        family = f"vector({count},i,vecprod([R(d,{bits})|d<-{degrees}]))"
        yield f"zzsmall-{sum(degrees)}", "factor", 0, 0, gp(family)
    for degrees, bits in ([3, 4, 5], 30_000), ([10] * 4, 10_000), ([30, 30], 2_000):
        yield f"zzlong-{sum(degrees)}", "factor", 0, 0, gp(f"[vecprod([R(d,{bits})|d<-{degrees}])]")
    for count, n, bits in (500, 8, 20), (4, 8, 10_000), (1, 20, 50_000), (20, 60, 300), (1, 100, 5_000), (1, 1000, 500):
        half = f"R({n // 2},{bits})"
        yield f"gcd-{n}-{bits}bit", "gcd", 0, 0, gp(f"concat(vector({count},i,{half}*[{half},{half}]))")
    for bits, n, count in (255, 4, 40), (255, 12, 10), (255, 40, 3), (521, 8, 8), (1024, 24, 2), (2203, 6, 3):
        yield f"big-p{bits}bit-{n}", "factor", PRIMES[bits], 0, dense(PRIMES[bits], n, count)
    for k, n, count in (128, 4, 40), (128, 24, 6), (163, 10, 12), (283, 16, 6), (571, 6, 8), (571, 33, 2):
        yield f"binary-2e{k}-{n}", "factor", 2, 2**k + BINARY_TAILS[k], dense(2**k, n, count)
