package org.splitfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Matrices large enough for the recursion and the kernels, by the laws that define each answer. */
class MatrixTest {
  /** Returns a matrix that is often sparse, of low rank, or has repeated eigenvalues. */
  static Matrix awkward(FiniteField field, int rows, int columns, Random random) {
    int kind = random.nextInt(4);
    if (kind == 0) {
      return Matrix.random(field, rows, columns, random);
    }
    if (kind == 1) {
      List<List<FieldElement>> entries = new ArrayList<>();
      for (int i = 0; i < rows; i++) {
        entries.add(
            Stream.generate(
                    () -> random.nextInt(columns) < 2 ? field.randomElement(random) : field.zero())
                .limit(columns)
                .toList());
      }
      return Matrix.fromElements(field, entries);
    }
    int rank = random.nextInt(Math.min(rows, columns) + 1);
    Matrix low =
        Matrix.random(field, rows, rank, random)
            .multiply(Matrix.random(field, rank, columns, random));
    return kind == 2 || rows != columns ? low : low.add(Matrix.identity(field, rows));
  }

  @ParameterizedTest
  @CsvSource({
    "2, 300",
    "3, 90",
    "2^31-1, 60",
    "2^49-81, 80",
    "2^64-59, 80",
    "2^127-1, 24",
    "2^8, 40",
    "25, 24"
  })
  void answersObeyTheirDefinitions(String size, int longest) {
    FiniteField field = FiniteField.parse(size);
    Random random = new Random(7);
    for (int i = 0; i < 6; i++) {
      int n = 1 + random.nextInt(longest);
      checkEchelon(awkward(field, n, 1 + random.nextInt(longest), random), random);
      int side = Math.min(n / 2, 70);
      checkSquare(awkward(field, side, side, random), random);
    }
  }

  @Test
  void moreRowsOfBitsThanOneBlockAreHalved() {
    FiniteField field = FiniteField.of(2);
    Random random = new Random(9);
    Matrix low = Matrix.random(field, 1300, 1100, random);
    checkEchelon(low.multiply(Matrix.random(field, 1100, 1200, random)), random);
  }

  private static void checkEchelon(Matrix a, Random random) {
    FiniteField field = a.field();
    Matrix form = a.echelonForm();
    List<Integer> pivots = a.pivotColumns();
    assertThat(pivots).isSorted().hasSize(a.transpose().rank());
    Matrix columns = a.transpose();
    Matrix chosen =
        Matrix.fromRows(field, pivots.stream().map(columns::row).toList(), a.rowCount());
    Matrix top = form.submatrix(0, a.rank(), 0, a.columnCount());
    assertThat(chosen.transpose().multiply(top)).isEqualTo(a);
    for (int i = 0; i < pivots.size(); i++) {
      Polynomial row = form.row(i);
      assertThat(row.shift(-pivots.get(i)).shift(pivots.get(i))).isEqualTo(row);
    }
    Matrix kernel = a.nullSpace();
    assertThat(kernel.rank()).isEqualTo(kernel.rowCount()).isEqualTo(a.columnCount() - a.rank());
    assertThat(a.multiply(kernel.transpose()).rank()).isZero();
    Matrix right = a.multiply(Matrix.random(field, a.columnCount(), 5, random));
    assertThat(a.multiply(a.solve(right))).isEqualTo(right);
  }

  private static void checkSquare(Matrix a, Random random) {
    FiniteField field = a.field();
    int n = a.rowCount();
    Matrix identity = Matrix.identity(field, n);
    Polynomial characteristic = a.characteristicPolynomial();
    FieldElement point = field.randomElement(random);
    assertThat(characteristic.evaluate(point))
        .isEqualTo(identity.multiply(point).subtract(a).determinant());
    Polynomial minimal = a.minimalPolynomial();
    assertThat(evaluate(minimal, a).rank()).isZero();
    for (Factor factor : characteristic.factor().factors()) {
      DivisionResult smaller = minimal.divideAndRemainder(factor.polynomial());
      assertThat(smaller.remainder().isZero()).isTrue();
      if (smaller.quotient().remainder(factor.polynomial()).isZero()) {
        assertThat(evaluate(smaller.quotient(), a).rank()).isPositive();
      }
    }
    BigInteger e = BigInteger.valueOf(0xfffff);
    assertThat(a.power(e.multiply(e).multiply(e))).isEqualTo(a.power(e).power(e).power(e));
    if (a.rank() == n) {
      assertThat(a.power(BigInteger.valueOf(-1)).multiply(a)).isEqualTo(identity);
    }
  }

  private static Matrix evaluate(Polynomial f, Matrix a) {
    Matrix identity = Matrix.identity(a.field(), a.rowCount());
    Matrix sum = identity.multiply(f.leadingCoefficient());
    for (int i = f.degree() - 1; i >= 0; i--) {
      sum = sum.multiply(a).add(identity.multiply(f.coefficient(i)));
    }
    return sum;
  }

  /**
   * The primes are the largest for each depth of a pass, and the entries have the largest limbs.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2^22-3", "2^23-15", "2^24-3", "2^42-11", "2^44-17", "2^45-55", "2^63-25", "2^64-59"
      })
  void productsAreExactAtTheirBounds(String size) {
    FiniteField field = FiniteField.parse(size);
    int bits = field.size().bitLength();
    int limbs = bits <= 23 ? 1 : (bits + 21) / 22;
    int width = (bits + limbs - 1) / limbs;
    BigInteger full = BigInteger.ONE.shiftLeft(bits - 1);
    for (int limb = 1; limb < limbs; limb++) {
      full = full.subtract(BigInteger.ONE.shiftLeft(limb * width - 1)).subtract(BigInteger.ONE);
    }
    for (BigInteger code :
        List.of(field.size().shiftRight(1), full.min(field.size().shiftRight(1)))) {
      FieldElement entry = field.element(code);
      Matrix a =
          Matrix.fromElements(field, Collections.nCopies(5, Collections.nCopies(600, entry)));
      FieldElement sum = entry.square().multiply(field.residue(-600));
      assertThat(a.multiply(a.negate().transpose()))
          .isEqualTo(
              Matrix.fromElements(field, Collections.nCopies(5, Collections.nCopies(5, sum))));
    }
  }

  /** The primes are the largest for 5, 4, 3 and 2 slots, and neighbouring slots differ in sign. */
  @ParameterizedTest
  @ValueSource(ints = {3, 7, 31, 719})
  void slotsAreExactAtTheirBounds(int p) {
    FiniteField field = FiniteField.of(p);
    Random random = new Random(p);
    long[] signs = random.longs(777, 0, 2).map(bit -> p / 2 + bit).toArray();
    Polynomial row = Polynomial.fromCodes(field, signs);
    FieldElement half = field.element(p / 2);
    Matrix a = Matrix.fromElements(field, Collections.nCopies(5, Collections.nCopies(512, half)));
    Matrix one = Matrix.fromRows(field, Collections.nCopies(5, row), signs.length);
    assertThat(a.multiply(Matrix.fromRows(field, Collections.nCopies(512, row), signs.length)))
        .isEqualTo(one.multiply(half.multiply(field.residue(512))));
  }

  @ParameterizedTest
  @CsvSource({
    "2, 3100, 200, 2200",
    "3, 70, 300, 1290",
    "101, 70, 300, 259",
    "65521, 110, 300, 270",
    "2^61-1, 110, 300, 270"
  })
  void longProductsAgreeWithProductsByAVector(String size, int rows, int inner, int columns) {
    FiniteField field = FiniteField.parse(size);
    Random random = new Random(3);
    Matrix a = Matrix.random(field, rows, inner, random);
    Matrix b = Matrix.random(field, inner, columns, random);
    Matrix v = Matrix.random(field, 3, rows, random);
    Matrix product = a.multiply(b, Options.defaults().withThreads(2));
    assertThat(v.multiply(product)).isEqualTo(v.multiply(a).multiply(b));
  }

  /** Over GF(2) the elimination is fraction-free, and over GF(101) it interpolates. */
  @ParameterizedTest
  @ValueSource(ints = {2, 9, 101})
  void theDeterminantOfPolynomialsGivesTheCharacteristicPolynomial(int size) {
    FiniteField field = FiniteField.of(size);
    Random random = new Random(size);
    Polynomial square = Polynomial.parse("y^2", field);
    for (int n = 1; n < 12; n++) {
      Matrix a = awkward(field, n, n, random);
      List<List<Polynomial>> rows = new ArrayList<>();
      for (int i = 0; i < n; i++) {
        List<Polynomial> row = new ArrayList<>();
        for (int j = 0; j < n; j++) {
          row.add(Polynomial.constant(a.entry(i, j).negate()));
        }
        row.set(i, square.add(row.get(i)));
        rows.add(row);
      }
      Polynomial expected = a.characteristicPolynomial().compose(square).withVariable("y");
      assertThat(Matrix.determinantOf(field, rows)).hasToString(expected.toString());
      Collections.swap(rows, 0, n - 1);
      assertThat(Matrix.determinantOf(field, rows)).isEqualTo(n > 1 ? expected.negate() : expected);
    }
  }

  @Test
  void theOrderIsTheFirstPowerThatIsTheIdentity() {
    FiniteField field = FiniteField.of(3);
    Random random = new Random(4);
    for (int i = 0; i < 100; i++) {
      Matrix a = awkward(field, 4, 4, random);
      if (a.rank() == 4) {
        int order = 1;
        for (Matrix power = a;
            !power.equals(Matrix.identity(field, 4));
            power = power.multiply(a)) {
          order++;
        }
        assertThat(a.order()).isEqualTo(order);
      }
    }
  }

  @Test
  void errorsNameTheirCause() {
    FiniteField field = FiniteField.of(5);
    Matrix singular = Matrix.parse("[1 2; 2 4]", field);
    Matrix wide = Matrix.parse("[1 2 3]", field);
    assertThatThrownBy(singular::inverse)
        .hasMessage("the matrix is singular, so it has no inverse: its rank is 1, not 2");
    assertThatThrownBy(singular::order).hasMessageContaining("has no order");
    assertThatThrownBy(() -> singular.solve(Matrix.parse("[1; 1]", field)))
        .hasMessageContaining("no solution");
    assertThatThrownBy(() -> singular.solve(wide)).hasMessageContaining("equally many rows");
    assertThatThrownBy(() -> singular.multiply(wide)).hasMessageContaining("2 by 2 times 1 by 3");
    assertThatThrownBy(() -> singular.add(wide)).hasMessageContaining("2 by 2 and 1 by 3");
    assertThatThrownBy(wide::determinant).hasMessageContaining("square matrix, not one of 1 by 3");
    assertThatThrownBy(() -> Matrix.fromCodes(field, new long[2], new long[3]))
        .hasMessageContaining("row 2 has 3");
    assertThatThrownBy(() -> wide.add(Matrix.identity(FiniteField.of(7), 1)))
        .hasMessageContaining("cannot mix");
    assertThatThrownBy(() -> Matrix.identity(field, 1 << 21)).isInstanceOf(LimitException.class);
    assertThatThrownBy(() -> Matrix.identity(field, 1 << 20)).hasMessageContaining("heap");
  }

  @Test
  void longWorkShowsProgressAndStopsWhenTold() {
    Matrix a = Matrix.random(FiniteField.of(101), 100, 100, new Random(5));
    Listener stopper =
        new Listener() {
          @Override
          public void progress(String stage, double fraction) {
            Thread.currentThread().interrupt();
          }
        };
    Options options = Options.defaults().withListener(stopper);
    for (Runnable work :
        List.<Runnable>of(
            () -> a.multiply(a, options),
            () -> a.rank(options),
            () -> a.power(BigInteger.TEN, options),
            () -> a.minimalPolynomial(options))) {
      try {
        assertThatThrownBy(work::run).isInstanceOf(ComputationInterruptedException.class);
      } finally {
        Thread.interrupted();
      }
    }
  }
}
