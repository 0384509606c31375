package org.splitfield.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitfield.testing.Gp;

class CalcMatricesTest {
  private static final String START =
      "A := Matrix([[1, 2], [3, 4]]): S := Matrix([[1, 2, 3], [2, 4, 7]]):";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A^2 - 5*A - 2*A^0 | [[0, 0], [0, 0]]
          A^(-1) | [[-2, 1], [3/2, -1/2]]
          inverse(A) mod 5 | [[3, 1], [4, 2]]
          -A/2 mod 5 | [[2, 4], [1, 3]]
          A^(10^30 * 24 + 1) mod 5 | [[1, 2], [3, 4]]
          inverse(Matrix([[3, 3], [2, 5]])) mod 26 | [[15, 17], [20, 9]]
          A*[1, 1] | [3, 7]
          [1, 1]*A mod 5 | [4, 1]
          A[2][1] | 3
          transpose(S) mod 2 | [[1, 0], [0, 0], [1, 1]]
          [det(A), det(A) mod 5, det(A) mod 6] | [-2, 3, 4]
          det(Matrix([[y, 1], [1, y]])) mod 5 | y^2 + 4
          det(Matrix([[x, y], [y, x]])) | x^2 - y^2
          [rank(A), rank(A) mod 2] | [2, 1]
          rref(S) | [[1, 2, 0], [0, 0, 1]]
          nullspace(S) | [[-2, 1, 0]]
          nullspace(S) mod 5 | [[3, 1, 0]]
          solve(A, [5, 6]) | [-4, 9/2]
          solve(A, A) mod 7 | [[1, 0], [0, 1]]
          charpoly(A, t) | t^2 - 5*t - 2
          charpoly(A) mod 5 | x^2 + 3
          minpoly(3*A^0) | x - 3
          minpoly(3*A^0) mod 5 | x + 2
          order(A) mod 5 | 8
          if A*A = A^2 then 1 else 0 fi | 1
          """)
  void computes(String expression, String value) {
    Cli.Result result = Cli.run("calc", START, expression);
    assertThat(result.out().strip()).as(result.err()).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nullspace(Matrix([[2]])) mod 8 | needs a field
          inverse(A) mod 6 | shares the divisor 2
          inverse(A) mod 2 | singular
          Matrix([[1, 2], [3]]) | row 2 has 1
          S*A | 2 by 3 times 2 by 2
          A + S mod 5 | 2 by 2 and 2 by 3
          A + 1 | A^0
          det(S) | square
          solve(Matrix([[1], [1]]), [1, 2]) | no solution
          rank(x*A) mod 5 | constant entries
          charpoly(x*A) | name another
          """)
  void refusesWithTheCause(String expression, String cause) {
    Cli.Result result = Cli.run("calc", START, expression);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out() + result.err()).contains(cause);
  }

  @Test
  void anErrorMarksWhereItCutsItsLine() {
    assertThat(Cli.run("calc", "inverse(Matrix([[2,4],[1,3]])) mod 26").err())
        .contains("shares the divisor 2", "mod 2...");
  }

  @Test
  void explainsARowReduction() {
    assertThat(Cli.run("calc", START, "explain(rref(S) mod 5)").out()).contains("R2 = R2 - 2 * R1");
  }

  @Test
  void agreesWithPariOverTheRationals() {
    Random random = new Random(8);
    StringBuilder ours = new StringBuilder();
    StringBuilder theirs = new StringBuilder();
    for (int i = 0; i < 30; i++) {
      int n = 1 + i % 5;
      List<List<Integer>> rows =
          Stream.generate(() -> random.ints(n, -1, 3).boxed().toList()).limit(n).toList();
      ours.append("M := Matrix(%s): [det(M), rank(M), charpoly(M), minpoly(M)];\n".formatted(rows));
      theirs.append(
          "v = %s; M = matrix(#v, #v, i, j, v[i][j]); print([matdet(M), matrank(M), charpoly(M), minpoly(M)])\n"
              .formatted(rows));
    }
    assertThat(Cli.feed(ours.toString(), "calc").out().lines())
        .containsExactlyElementsOf(Gp.run(theirs.toString()));
  }
}
