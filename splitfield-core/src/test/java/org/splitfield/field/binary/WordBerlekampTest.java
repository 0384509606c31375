package org.splitfield.field.binary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.splitfield.driver.Factoring;
import org.splitfield.factor.Method;
import org.splitfield.factor.Run;
import org.splitfield.ring.Context;
import org.splitfield.testing.Gp;

class WordBerlekampTest {
  private final BinaryRing ring = new BinaryRing();

  @Test
  void agreesWithTheTextbookOnEveryShortPolynomial() {
    for (long word = 4; word < 1 << 11; word++) {
      BinaryPolynomial f = BinaryPolynomial.of(word);
      assertThat(Factoring.factor(Run.of(ring), f, Method.AUTO, 99))
          .isEqualTo(Factoring.factor(Run.of(ring), f, Method.CANTOR_ZASSENHAUS, 99));
    }
  }

  /** x^64 + x has the most factors, and at degree 64 the leading term is outside the word. */
  @Test
  void agreesWithPariWhereTheWordIsFull() {
    SplittableRandom random = new SplittableRandom(24);
    List<String> log = new ArrayList<>();
    Run<BinaryPolynomial> run = Run.of(ring, Context.plain().loggingTo(log::add));
    StringBuilder script = new StringBuilder();
    List<String> answers = new ArrayList<>();
    for (int round = 0; round < 300; round++) {
      int n = 64 - round % 3;
      BinaryPolynomial low = round < 3 ? ring.x() : ring.random(n, random);
      BinaryPolynomial f = ring.add(ring.shift(ring.one(), n), low);
      script.append(
          "print(strjoin([Str(\"0x\",strprintf(\"%%x\",c))|c<-vecsort([subst(lift(g),x,2)|g<-factormod(Pol(binary(%s)),2)[,1]])],\" \"))%n"
              .formatted(f));
      answers.add(
          String.join(
              " ", Factoring.irreducibles(run, f).stream().map(g -> g.base().toString()).toList()));
    }
    assertThat(log).anyMatch(line -> line.startsWith("petr-matrix") && line.contains("degree 64"));
    assertThat(answers).isEqualTo(Gp.run(script.toString()));
  }
}
