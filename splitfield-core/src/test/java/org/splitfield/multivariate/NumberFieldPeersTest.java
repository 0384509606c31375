package org.splitfield.multivariate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.splitfield.testing.Gp;
import org.splitfield.testing.Singular;

/**
 * Seeded cases over number fields. The peer reads our answers, and checks them in its own field.
 */
class NumberFieldPeersTest {
  /** Dedekind's cubic and the two biquadratic fields have no integral power basis at all. */
  private static final List<String> FIELDS =
      List.of(
          "a^2 + 1",
          "a^2 - 5",
          "a^2 + 3*2^14",
          "3*a^2 - a + 5",
          "a^3 - a^2 - 2*a - 8",
          "a^3 - 2",
          "a^3/2 - 3*a + 1/3",
          "a^4 + 1",
          "a^4 - 10*a^2 + 1",
          "a^5 - a - 1",
          "a^6 + 108",
          "a^2 - 4099*4111",
          "a^2 - 2; b^2 - 3",
          "a^2 + 7; b^2 - 17",
          "a^3 - 2; b^2 + a*b + a^2",
          "2*a^2 - 1; a*b^2 - 3*b + 5",
          "a^2 + 1; b^2 - a; c^2 - 1 - b");

  /** Builds the field from the moduli alone, and lets the generators be roots in it. */
  private static final String PRELUDE =
      """
      default(parisize, 2^26);
      monic(f) = f / pollead(f);
      field(M, V) = {
        my(T = y, R = []);
        for(i = 1, #M,
          my(m = monic(subst(substvec(M[i], V[1..i-1], R), V[i], x)), D = denominator(content(lift(m))));
          my(E = rnfequation(T, lift(monic(subst(m, x, x / D))), 1), old);
          T = subst(E[1], x, y); old = Mod(subst(lift(E[2]), x, y), T);
          R = concat([subst(lift(r), y, old) | r <- R], (Mod(y, T) - E[3] * old) / D));
        K = nfinit(T); G = R; N = V; one = Mod(1, T);
      }
      in(f) = one * substvec(f, N, G);
      shape(F) = Set([[lift(monic(one * F[i,1])), F[i,2]] | i <- [1..#F~]]);
      ours(L) = Set([[lift(in(p[1])), p[2]] | p <- L]);
      parts(F) = Set([[lift(prod(i = 1, #F~, if(F[i,2] == e, monic(one * F[i,1]), 1))), e] | e <- Set(F[,2])]);
      zeros(F) = Set([[lift(-polcoef(monic(one * F[i,1]), 0)), F[i,2]] | i <- [1..#F~], poldegree(F[i,1]) == 1]);
      same(A, B) = #A == #B && vecprod([#[q | q <- B, q == p] | p <- A]) == 1;
      check(f, g, unit, factors, squarefree, roots, irreducible, common) = {
        f = in(f); my(F = nffactor(K, lift(f)));
        print(in(unit) == pollead(f), same(shape(F), ours(factors)), same(parts(F), ours(squarefree)),
          same(zeros(F), ours(roots)), irreducible == (#F~ == 1 && F[1,2] == 1),
          monic(one * gcd(f, in(g))) == in(common));
      }
      """;

  @Test
  void oneVariableAgreesWithPari() {
    agreesWithPari(1, 12);
  }

  /** The property {@code cases} sets how many there are for each field. */
  @Test
  @Tag("sweep")
  void manyMoreAgreeWithPari() {
    agreesWithPari(Long.getLong("seed", 2), Integer.getInteger("cases", 150));
  }

  private static void agreesWithPari(long seed, int each) {
    Random random = new Random(seed);
    StringBuilder script = new StringBuilder("[x, y, a, b, c];\n" + PRELUDE);
    List<String> cases = new ArrayList<>();
    for (String moduli : FIELDS) {
      NumberField field = NumberField.parse(moduli);
      PolynomialRing<AlgebraicNumber> ring = PolynomialRing.over(field, "x");
      script.append("field([%s], %s);\n".formatted(moduli.replace(';', ','), field.generators()));
      for (int i = 0; i < each; i++) {
        String shared = factor(random, field);
        String text = shared + "*" + product(random, field);
        String other = shared + "*" + factor(random, field);
        MultivariatePolynomial<AlgebraicNumber> f = ring.parse(text);
        MultivariateFactorization<AlgebraicNumber> factors = f.factor();
        assertThat(ring.parse(factors.toString())).as(text).isEqualTo(f);
        StringJoiner roots = new StringJoiner(",", "[", "]");
        field.roots(f).forEach((root, times) -> roots.add("[" + root + "," + times + "]"));
        cases.add(moduli + ": " + text + ", " + other);
        script.append(
            "check(%s, %s, %s, %s, %s, %s, %d, %s);\n"
                .formatted(
                    text,
                    other,
                    factors.unit(),
                    pairs(factors),
                    pairs(f.squareFreeDecomposition()),
                    roots,
                    f.isIrreducible() ? 1 : 0,
                    f.gcd(ring.parse(other))));
      }
    }
    List<String> verdicts = Gp.run(script.toString());
    assertThat(verdicts).hasSameSizeAs(cases);
    for (int i = 0; i < cases.size(); i++) {
      assertThat(verdicts.get(i)).as(cases.get(i)).isEqualTo("111111");
    }
  }

  private static String pairs(MultivariateFactorization<?> factors) {
    return factors.factors().stream()
        .map(factor -> "[" + factor.polynomial() + "," + factor.multiplicity() + "]")
        .collect(Collectors.joining(",", "[", "]"));
  }

  private static String product(Random random, NumberField field) {
    StringJoiner product = new StringJoiner("*").setEmptyValue("1");
    for (int left = random.nextInt(3); left > 0; left--) {
      product.add(factor(random, field) + (random.nextInt(5) == 0 ? "^2" : ""));
    }
    return product.toString();
  }

  /** A modulus in x splits with the denominators of the ring of integers; binomials often do. */
  private static String factor(Random random, NumberField field) {
    int kind = random.nextInt(12);
    if (kind == 0) {
      return "(" + field.moduli().get(0).toString().replace('a', 'x') + ")";
    }
    if (kind == 1) {
      return "(x^%d + (%d))".formatted(2 + random.nextInt(4), random.nextInt(19) - 9);
    }
    if (kind == 3) {
      String constant = List.of("4", "1", "-a^2", "-a^3", "4*(a + 1)^4").get(random.nextInt(5));
      return "(x^%d + %s)".formatted(12 + 4 * random.nextInt(2), constant).replace("+ -", "- ");
    }
    if (kind == 2) {
      return "(x^2 - %s^2)".formatted(element(random, field));
    }
    int degree = 1 + random.nextInt(3);
    StringJoiner sum = new StringJoiner(" + ", "(", ")");
    sum.add((random.nextInt(3) == 0 ? "(a + " + random.nextInt(4) + ")*x^" : "x^") + degree);
    for (int i = 0; i < degree; i++) {
      sum.add(element(random, field) + "*x^" + i);
    }
    return sum.toString();
  }

  private static String element(Random random, NumberField field) {
    int bound = random.nextInt(20) == 0 ? 1 << 29 : 4;
    StringJoiner sum = new StringJoiner(" + ", "(", ")");
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      StringBuilder term = new StringBuilder("(" + (random.nextInt(2 * bound + 1) - bound) + ")");
      term.append(random.nextInt(5) == 0 ? "/" + (2 + random.nextInt(5)) : "");
      field.generators().forEach(name -> term.append("*" + name + "^" + random.nextInt(3)));
      sum.add(term);
    }
    return sum.toString();
  }

  @Test
  void severalVariablesAgreeWithSingular() {
    Random random = new Random(3);
    StringBuilder script = new StringBuilder();
    List<String> cases = new ArrayList<>();
    for (String modulus : List.of("a^2 + 1", "3*a^2 - a + 5", "a^3 - a^2 - 2*a - 8", "a^4 + 1")) {
      PolynomialRing<AlgebraicNumber> ring =
          PolynomialRing.over(NumberField.parse(modulus), "x", "y", "z");
      script.append(
          "ring r%d = (0, a), (x, y, z), lp; minpoly = %s;\n".formatted(cases.size(), modulus));
      script.append("poly f; list l;\n");
      for (int i = 0; i < 8; i++) {
        String shared = sparse(random);
        String text = shared + "*" + sparse(random) + (i % 4 == 0 ? "^2" : "");
        text += List.of("", "*(x^2 + y^2)", "*(z^2 - a^2)", "*(y^4 + z^4)").get(i % 4);
        String other = shared + "*" + sparse(random);
        MultivariatePolynomial<AlgebraicNumber> f = ring.parse(text);
        MultivariateFactorization<AlgebraicNumber> factors = f.factor();
        cases.add(modulus + ": " + text + ", " + other);
        script.append(
            "f = %s; l = factorize(f, 2); string(f == %s, f == %s, size(l[1]) == %d, sum(l[2]) == %d, simplify(gcd(f, %s), 1) == %s);\n"
                .formatted(
                    text,
                    factors,
                    f.squareFreeDecomposition(),
                    factors.factors().size(),
                    factors.factors().stream().mapToInt(MultivariateFactor::multiplicity).sum(),
                    other,
                    f.gcd(ring.parse(other))));
      }
    }
    List<String> verdicts = Singular.run("LIB \"general.lib\";\n" + script);
    assertThat(verdicts).hasSameSizeAs(cases);
    for (int i = 0; i < cases.size(); i++) {
      assertThat(verdicts.get(i)).as(cases.get(i)).isEqualTo("11111");
    }
  }

  private static String sparse(Random random) {
    StringJoiner sum = new StringJoiner(" + ", "(", ")");
    for (int left = 2 + random.nextInt(2); left > 0; left--) {
      sum.add(
          "(%d*a + %d)*x^%d*y^%d*z^%d"
              .formatted(
                  random.nextInt(3),
                  1 + random.nextInt(3),
                  random.nextInt(3),
                  random.nextInt(2),
                  random.nextInt(2)));
    }
    return sum.toString();
  }
}
