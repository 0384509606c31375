package org.splitfield.coding;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splitfield.field.binary.Logarithms;
import org.splitfield.kernel.binary.ShardKernel;
import org.splitfield.ring.Interruption;

/**
 * Shards of bytes. At each offset, shard i holds the value at the point i of a polynomial of degree
 * below k over GF(256). So any shard is a combination of any k others, by Lagrange's formula.
 *
 * <p>It is thread-safe, and takes buffers with equally many bytes remaining.
 */
public final class ShardCodec {
  private static final Logarithms FIELD = new Logarithms(0x11d);
  private static final int UNITS = 255;

  private final int total;
  private final Plan encoding;
  private final AtomicReference<ShardKernel.@Nullable Block> spare = new AtomicReference<>();

  /** Stripes that lose a disk all lose the same shards. */
  private volatile Plan lastRebuilding;

  /** The programs that give each target from the sources. */
  @SuppressWarnings("ArrayRecordComponent") // Nobody changes or compares it.
  private record Plan(int[] sources, int[] targets, int[][] programs) {}

  public ShardCodec(int data, int parity) {
    this.total = data + parity;
    this.encoding =
        plan(IntStream.range(0, data).toArray(), IntStream.range(data, total).toArray());
    this.lastRebuilding = encoding;
  }

  public void encode(ByteBuffer[] shards) {
    apply(encoding, shards, false);
  }

  public boolean check(ByteBuffer[] shards) {
    return apply(encoding, shards, true);
  }

  /** Takes the missing shards in ascending order. At least k others remain. */
  public void rebuild(ByteBuffer[] shards, int[] missing) {
    Plan plan = lastRebuilding;
    if (!Arrays.equals(plan.targets(), missing)) {
      int[] sources =
          IntStream.range(0, total)
              .filter(i -> Arrays.binarySearch(missing, i) < 0)
              .limit(encoding.sources().length)
              .toArray();
      plan = plan(sources, missing);
      lastRebuilding = plan;
    }
    apply(plan, shards, false);
  }

  /** The weight of source s in target t is M(t) / ((t - s) M'(s)), where M vanishes at all s. */
  private static Plan plan(int[] sources, int[] targets) {
    int[] slopes = Arrays.stream(sources).map(s -> logProduct(sources, s)).toArray();
    int[][] programs = new int[targets.length][];
    for (int j = 0; j < targets.length; j++) {
      int atTarget = logProduct(sources, targets[j]);
      int[] weights = new int[sources.length];
      for (int i = 0; i < sources.length; i++) {
        int logarithm = atTarget - FIELD.logarithm(targets[j] ^ sources[i]) - slopes[i];
        weights[i] = FIELD.power(Math.floorMod(logarithm, UNITS));
      }
      programs[j] = ShardKernel.program(weights);
    }
    return new Plan(sources, targets, programs);
  }

  /** Returns a logarithm of the product of point - s, over the other sources s. */
  private static int logProduct(int[] sources, int point) {
    int sum = 0;
    for (int source : sources) {
      sum += source == point ? 0 : FIELD.logarithm(point ^ source);
    }
    return sum;
  }

  /** Writes the targets, or only tells whether they are right. */
  private boolean apply(Plan plan, ByteBuffer[] shards, boolean compares) {
    int length = shards[0].remaining();
    LongBuffer[] words = new LongBuffer[total];
    for (int i = 0; i < total; i++) {
      words[i] = shards[i].duplicate().order(ByteOrder.nativeOrder()).asLongBuffer();
    }
    boolean agrees = applyToWords(plan, words, compares);
    int rest = length % Long.BYTES;
    if (rest == 0 || !agrees) {
      return agrees;
    }
    // The last bytes are padded with zeros, which combine to zeros.
    ByteBuffer[] ends = new ByteBuffer[total];
    for (int i = 0; i < total; i++) {
      ends[i] = ByteBuffer.allocate(Long.BYTES).put(0, shards[i], shards[i].limit() - rest, rest);
    }
    agrees = apply(plan, ends, compares);
    for (int target : compares ? new int[0] : plan.targets()) {
      shards[target].put(shards[target].limit() - rest, ends[target], 0, rest);
    }
    return agrees;
  }

  private boolean applyToWords(Plan plan, LongBuffer[] words, boolean compares) {
    int[] sources = plan.sources();
    int[] targets = plan.targets();
    ShardKernel.Block block = spare.getAndSet(null);
    block = block != null ? block : new ShardKernel.Block(sources.length);
    boolean agrees = true;
    int length = words[0].remaining();
    for (int at = 0; at < length && agrees; at += ShardKernel.WORDS) {
      Interruption.check();
      int count = Math.min(ShardKernel.WORDS, length - at);
      ShardKernel kernel = ShardKernel.CHOICE.current();
      for (int i = 0; i < sources.length; i++) {
        kernel.load(words[sources[i]], at, count, block, i);
      }
      for (int j = 0; j < targets.length; j++) {
        kernel.combine(plan.programs()[j], block, count);
        if (compares) {
          agrees &=
              words[targets[j]].slice(at, count).equals(LongBuffer.wrap(block.sum(), 0, count));
        } else {
          words[targets[j]].put(at, block.sum(), 0, count);
        }
      }
    }
    spare.set(block);
    return agrees;
  }
}
