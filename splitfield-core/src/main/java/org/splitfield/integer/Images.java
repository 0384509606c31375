package org.splitfield.integer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.splitfield.field.word.WordRing;
import org.splitfield.kernel.Kernels;
import org.splitfield.kernel.integer.EuclidKernel;
import org.splitfield.kernel.integer.SmallModulus;
import org.splitfield.ring.Context;
import org.splitfield.ring.Interruption;

/**
 * Runs one operation on the images of two polynomials modulo many primes, on all of the context's
 * threads.
 *
 * @param stage the name under which progress is reported
 * @param stepsPerPrime about how many coefficient operations one image takes
 */
record Images(Reducer first, Reducer second, Context context, String stage, double stepsPerPrime) {
  static final int MAX_CHUNK_PRIMES = 96;
  private static final int MAX_CHUNK_RESIDUES = 1 << 18;

  /** Below this many steps, handing primes to another thread costs more than it saves. */
  private static final double MIN_SHARED_STEPS = 1e6;

  /**
   * What is computed modulo each prime.
   *
   * @param <T> the result for one prime
   */
  interface Operation<T> {
    T apply(long prime, ImageArithmetic arithmetic, long[] first, long[] second);
  }

  /** Returns the results in the order of the primes. */
  <T> List<T> map(long[] primes, Operation<T> operation) {
    if (primes.length == 0) {
      return List.of();
    }
    double limbs = limbs(first.polynomial()) + limbs(second.polynomial());
    double steps = primes.length * (stepsPerPrime + limbs);
    int length = first.polynomial().degree() + second.polynomial().degree() + 2;
    int largest = Math.max(1, Math.min(MAX_CHUNK_PRIMES, MAX_CHUNK_RESIDUES / length));
    int threads = steps < MIN_SHARED_STEPS ? 1 : context.workers().parallelism();
    int rounds = (int) ((primes.length - 1) / ((long) largest * threads) + 1);
    int chunks = (int) Math.min(primes.length, (long) rounds * threads);
    AtomicInteger done = new AtomicInteger();
    List<T> results = new ArrayList<>(primes.length);
    context
        .workers()
        .map(
            chunks,
            chunk -> {
              int from = (int) ((long) chunk * primes.length / chunks);
              int to = (int) ((chunk + 1L) * primes.length / chunks);
              List<T> some = mapChunk(Arrays.copyOfRange(primes, from, to), operation);
              context.progress(stage, (double) done.incrementAndGet() / chunks);
              return some;
            })
        .forEach(results::addAll);
    return results;
  }

  private <T> List<T> mapChunk(long[] primes, Operation<T> operation) {
    Kernels kernels = Kernels.CURRENT;
    long[][] a = first.modulo(primes, kernels);
    long[][] b = second.modulo(primes, kernels);
    EuclidKernel kernel = EuclidKernel.CHOICE.current().forOneThread();
    List<T> results = new ArrayList<>(primes.length);
    for (int k = 0; k < primes.length; k++) {
      Interruption.check();
      ImageArithmetic arithmetic =
          SmallModulus.fits(primes[k])
              ? new SmallPrimeArithmetic(primes[k], kernel)
              : new RingArithmetic<>(new WordRing(primes[k]));
      results.add(operation.apply(primes[k], arithmetic, a[k], b[k]));
    }
    return results;
  }

  private static double limbs(IntegerPolynomial polynomial) {
    return (polynomial.degree() + 1.0) * polynomial.bits() / Limbs.BITS;
  }
}
