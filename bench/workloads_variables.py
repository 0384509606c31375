"""A sweep in several variables, to find cliffs: bench/race --suite variables --warm --floor 0.1

The operations and checksums are those of workloads_multivariate.py, but a line may be a product of
powers, which each timer expands outside its time. The generator of an extension is a.
"""
from itertools import product

PEERS = "singular"
OUTRUNS_PEERS = True  # some cases are beyond every peer; our timer verifies its own answer
P62 = 4611686018427388073
# A name, the characteristic, and the code of the modulus.
FIELDS = {"zz": (0, 0), "p2": (2, 0), "p3": (3, 0), "p17": (17, 0), "p257": (257, 0), "p15bit": (32003, 0),
          "p62bit": (P62, 0), "gf4": (2, 7), "gf2^20": (2, 2**20 + 9), "gf3^2": (3, 10),
          "p15bit^2": (32003, 32003**2 + 1), "p62bit^2": (P62, P62**2 + P62 - 3)}


def group(name: str) -> str:
    return name.split("-")[0]


def suite(rng):
    for field, (p, modulus) in FIELDS.items():
        for name, operation, lines in Shapes(rng, p, modulus).cases(field):
            yield f"{name}-{field}", operation, p, modulus, lines


def times(*factors: str) -> str:
    return "*".join(f"({f})" for f in factors)


class Shapes:
    def __init__(self, rng, p, modulus):
        self.rng, self.p, self.modulus = rng, p, modulus

    def coefficient(self) -> str:
        unit = str(self.rng.randrange(1, min(self.p or 100, 2**30)))
        return f"({unit}*a^{self.rng.randint(1, 19)}+1)" if self.modulus and self.rng.random() < 0.7 else unit

    def sum(self, exponents) -> str:
        return "+".join(self.coefficient() + "".join(f"*x{v + 1}^{e}" for v, e in enumerate(each) if e)
                        for each in sorted(set(map(tuple, exponents)), reverse=True))

    def some(self, exponents):
        """All of them, or in the least fields as many as random coefficients would leave."""
        return [e for e in exponents if not 0 < self.p < 4 or not any(e) or self.rng.random() < 0.6]

    def simplex(self, n, degree):
        def below(n, degree):
            return [(e, *rest) for e in range(degree + 1) for rest in below(n - 1, degree - e)] if n else [()]

        return self.some(below(n, degree))

    def dense(self, n, degree) -> str:
        return self.sum(self.simplex(n, degree))

    def box(self, *degrees) -> str:
        return self.sum(self.some(product(*(range(d + 1) for d in degrees))))

    def sparse(self, n, terms, degree) -> str:
        return self.sum([[0] * n] + [[self.rng.randint(0, degree) for _ in range(n)] for _ in range(terms - 1)])

    def sheared(self, degree, u, v) -> str:
        """A dense polynomial in two monomials."""
        return self.sum([[i * a + j * b for a, b in zip(u, v)] for i, j in self.simplex(2, degree)])

    def power(self, n, exponent, extra) -> str:
        return f"{extra}+({self.sum([[int(v == k) for v in range(n)] for k in range(n + 1)])})^{exponent}"

    def cases(self, field):
        def factor(name, *factors):
            return name, "factor-multi", [times(*factors)]

        def gcd(name, make):
            common = make()
            return name, "gcd-multi", [times(common, make()), times(common, make())]

        # The kinds on which other libraries test themselves.
        if field in ("zz", "p2", "p3", "p15bit"):
            line = [(107 * k, 91 * (13 - k)) for k in (0, 5, 13)]
            yield factor("kind-triangle", self.sum([*line, (5431, 4570)]))
            other = [(107 * 27, 0), (107 * 27 - 2, 2), (0, 91 * 27), (5701, 4204)]
            yield factor("kind-sparse-product", self.sum([*line, (5431, 4570)]), self.sum(other))
        if field in ("zz", "p17"):
            n = self.rng.randint(330, 370)
            yield factor("kind-diagonal", self.sum([(n, n), (1, 1), (0, 0)]), self.sum([(n - 1, n - 1), (1, 0), (0, 0)]))
        if field == "p62bit^2":
            for e in (4, 7):
                yield factor(f"kind-power{e}-7", self.power(7, e, "x1"), self.power(7, e, "x2"))
        if field == "zz":
            yield factor("kind-power20-4", *(f"x{v}+(1+x1+x2+x3+x4)^20" for v in (1, 3)))
        if field in ("zz", "p62bit"):
            yield gcd("kind-gcd-power7-7", lambda: self.power(7, 7, self.coefficient()))
        if field in ("p15bit", "p62bit"):
            yield factor("kind-one-variable", f"x2^8191-{self.coefficient()}+x1-x1")
        if field == "p62bit":
            return
        for n, degree in ((2, 25), (3, 9), (4, 6), (6, 4), (9, 2)):
            yield factor(f"dense-{n}", self.dense(n, degree), self.dense(n, degree))
        yield factor("dense-irreducible-5", self.dense(5, 8))
        yield factor("dense-box-4", self.box(3, 3, 3, 3), self.box(3, 3, 3, 3))
        yield factor("dense-box-7", self.box(*[1] * 7), self.box(*[1] * 7))
        yield factor("dense-homogeneous-5", *(self.sum([(*e, 5 - sum(e)) for e in self.simplex(4, 5)]) for _ in range(2)))
        for n, terms, degree in ((2, 6, 60), (3, 8, 12), (3, 5, 100), (5, 12, 5), (9, 10, 2)):
            yield factor(f"sparse-{n}-{degree}", self.sparse(n, terms, degree), self.sparse(n, terms, degree))
        yield factor("sparse-irreducible-2", self.sum([(300, 0), (0, 300), (0, 0), (7, 100), (150, 31)]))
        yield factor("polygon-thin", *(self.sheared(6, (20, 21), (21, 22)) for _ in range(2)))
        yield factor("polygon-lattice", *(self.sheared(3, (20, 3), (1, 17)) for _ in range(2)))
        yield factor("polygon-flat", self.box(2, 300), self.box(3, 200))
        yield factor("polygon-plane-3", *(self.sheared(5, (7, 2, 5), (3, 1, 9)) for _ in range(2)))
        yield factor("factors-many-2", *(self.dense(2, 3) for _ in range(12)))
        yield factor("factors-many-4", *(self.dense(4, 2) for _ in range(6)))
        yield factor("factors-sparse-4", *(self.sparse(4, 4, 4) for _ in range(5)))
        yield factor("factors-repeated-3", f"({self.dense(3, 3)})^3", f"({self.dense(3, 4)})^2", self.dense(3, 2))
        yield factor("factors-repeated-sparse-3", f"({self.sparse(3, 5, 30)})^2", self.sparse(3, 5, 30))
        lead = self.dense(3, 2).replace("x1", "x4")
        yield factor("leading-4", *(f"({lead})*({self.sparse(4, 3, 2).replace('x1', 'x3')})*x1^4+{self.sparse(4, 8, 3)}" for _ in range(3)))
        yield factor("sparse-high-2", self.sparse(2, 8, 1500), self.sparse(2, 8, 1500))
        yield factor("sparse-crowded-2", self.sparse(2, 60, 100), self.sparse(2, 60, 100))
        yield factor("sparse-crowded-3", self.sparse(3, 60, 20), self.sparse(3, 60, 20))
        for n, degree in ((2, 150), (4, 40)):
            corners = [[degree * (v == k) for v in range(n)] for k in range(n)]
            yield factor(f"sparse-corners-{n}", *(f"{self.sum(corners)}+{self.sparse(n, 4, degree // n)}" for _ in range(2)))
        yield factor("factors-squared-high-2", f"({self.sparse(2, 5, 500)})^2", self.sparse(2, 5, 500))
        yield factor("factors-cyclotomic-2", "x1^60-x2^60", "(x1+x2+1)^12-1")
        yield gcd("gcd-dense-2", lambda: self.dense(2, 30))
        yield gcd("gcd-dense-5", lambda: self.dense(5, 5))
        yield gcd("gcd-sparse-6", lambda: self.sparse(6, 20, 6))
        yield gcd("gcd-sparse-3", lambda: self.sparse(3, 6, 200))
        yield gcd("gcd-corners-2", lambda: f"x1^150+x2^150+{self.sparse(2, 4, 75)}")
        yield gcd("gcd-thin", lambda: self.sheared(6, (20, 21), (21, 22)))
