"""48 short jobs of many kinds, in the form of workloads.py. The seed picks the primes and the degrees too."""
from workloads import gp

PEERS = "ntl,flint,pari"

# The operation, the characteristic or minus its bits, the extension's degree, about the degree, and how many.
FINITE = [
    ("factor", 2, 1, 32, 40000), ("factor", 2, 1, 300, 1000), ("factor", 2, 1, 3000, 15), ("factor", 2, 1, 16000, 1),
    ("irreducible", 2, 1, 500, 10000),
    ("factor", 2, 8, 12, 3000), ("roots", 2, 8, 16, 10000), ("factor", 2, 4, 800, 2), ("factor", 2, 16, 500, 1),
    ("roots", 2, 13, 64, 300), ("factor", 2, 32, 100, 5), ("factor", 2, 64, 150, 2), ("factor", 2, 163, 30, 15),
    ("factor", 3, 1, 16, 15000), ("factor", 3, 1, 2500, 1), ("factor", 7, 1, 200, 100),
    ("factor", -7, 1, 6, 30000), ("factor", -8, 1, 2000, 1), ("factor", -12, 1, 60, 500), ("factor", -16, 1, 600, 8),
    ("irreducible", -20, 1, 100, 500), ("factor", -24, 1, 1500, 1), ("factor", -31, 1, 24, 1500),
    ("roots", -31, 1, 5000, 3), ("factor", -45, 1, 300, 8), ("factor", -61, 1, 8, 5000), ("factor", -62, 1, 64, 100),
    ("factor", -63, 1, 1200, 1), ("roots", -64, 1, 500, 20),
    ("factor", -96, 1, 12, 500), ("factor", -128, 1, 300, 2), ("roots", -256, 1, 4, 300), ("factor", -256, 1, 100, 4),
    ("roots", -381, 1, 600, 1), ("factor", -521, 1, 30, 8), ("factor", -1024, 1, 60, 1),
    ("factor", 5, 3, 20, 500), ("factor", 3, 7, 200, 3), ("factor", -16, 4, 60, 10), ("factor", -61, 2, 150, 3),
    ("roots", -31, 5, 100, 5), ("factor", -127, 2, 20, 25),
]

# The operation, the bits of a coefficient, about the degree of each of two factors, and how many.
INTEGER = [("factor", 8, 10, 1000), ("factor", 60, 120, 8), ("factor", 1000, 25, 10),
           ("gcd", 30, 40, 2000), ("gcd", 300, 800, 6), ("resultant", 60, 100, 3)]


def suite(rng):
    def near(n):
        return rng.randint(n - n // 8, n + n // 8)

    def signed(bits, n):
        return [rng.randrange(-(2**bits), 2**bits) for _ in range(n)] + [rng.randrange(1, 2**bits)]

    def times(f, g):
        product = [0] * (len(f) + len(g) - 1)
        for i, a in enumerate(f):
            product[i:i + len(g)] = [c + a * b for c, b in zip(product[i:], g)]
        return product

    for operation, size, k, degree, count in FINITE:
        p = size if size > 0 else gp(f"print(precprime({rng.randrange(3 << (-size - 2), 1 << -size)}))")[0]
        modulus = k > 1 and gp(f"c={p**k};until(polisirreducible(Mod(1,{p})*Pol(digits(c,{p}))),"
                               f"c={p**k}+random({min(p**k, max(p**2, 2**12))}));print(c)")[0]
        n = near(degree)
        field = (f"p{size}" if size > 0 else f"p{-size}bit") + (f"e{k}" if k > 1 else "")
        polys = [[rng.randrange(p**k) for _ in range(n)] + [1] for _ in range(count)]
        yield f"{operation}-{field}-{degree}", operation, p, int(modulus), polys
    for operation, bits, degree, count in INTEGER:
        polys = []
        for _ in range(count):
            common = signed(bits, near(degree))
            for _ in range(1 if operation == "factor" else 2):
                first = signed(bits, near(degree)) if operation == "resultant" else common
                polys.append(times(first, signed(bits, near(degree))))
        yield f"{operation}-zz{bits}bit-{2 * degree}", operation, 0, 0, polys
