package org.splitfield.multivariate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitfield.LimitException;
import org.splitfield.factor.Power;
import org.splitfield.operation.SeveralVariables;
import org.splitfield.ring.Context;
import org.splitfield.variables.sparse.Scaled;
import org.splitfield.variables.sparse.Terms;

/** Each strategy runs where it should, and gives the factors that Singular gives. */
class VariableStrategiesTest {
  private static final int CASES = Integer.getInteger("singular.cases", 12);

  private final List<String> ran = new ArrayList<>();
  private final Context context =
      Context.plain().loggingTo(line -> ran.add(line.split(" ", -1)[0]));

  /** Singular factors each of the parts, since some of the products are beyond it. */
  @ParameterizedTest(name = "{0} over {2}: {3}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          polygon     | lift | Q 2 3 | x y     | x^5431*y^4570+x^1391+x^535*y^728+y^1183
          polygon     | lift | Q 2 3 | x y z   | x^17*y^5+y^19*z^3+z^16*x^2+x^4*y^4*z^4+1
          matching    | lift | Q 2 3 4 | x y   | x^5431*y^4570+x^1391+x^535*y^728+y^1183; x^57*y^42+x^29+x^27*y^2+y^25
          matching    | none | Q 2 3 | x y z   | 5*x^11*y^7+y^13*z^2-z^17+1; 7*x^9*z^13+y^17*x^2+z^3; x^13+y^7*z^9+y
          compression | none | Q 2 3 17 | x y  | x^35*y^35+x*y+5; x^34*y^34+x+7
          compression | none | Q 2 3 | x y     | x^40*y^42+x^21*y^22+x^20*y^21+1; x^42*y^44+x^41*y^43+x^20*y^21+1
          compression | none | Q 2 3 | x y z   | x^3+y^2*z+x*z^2+y^3; x^2+y*z+x*y
          lift        | matching | 2 | x y     | (x+y+1)^15*(x+1)^3+x*y^7; (x*y+x+y+1)^3*(x+y+1)^7+y
          origin      | lift | Q | x y         | x^14+y^14+x^5*y^7+x^2*y^4+3; x^14+y^14+x^9*y^3+x^5*y^4+x*y+2
          origin      | lift | Q | x y         | x^14+y^14+x^5*y^7+x^2*y^4-4; x^14+y^14+x^9*y^3+x^5*y^4+x*y+2
          lift        | none | Q 2 3 9 41 | x y | x^14+y^14+x^5*y^7+x^2*y^4-1; x^14+y^14+x^9*y^3+x^5*y^4+x*y+1
          lift        | none | 3 9 | x y     | (y+2)^242*x^2+x*y^7+y^241+x+1; (y+1)^80*x^3+x*y^80+y^5+1
          sublattice  | none | Q 2 3 4 | x y   | x^20*y^3+x*y^17+1; x^40*y^6+x*y^17+1; x^20*y^3+x^2*y^34+1
          sublattice  | none | Q 2 3 | x y     | x^31*y^6-x^4*y^27+x^35*y^33+1
          dense-lift  | lift | Q 5 32003 32003^2 | x y z w | x+(1+x+y+z+w)^4; y+(2+x-y+z+3*w)^3; x+y+z+w+3
          dense-lift  | lift | Q 2 3 4 9 41^3 2^17 | x y z w | (1+x+y+z)*(x+z+w)*(1+y+w)+x*y+z; (1+x+w)*(1+y+z+w)+y
          dense-lift  | lift | Q 2 3 101 | x y z w | (x+y+z+w+1)*(y+z+w)*(z+w+1)+x; (y+z+w+1)*(x+y+1)+w
          dense-lift  | lift | Q 7 | x y z w   | (x+y+z+1)^2+(y+z+w+2)^2; (x+2*y+z+w)^2-3*(x+w+1)^2
          dense-lift  | none | Q 2 3 | x y z w | (x+y+z+w+1)*(x+z+1)+y; (x+y+z+w+1)*(x+z+1)+y; x+y+w+1
          dense-lift  | lift | Q | x y z w     | 10^40*x+(3^50+x+y+z+w)^2; y+(1+7^30*x+y-z+w)^3
          """)
  void factors(String strategy, String spared, String sizes, String variables, String parts) {
    for (String size : sizes.split(" ", -1)) {
      ran.clear();
      compare(HardCasesTest.ring(size, variables), List.of(List.of(parts.split(";", -1))));
      assertThat(ran).as(size).contains(strategy).doesNotContain(spared);
    }
  }

  /** At these degrees the polygons of products often look whole, and terms often cancel. */
  @ParameterizedTest
  @CsvSource({
    "Q, x y, 14",
    "2, x y, 14",
    "3, x y, 14",
    "2, x y z, 11",
    "3, x y z, 11",
    "Q, x y z, 11"
  })
  void randomSparseProducts(String size, String variables, int degree) {
    Random random = new Random((size + variables).hashCode());
    List<List<String>> problems = new ArrayList<>();
    for (int i = 0; i < CASES; i++) {
      List<String> parts = new ArrayList<>();
      for (int k = 1 + random.nextInt(3); k > 0; k--) {
        StringJoiner sum = new StringJoiner("+");
        for (int terms = 2 + random.nextInt(4); terms > 0; terms--) {
          StringBuilder term = new StringBuilder(random.nextBoolean() ? "5" : "1");
          for (String name : variables.split(" ", -1)) {
            term.append('*').append(name).append('^').append(random.nextInt(degree));
          }
          sum.add(term);
        }
        parts.add(sum.add("x^" + degree).toString());
      }
      problems.add(parts);
    }
    compare(HardCasesTest.ring(size, variables), problems);
    assertThat(ran).contains("polygon", "matching");
  }

  private <C> void compare(PolynomialRing<C> ring, List<List<String>> problems) {
    List<String> statements =
        problems.stream()
            .flatMap(List::stream)
            .map(part -> "show(" + forSingular(ring, part) + ");\n")
            .toList();
    var answers = SingularTest.answers(SingularTest.declaration(ring), statements).iterator();
    for (List<String> parts : problems) {
      Map<MultivariatePolynomial<C>, Integer> expected = new HashMap<>();
      MultivariatePolynomial<C> f = ring.integer(1);
      for (String part : parts) {
        f = f.multiply(ring.parse(part));
        String[] answer = answers.next().split("\\|", -1);
        String[] factors = answer[0].split(",", -1);
        for (int i = 0; i < factors.length; i++) {
          int multiplicity = Integer.parseInt(answer[1].split(",", -1)[i]);
          expected.merge(
              SingularTest.normalized(ring.parse(factors[i])), multiplicity, Integer::sum);
        }
      }
      Map<MultivariatePolynomial<C>, Integer> found = new HashMap<>();
      for (Power<Terms> power :
          SeveralVariables.factors(ring.valueOf(f).numerator(), context, null, partial -> {})) {
        found.put(SingularTest.normalized(ring.wrap(Scaled.of(power.base()))), power.exponent());
      }
      assertThat(found).as("%s in %s", parts, ring).isEqualTo(expected);
    }
  }

  private static String forSingular(PolynomialRing<?> ring, String text) {
    return ring.parse(text).toString();
  }

  @ParameterizedTest(name = "{0} over {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dense-lift  | Q 2 3 32003^2 | x y z w | (1+x+y+z)*(x+z+w)*(1+y+w)+z | (1+x+w)*(1+y+z+w)+y | (x+y+z+w+1)*(y+z)+1
          dense-lift  | Q 5 | x y z w | (1+x+y+z+w)^2*(x-y+z+2)     | 1+x+y+z+w           | x-y+z+2
          compression | Q 2 3 | x y   | x^40*y^42+x^21*y^22+1       | x^20*y^21+x^21*y^22+1 | x^41*y^43+x^20*y^21+1
          origin      | Q 2 3 7 | x y | x^30+y^30+x^9*y^11+x^7+1    | x^30+y^30+x^12*y^3+x^5*y^4+x+1 | x^30+y^30+x^2*y^8+x*y+x^3+1
          lift        | Q 2 3 | x y   | x^30+y^30+x^9*y^11+x^7+1    | x^30+y^30+x^12*y^3+x^5*y^4+x+1 | x^30+y^30+x^2*y^8+x*y+x+1
          matching    | Q 2 3 | x y z | x^41*y^7+y^30*z^11+z^47+1   | x^19*z^23+y^37*x^2+z^3 | x^13+y^17*z^29+y
          """)
  void gcds(String strategy, String sizes, String variables, String common, String a, String b) {
    for (String size : sizes.split(" ", -1)) {
      ran.clear();
      gcd(
          HardCasesTest.ring(size, variables),
          "(" + common + ")*(" + a + ")",
          "(" + common + ")*(" + b + ")");
      assertThat(ran).as(size).contains(strategy);
    }
  }

  private <C> void gcd(PolynomialRing<C> ring, String a, String b) {
    String statement = "gcd(" + forSingular(ring, a) + "," + forSingular(ring, b) + ");\n";
    String answer = SingularTest.answers(SingularTest.declaration(ring), List.of(statement)).get(0);
    Scaled gcd =
        SeveralVariables.gcd(ring.valueOf(ring.parse(a)), ring.valueOf(ring.parse(b)), context);
    assertThat(SingularTest.normalized(ring.wrap(gcd)))
        .isEqualTo(SingularTest.normalized(ring.parse(answer)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^1000000000*y+1",
        "x^20001+y^20003+x*y+x^2*y+1",
        "x^999999999*y^1000000000+x^1000000000+y^7+1"
      })
  void highDegreesAloneCostNothing(String text) {
    assertThat(HardCasesTest.ring("2", "x y").parse(text).isIrreducible()).isTrue();
  }

  @Test
  void whatNoHeapCouldLiftIsOutOfReach() {
    var f = HardCasesTest.ring("2", "x y").parse("x^200001+y^200001+x*y+x^2*y+1");
    assertThatThrownBy(f::factor)
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("out of reach")
        .hasMessageNotContaining("-Xmx");
  }
}
