package org.splitfield.multivariate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitfield.ComputationInterruptedException;
import org.splitfield.Factored;
import org.splitfield.InvalidInputException;
import org.splitfield.Listener;
import org.splitfield.Options;
import org.splitfield.RationalPolynomial;
import org.splitfield.number.PrimeSupply;

class NumberFieldTest {
  private static final NumberField GAUSS = NumberField.parse("i^2 + 1");
  private static final PolynomialRing<AlgebraicNumber> RING = PolynomialRing.over(GAUSS, "x", "y");

  @Test
  void aLongBinomialIsFactoredFromShortOnes() {
    assertThat(strategies("i^2 + 1", "x^4096 + 1", "(x^2048 - i) * (x^2048 + i)"))
        .isNotEmpty()
        .allMatch(line -> !line.startsWith("Belabas") || line.matches(".* degree \\d\\D.*"));
  }

  @Test
  void aShortRationalPolynomialOverALargeFieldGoesByItsNorm() {
    assertThat(strategies("a^80 - 2", "x^2 - 2", "(x - a^40) * (x + a^40)"))
        .anyMatch(line -> line.startsWith("Trager's norm"));
  }

  private static List<String> strategies(String modulus, String text, String answer) {
    List<String> lines = new ArrayList<>();
    Listener listener =
        new Listener() {
          @Override
          public boolean wantsStrategies() {
            return true;
          }

          @Override
          public void strategy(String line) {
            lines.add(line);
          }
        };
    var f = PolynomialRing.over(NumberField.parse(modulus), "x").parse(text);
    assertThat(f.factor(Options.defaults().withListener(listener))).hasToString(answer);
    return lines;
  }

  @Test
  void anErrorNamesTheMethodThatMakesAField() {
    assertThatThrownBy(() -> RationalPolynomial.parse("x^2 - sqrt(2)"))
        .hasMessageContaining("NumberField.parse")
        .hasMessageNotContaining("--");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a^2 + 10^100 + 7 | (x^3 + a*x + 1)(x^2 + 10^100 + 7)(a*x^4 + 3) | 4
          1000a^5 + 7a + 3 | (x^3 + a^4*x + 1/3)(x^4 + 3a^3)^2 | 2
          a^2 - 2; b^2 - 3; c^2 - 5 | (x^2 - 30)(x^4 - 10x^2 + 1)(x^2 - 7) | 7
          a^20 - a - 1 | x^20 - x - 1 | 2
          i^2 + 1 | x^120 - 1 | 24
          a^3 - 2 | x^24 + 4*(a + 1)^4 | 2
          a^3 - 2 | x^243 - 2 | 2
          a^2 - 3 | x^36 - 3x^18 + 2 | 7
          i^2 + 1 | (x^3 + 3^2000*i*x + 1)(x^2 + 5^900 + i) | 2
          i^2 + 1 | (x + i)^60 (x^2 - i)^3 x^1000000 | 3
          a^2 - 2 | (x^2 - 2y^2)(y^2 - 2)^3 (x*y + a)^2 | 5
          r2^2 - 2 | x^2 - 2*r2*x + 2 | 1
          """)
  void factorsOfHardKindsMultiplyBack(String moduli, String text, int count) {
    var f = PolynomialRing.over(NumberField.parse(moduli), "x", "y").parse(text);
    var factors = f.factor();
    assertThat(factors.factors()).hasSize(count);
    assertThat(factors.product()).isEqualTo(f);
  }

  @Test
  void aGcdPassesOverUnluckyPrimes() {
    PrimeSupply supply = PrimeSupply.wide();
    String unlucky = supply.next() + "*" + supply.next();
    var common = RING.parse("x^2 + 10^40*i*x*y + 1/7");
    var f = common.multiply(RING.parse("x + i"));
    assertThat(f.gcd(common.multiply(RING.parse("x + i + " + unlucky)))).isEqualTo(common);
    var vanishing = RING.parse(unlucky + "*x + i");
    assertThat(vanishing.power(2).gcd(vanishing.multiply(f)))
        .isEqualTo(RING.parse("x + i/(" + unlucky + ")"));
  }

  @Test
  void elementsAndTermsComputeInTheTower() {
    NumberField field = NumberField.parse("2a^2 - 1", "a*b^2 - 3");
    assertThat(field).hasToString("Q[a, b]/(a^2 - 1/2, b^2 - 6*a)");
    AlgebraicNumber b = field.element("b");
    assertThat(b.power(4)).isEqualTo(field.element("18"));
    assertThat(field.element("1").divide(b)).hasToString("1/3*a*b");
    var ring = PolynomialRing.over(field, "x", "y");
    var f = ring.parse("(a + b)*x*y + b^3");
    assertThat(f).hasToString("(a + b)*x*y + 6*a*b");
    assertThat(ring.fromTerms(f.terms())).isEqualTo(f);
    assertThat(f.evaluate(List.of(b, b))).isEqualTo(field.element("3 + 12*a*b"));
    assertThat(f.resultant(ring.parse("x - b"), "x")).isEqualTo(ring.parse("-(a*b + 6a)*y - 6a*b"));
    assertThatThrownBy(() -> b.add(GAUSS.element("i"))).isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> b.divide(b.subtract(b))).hasMessage("division by zero");
  }

  @Test
  void anInterruptKeepsTheFactorsSoFar() {
    var f = RING.parse("2*i*x^3*(x^2 + 1)*(x^3 + i*x + 3)*(x^4 + i)");
    Listener stopper =
        new Listener() {
          @Override
          public void progress(String stage, double fraction) {
            Thread.currentThread().interrupt();
          }
        };
    var stopped =
        catchThrowableOfType(
            ComputationInterruptedException.class,
            () -> f.factor(Options.defaults().withListener(stopper)));
    assertThat(Thread.interrupted()).isTrue();
    Factored<?, ?> partial = stopped.partialFactorization().orElseThrow();
    assertThat(partial.isComplete()).isFalse();
    assertThat(partial.toString()).startsWith("2*i * x^3 * (x^9 ");
    assertThat(RING.parse(partial.toString())).isEqualTo(f);
  }
}
