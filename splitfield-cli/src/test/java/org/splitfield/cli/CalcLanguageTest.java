package org.splitfield.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One row for each kind of text that calc once misread, and for each part of its language. */
class CalcLanguageTest {
  /** The columns are options, statements, the lines of the answer, and words of a note. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          | seq(3^i, i=0..6) mod 7; [[8], 9, x+7] mod 7; L := [10, 1/2]: L mod 7 | 1, 3, 2, 6, 4, 5, 1~[[1], 2, x]~[3, 4] |
          --field 7 | seq(3^i, i=0..6); [9]; seq(i, i=6..8); g := 3: seq(g^i, i = 1..3) | 1, 3, 2, 6, 4, 5, 1~[2]~6, 7, 8~3, 2, 6 |
          --field 4 --integers code | 3*3; p := 3*3; x^p | a~p := a~x^9 | it is still 9
          --field 4 | e := 2^8 - 1; a^e; for i to 3 do i mod 2 od | e := 255~1~1~0~1 |
          --field 2 | 15 - degree(x^8+1); order(x^4+x+1) + 1; 2*nops([1, 1]); p := 11; x^p | 7~16~4~p := 11~x^11 |
          --field 2 | q := 3: e := (q^4 - 1)/2: x^e; k := 1: while k < 3 do k := k + 1: od; x^k | x^40~x^3 |
          --field 2 | k := 1: while k <> 3 do k := k + 1 od; k*x | k := 2~k := 3~x |
          --field 7 | 3*3 = 2; for i to 8 do if i = 1 then i fi od | true~1 | as elements
          --field 2 | rem(0x13, t^2 + 1); gcd(2, x) | t~x |
          --field 2 --integers code | rem(19, 7) | 1 |
          | 15 - degree(x^8+1) mod 2; d := degree(x^3): d mod 2 | 7~1 | irem
          | 2: 3: %%; 5: 2%; %%% | 2~10~2 |
          | powmod(2,10,1000); inverse(3,7); rem(17,5); quo(17,5); xgcd(4,6); rem(17,5,x) | 24~5~2~3~g = 2; s = -1; t = 1~0 |
          --field 7 | powmod(2,10,1000); gcd(10, 20); inverse(3); inverse(3^(10^9)) | 24~10~5~2 |
          | 17 mod 15; 2^(-1) mod 7; 2^-1; 2^(-1) mod 15; 3^(2^100) mod 1000; 5 mod 1 | 2~4~1/2~8~921~0 |
          | (x+1)^4 mod 4; Roots(x^3-x) mod 6; Rem(x^3, 3x+1) mod 4 | x^4 + 2*x^2 + 1~0, 1, 2, 3, 4, 5~1 |
          | f := x^2+1: f = (x+1)*(x+2) mod 5 | f := x^2 + 3*x + 2 | a new value
          | f := x+y: y := 2: f | x + y | holds the variable y
          | factor(0.25x^2 - y^2); .5 + 1.50; 0.0; seq(i, i = 1..2) | 1/4 * (x - 2*y) * (x + 2*y)~2~0~1, 2 | read exactly
          | 10 mod 7 - 2 | 0 | the whole sum
          | subs(x=y, y=z, x+2*y); subs({x=y, y=z}, x+2*y); eval(x-y, x=y, y=x) | 3*z~y + 2*z~-x + y | in turn
          | gcd(x^2-1, x-1, c); c | x - 1~c | 'c' in quotes
          | gcd(0,0,x) mod 41 | 0 | taken as the variable
          | factor(x^2-1, y) | (x - 1) * (x + 1) | changes nothing
          | gcd(x/2+1/2, x^2-1) | 1/2*x + 1/2 | monic
          | for i to 3 do i od: i | i | one step past
          | [[1]]; L := [1, [2, 3], x]: L[2][1]; L[2, 2]; L[-1]; L[2..3]; nops(L); [op(L), 4] | [[1]]~2~3~x~[[2, 3], x]~3~[1, [2, 3], x, 4] |
          | g[1] := x; g[2][1] := 5; g; h := g: h[1] := 0: g[1]; r[0] := 1: r[2] := 3: r | g[1] := x~g[2][1] := 5~[x, [5]]~x~[0 = 1, 2 = 3] |
          | roots(x^2-1)[2]; nops(roots(x^2+1)); Factors(2x^3+2x^2) mod 3 | 1~0~[2, [[x, 2], [x + 1, 1]]] |
          | DistDeg(x^3+1, x) mod 2; Berlekamp(x^2+1, x) mod 5 | [[x + 1, 1], [x^2 + x + 1, 2]]~[x + 2, x + 3] |
          | k := 1: while k < 3 do k := k+1; od | k := 2~k := 3 |
          | for i to 3 do if i = 1 then x elif i <> 3 and not false then y else z fi od | x~y~z |
          | 1 < 2 or 1/0 = 1; x*y == y*x; [1, x] = [1, x]; 2 in [1, 2]; 1/2 >= 1 | true~true~true~true~false |
          | for n from 24 do if isprime(n) then break fi od; n; for f in [x, y] do print(f) od: | 29~x~y |
          | seq(i, i = 7..1, -3); seq(2t, t in [1, x]); add(i, i = 1..4); mul(x - i, i = 0..1) | 7, 4, 1~2, 2*x~10~x^2 - x |
          | f := x + 3: field 2^4: a^4; f; field 2^8, 0x11b; a^8; field Q; f; 1/2 | (a + 1)~x + 1~(a^4 + a^3 + a + 1)~x + 3~1/2 | default modulus
          | p := 3: field p^2, t^2 + 1; t^2; restart; field := 5; field + 1 | 2~field := 5~6 |
          --crc normal:16 | degree(0x1021) | 16 |
          --field 2 --bytes little | 0x1b01 | x^8 + x^4 + x^3 + x + 1 |
          --field 5 --coefficients low-first | expand([1, 0, 7]) | 2*x^2 + 1 |
          | lcm(x^2-1, 1-x, x); gcd(x^3-x, x^2+x, 2x+2); lcm(4, 6); reverse(x^3+2x^2) | x^3 - x~x + 1~12~2*x + 1 |
          | rem(x^3, x^2+b*x+c, x); quo(x^2, x+b, x); discrim(a*x^2+b*x+c, x) | b^2*x + b*c - c*x~-b + x~-4*a*c + b^2 |
          | degree(Randpoly(9, t) mod 2); degree(randpoly(x, degree = 5)) | 9~5 |
          | nextprime(100); ifactor(-360); chrem([2, 3], [3, 5]); chrem([1, 3], [4, 6]); mods(6x+1, 7) | 101~-2^3 * 3^2 * 5~8~9~-x + 1 |
          | sqrt(3^20000) - 3^10000; inverse(3, 2^9000)*3 mod 2^9000 | 0~1 |
          | verify(x^2-1, [[x-1, 1], [x+1, 1]]); verify(x^2-1, factors(x^2-1)); verify(x^2-y^2, (x-y)(x+y)) | valid~valid~valid |
          | Gcd(x^((5^(10^9+1) - 1)/2) - 1, x^5 - x) mod 5; Powmod(x, 3^(10^9+1), x^2+1) mod 3 | x^2 + 4~2*x |
          | \\frac{1}{2}x^{2} − x² · [x+1] | -x^3 - 1/2*x^2 |
          """)
  void answers(String options, String statements, String lines, String note) {
    Cli.Result result = Cli.feed(statements, "calc " + (options == null ? "" : options));
    assertThat(result.out()).as(result.err()).isEqualTo(lines.replace('~', '\n') + "\n");
    assertThat(result.status()).isZero();
    if (note == null) {
      assertThat(result.err().lines()).allMatch(line -> line.contains("default modulus"));
    } else {
      assertThat(result.err()).contains(note);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          | x^5 % k                          | 2 | column 5: % is the last value; for a remainder write rem(
          | 0.5 mod 7                        | 2 | decimal point
          | x^2.0                            | 2 | decimal point
          | 1.5e3                            | 2 | scientific notation
          | 7 %% -2                          | 2 | write rem(
          --field 2 | rem(11010011101100000, 1011) | 2 | may be a residue mod 2 or the code of a polynomial
          --field 4 | 3*3                    | 2 | may be a residue mod 2 or the code of an element
          --field 7 | k := 1/7               | 2 | division by zero
          | k := 3^-1 mod 15                 | 2 | they share the factor 3
          | 9^9^9                            | 3 | column 1: this integer is larger
          | k := quo(x, 0)                   | 2 | column 6: division by the zero polynomial; see quo(f, g[, 'r'])
          | k := [1, 2][3]                   | 2 | there is no entry 3; the last is 2
          | k := rem(x^2, b*x + 1, x)        | 2 | in a denominator
          | chrem([1, 2], [4, 6])            | 2 | differ modulo 2
          | whlie k < 3 do k := k + 1; k := 7; od | 2 | expected
          | while k do k := 2 od             | 2 | expected true or false, found an integer
          | if 1 < 2 then k := 2; k := ) fi  | 2 | column 28: expected
          | k := proc(x) k := 2; k := 3; end | 2 | no procedures
          | if true then k := 2; field 3; restart; 1/0 fi: | 2 | division by zero
          | k := [gcd(x, x, 'k'), 1/0]       | 2 | division by zero
          | k := [seq(i, i = 1..10^9)]       | 3 | 1000000 entries
          | k[10^7] := 1                     | 2 | no entries
          | for i to 99 do k := [k, k] od:   | 3 | 1000000 entries
          | for i to 999 do k := [k] od:     | 3 | nested deeper
          | explain(degree(x))               | 2 | explain takes
          --timeout 200ms | while true do k := k + 1 od: | 3 | --timeout
          """)
  void aRefusedStatementHasNoEffect(String options, String statement, int status, String words) {
    Cli.Result result =
        Cli.feed(
            "k := 1:\n" + statement + "\nk; %% + 0", "calc " + (options == null ? "" : options));
    assertThat(result.err()).containsOnlyOnce("error: line 2, column ").contains(words);
    assertThat(result.out()).isEqualTo("1\n1\n");
    assertThat(result.status()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Factor(x^4 + 1) mod 5 | factor --field 5 x^4+1
          factor(x^4 - 1) | factor x^4-1
          Factor(x^2 - y^2) mod 5 | factor --field 5 --variables x,y x^2-y^2
          Berlekamp(x^7 + 1) mod 2 | factor --field 2 --algorithm berlekamp x^7+1
          Roots(x^5 - 1) mod 11 | roots --field 11 x^5-1
          Sqrfree(x^4 + x^3) mod 3 | squarefree --field 3 x^4+x^3
          DistDeg(x^7 + 1) mod 2 | ddf --field 2 x^7+1
          edf(x^4 + 1) mod 5 | edf --field 5 x^4+1
          Irreduc(x^6 + x + 1) mod 2 | irreducible --field 2 x^6+x+1
          Primitive(x^4 + x + 1) mod 2 | primitive --field 2 x^4+x+1
          order(x^4 + x + 1) mod 2 | order --field 2 x^4+x+1
          Powmod(x + 1, 13, x^3 + x + 1) mod 5 | powmod --field 5 x+1 13 x^3+x+1
          gcd(x^2 - 1, x^2 + 5x - 6) | gcd x^2-1 x^2+5x-6
          Gcdex(x^3 + 2, x^2 + 1) mod 7 | xgcd --field 7 x^3+2 x^2+1
          resultant(x^2 + 1, x^3 + 2) | resultant x^2+1 x^3+2
          lfsr([0, 0, 1, 1, 0, 1]) mod 2 | lfsr --field 2 001101
          """)
  void explainsAsTheCommandDoes(String call, String command) {
    assertThat(Cli.run("calc", "explain(" + call + ")").out())
        .contains("Answer")
        .isEqualTo(Cli.line("explain " + command).out());
  }

  @Test
  void aLongSumIsGatheredByPowers() {
    String sum =
        IntStream.range(0, 2000).mapToObj(i -> "2x^" + i).collect(Collectors.joining(" + "));
    assertThat(Cli.run("calc", "(" + sum + " - x^3 + y - y)*(x - 1)", sum + " + 1 mod 2").out())
        .isEqualTo("2*x^2000 - x^4 + x^3 - 2\n1\n");
  }
}
