package org.splitfield.bench;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splitfield.FieldElement;
import org.splitfield.FiniteField;

/**
 * Races single elements of binary fields against a loop on words with tables of 16 multiples, in
 * one JVM. Each side sums the odd powers of the members of a set, as a set sketch does. Takes a
 * seed, and prints nanoseconds for each product and sum.
 */
public final class SketchRace {
  private static final int MEMBERS = 100;
  private static final int POWERS = 32;
  private static final long ROUND_NANOS = 50_000_000;
  private static final int ROUNDS = 15;

  private final int k;
  private final int words;
  private final long[] modulus;

  /** The multiples of z^k, which fold back the four bits that leave an element. */
  private final long[] overflows;

  private SketchRace(FiniteField field) {
    k = field.degree();
    words = (k + 63) / 64;
    modulus = words(field.generator().power(k).code());
    overflows = multiples(modulus);
  }

  public static void main(String[] arguments) {
    Random random = new Random(arguments.length == 0 ? 1 : Long.parseLong(arguments[0]));
    System.out.println("field\tsplitfield\ttables\tratio");
    for (int k : new int[] {24, 32, 48, 64, 128, 256}) {
      FiniteField field = FiniteField.of(2, k);
      List<FieldElement> set =
          Stream.generate(() -> field.randomElement(random)).limit(MEMBERS).toList();
      SketchRace peer = new SketchRace(field);
      List<long[]> codes = set.stream().map(member -> peer.words(member.code())).toList();
      long[] expected =
          Stream.of(sketch(field, set))
              .flatMapToLong(s -> Arrays.stream(peer.words(s.code())))
              .toArray();
      if (!Arrays.equals(expected, peer.sketch(codes))) {
        throw new IllegalStateException("the two sketches differ");
      }
      double mine = Double.MAX_VALUE;
      double theirs = Double.MAX_VALUE;
      for (int round = 0; round < ROUNDS; round++) {
        mine = Math.min(mine, best(() -> sketch(field, set)));
        theirs = Math.min(theirs, best(() -> peer.sketch(codes)));
      }
      System.out.printf(Locale.ROOT, "2^%d\t%.1f\t%.1f\t%.2f%n", k, mine, theirs, theirs / mine);
    }
  }

  private static FieldElement[] sketch(FiniteField field, List<FieldElement> set) {
    FieldElement[] sums = new FieldElement[POWERS];
    Arrays.fill(sums, field.zero());
    for (FieldElement member : set) {
      FieldElement square = member.square();
      FieldElement power = member;
      for (int i = 0; i < POWERS; i++) {
        sums[i] = sums[i].add(power);
        power = power.multiply(square);
      }
    }
    return sums;
  }

  private long[] sketch(List<long[]> set) {
    long[] sums = new long[POWERS * words];
    for (long[] member : set) {
      long[] table = multiples(times(multiples(member), member));
      if (words == 1) {
        long power = member[0];
        for (int i = 0; i < POWERS; i++) {
          sums[i] ^= power;
          power = times(table, power);
        }
      } else {
        long[] power = member;
        for (int i = 0; i < sums.length; i += words) {
          for (int t = 0; t < words; t++) {
            sums[i + t] ^= power[t];
          }
          power = times(table, power);
        }
      }
    }
    return sums;
  }

  /** Horner's rule on digits of four bits. Four divides k. */
  private long times(long[] table, long a) {
    long sum = 0;
    for (int bit = k - 4; bit >= 0; bit -= 4) {
      long kept = sum << 4 & -1L >>> -k;
      sum = kept ^ table[(int) (a >>> bit) & 15] ^ overflows[(int) (sum >>> (k - 4))];
    }
    return sum;
  }

  /** The same on several words, where the tail of the modulus is short. */
  private long[] times(long[] table, long[] a) {
    if (words == 1) {
      return new long[] {times(table, a[0])};
    }
    long[] sum = new long[words];
    for (int bit = k - 4; bit >= 0; bit -= 4) {
      int entry = ((int) (a[bit >> 6] >>> bit) & 15) * words;
      long carry = overflows[(int) (sum[words - 1] >>> 60) * words];
      for (int t = 0; t < words; t++) {
        long word = sum[t];
        sum[t] = word << 4 ^ carry ^ table[entry + t];
        carry = word >>> 60;
      }
    }
    return sum;
  }

  private long[] multiples(long[] a) {
    long[] table = new long[16 * words];
    for (int digit = 1; digit < 16; digit++) {
      int half = digit / 2 * words;
      long top = table[half + words - 1] << -k >> 63;
      long carry = 0;
      for (int t = 0; t < words; t++) {
        long doubled = (table[half + t] << 1 | carry) & -1L >>> -k;
        table[digit * words + t] = doubled ^ (modulus[t] & top) ^ (a[t] & -(digit & 1));
        carry = table[half + t] >>> 63;
      }
    }
    return table;
  }

  private long[] words(BigInteger code) {
    return IntStream.range(0, words).mapToLong(t -> code.shiftRight(64 * t).longValue()).toArray();
  }

  private static double best(Supplier<Object> job) {
    long best = Long.MAX_VALUE;
    for (long begin = System.nanoTime(); System.nanoTime() - begin < ROUND_NANOS; ) {
      long start = System.nanoTime();
      Objects.requireNonNull(job.get());
      best = Math.min(best, System.nanoTime() - start);
    }
    return (double) best / (MEMBERS * POWERS);
  }
}
