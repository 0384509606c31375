package org.splitfield.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitfield.FiniteField;
import org.splitfield.multivariate.PolynomialRing;

class SeveralVariablesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          factor 'y^2 - x^2'                                     | -1 * (x - y) * (x + y)
          factor --variables y,x --verify 'y^2 - x^2/4'          | 1/4 * (2*y - x) * (2*y + x)
          factor --format latex 'x_1^2*x_2 - x_2^3'              | (x_{1} - x_{2}) \\cdot (x_{1} + x_{2}) \\cdot x_{2}
          factor --field 4 --variables x,y 'x^2 + x*y + y^2'     | (x + a*y) * (x + (a + 1)*y)
          factor --field 7 --residues signed --variables x,y 'x^2 - y^2' | (x + y) * (x - y)
          factor --variables x,y 'x^2 + y^2 (mod 5)'             | (x + 2*y) * (x + 3*y)
          factor --field 3 --modulus 'u^2+1' --modulus 'v^2-(u+1)' --variables x,y 'x^2 - (u+1)*y^2' | (x + v*y) * (x + 2*v*y)
          squarefree '(x^2 - y^2)^2 * z'                         | z * (x^2 - y^2)^2
          irreducible --field 3 --variables x,y 'x^2 + y^2'      | true
          gcd '6x^2 - 6y^2' '4x^3 - 4y^3'                        | 2*x - 2*y
          resultant --variables t,x,y 't^2 - x' 't^3 - y'        | -x^3 + y^2
          verify 'x^2 - y^2' '(y - x)(-y - x)'                   | valid
          factor 'm1*m2 - m2^2'                                  | (m1 - m2) * m2
          factor 'x10*u2 - x1*u2'                                | -1 * u2 * (x1 - x10)
          factor 'rate1^2 - 4'                                   | (rate1 - 2) * (rate1 + 2)
          factor --field 9 'x1^2 - a^2*x2^2'                     | (x1 + a*x2) * (x1 + 2*a*x2)
          factor --field 2 'x2 + x1'                             | x * (x + 1)
          factor --variables 'X[1],X[2],a[1]' '(X[1]^2+a[1]*X[2]^2)*(X[1]+X[2])' | (X[1] + X[2]) * (X[1]^2 + X[2]^2*a[1])
          factor --variables 'C(1),C(1, 2),C' 'C(1)^2 - C(1, 2)^2 C^2' | (C(1) - C(1,2)*C) * (C(1) + C(1,2)*C)
          factor --variables α,y 'α^2 - y^2'                     | (alpha - y) * (alpha + y)
          factor --variables Δ,x₁,α2 'Δ^2 - x₁^2*α2^2'           | (Δ - x_1*α2) * (Δ + x_1*α2)
          factor '0.0001*x**2 + 0.0005*x*y + 0.0004*y**2'        | 1/10000 * (x + y) * (x + 4*y)
          factor 'x^2 - .25'                                     | 1/4 * (2*x - 1) * (2*x + 1)
          factor 'x^1000000000*y + 1'                            | x^1000000000*y + 1
          gcd 'x^2 - y^2' 'x^3 - y^3' 'x^2 - x*y'                | x - y
          gcd 'x^12 - 1' 'x^8 - 1' 'x^6 - 1'                     | x^2 - 1
          gcd --field 5 0 0 'x^8 - 1' 'x^1000000002 - 1'         | x^2 + 4
          gcd --mod 35 'x^12 - 1; x^8 - 1; x^6 - 1'              | x^2 + 34
          discriminant --variables x,p,q 'x^3 + p*x + q'         | -4*p^3 - 27*q^2
          discriminant 'a*x^2 + b*x + c'                         | -4*a*c + b^2
          discriminant --field 3 --variables x,s,t 's*x^3 + t*x + 1' | 2*s*t^3
          """)
  void answers(String command, String answer) {
    Cli.Result result = Cli.line(command);
    assertThat(result.out()).as(result.err()).isEqualTo(answer + "\n");
    assertThat(result.status()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          factor --variables x,y 'x + z'            | 2 | 'z' is not among the variables x, y
          factor --variables x,y,x 'x'              | 2 | the variable x is listed twice
          factor --field 5 'x + y'                  | 2 | --variables x,y
          factor 'xy + x + y'                       | 2 | write '*' in a product
          factor 'x2 + y2'                          | 2 | '^' in a power
          factor 'x^3 + x2 + x1 + x'                | 2 | '^' or '*'
          factor --variables m1,m2 'm1 = m2^2'      | 2 | one side of an equation
          factor 'X[1] + X[2]'                      | 2 | listed in --variables
          factor --variables 'X[1' 'X'              | 2 | a name is a letter
          factor --field 7 '0.5*x + 1'              | 2 | decimal point
          factor --mod 9 '0.5*x + 1'                | 2 | decimal point
          factor 'x^1.5 + y'                        | 2 | decimal point
          factor '1.5e-3*x + y'                     | 2 | scientific notation
          factor 'x^1000000000*y*x + 1'             | 3 | the limit is 1000000000
          gcd 'x'                                   | 2 | 2 operands or more
          discriminant 's^2 + t'                    | 2 | --variables s,t
          factor --max-degree 2 'x + y'             | 2 | --max-degree is for polynomials in one variable
          factor '(x + y + z + w)^1000000'          | 3 | too large to hold
          explain factor 'x + y + z'                | 2 | up to two variables
          """)
  void refuses(String command, int status, String cause) {
    Cli.Result result = Cli.line(command);
    assertThat(result.err()).contains(cause);
    assertThat(result.status()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          factor '0.5*x + y'         | read exactly
          resultant 'x - 0.1' 'x^2'  | read exactly
          factor 'x1^2 - 1'          | the variable is x1
          gcd x^2 -1 x+1             | each of the 3 arguments is an operand
          discriminant 'x^2 + b'     | taken in x
          """)
  void notes(String command, String note) {
    Cli.Result result = Cli.line(command);
    assertThat(result.err()).contains(note);
    assertThat(result.status()).isZero();
  }

  @Test
  void aNoteNamesTheLettersFound() {
    assertThat(Cli.line("factor 'z*y - y*x'").err()).contains("the variables are x, y, z");
  }

  @Test
  void aTimeoutLeavesTheFactorsFoundSoFar() {
    assertThat(Cli.line("factor --field 5 --variables x,y 'x*y + x'").status()).isZero();
    String slow = "x^3001 + x^2*y + x*y + y^3001 + 1";
    Cli.Result result =
        Cli.line("factor --timeout 1 --field 5 --variables x,y '2y*(" + slow + ")'");
    assertThat(result.out()).startsWith("2 * y * (" + slow + ")  # unfinished");
    assertThat(result.err()).contains("a cofactor of degree 3001");
    assertThat(result.status()).isEqualTo(3);
  }

  @Test
  void aTinyFieldHasNoGoodPoint() {
    String[] factors =
        Cli.line("factor --field 2 --variables x,y,z 'x^15+y^15+z^15+(x+y+z)^15'")
            .out()
            .split(" \\* ");
    assertThat(factors).hasSize(4).startsWith("(x + y)", "(x + z)", "(y + z)");
    assertThat(
            PolynomialRing.over(FiniteField.of(2), "x", "y", "z").parse(factors[3]).totalDegree())
        .isEqualTo(12);
  }

  @Test
  void jsonHasTermsAndReadsBack() {
    String json = Cli.line("factor --field 5 --variables x,y --format json '2x^2*y + y'").out();
    assertThat(json)
        .contains("\"variables\":[\"x\",\"y\"],\"unit\":\"2\"")
        .contains("{\"polynomial\":\"y\",\"terms\":[{\"exponents\":[0,1],\"coefficient\":\"1\"}]");
    assertThat(Cli.feed(json, "factor --variables x,y").out()).isEqualTo("2 * y * (x^2 + 3)\n");
  }

  @Test
  void explainShowsThePointTheLiftAndTheGroups() {
    assertThat(Cli.line("explain factor --field 5 --variables x,y '(x^2 + y + 1)(x + y^2)'").out())
        .containsSubsequence(
            "At y = 0", "x^3 + x = x * (x + 2) * (x + 3)", "g1 = x + y^2", "From g1", "g2 * g3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--field 2 --variables x,y '((x^2+x)*y^3+y+x^2+x)*((y^2+y)*x^3+x+y^2+y)'",
        "--field 4 --variables f,g 'f*(f^2+a*g^2+1)*(f*g+1)^2*(g+1)^3'",
        "'(2x*y + 3)(x^2 - y - 1)(x - y)^2 (y + 5) / 7'",
        "--variables x,y 6"
      })
  void explainSetsEveryKindOfStep(String problem) {
    String answer = Cli.line("factor " + problem).out().strip();
    assertThat(Cli.line("explain factor " + problem).out().replaceAll("\\s+", " "))
        .contains(answer);
    for (String format : List.of("markdown", "latex", "html", "json")) {
      Cli.Result result = Cli.line("explain factor --format " + format + " " + problem);
      assertThat(result.status()).as(result.err()).isZero();
    }
  }
}
