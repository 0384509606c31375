package org.splitfield.kernel;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.splitfield.ring.Interruption;

/**
 * Has the vector kernels rehearsed that jobs ask for. It changes only the time.
 *
 * <p>Vector code is very slow until it is compiled, so jobs stay in a plain kernel until its {@link
 * Rehearsal} is over. Time in plain kernels earns <i>credit</i>, which the job's own thread spends
 * on that rehearsal in short instalments, unless a daemon thread may do it all.
 */
public final class Handover {
  /** A third of the time between two requests is credit, so rehearsing takes a quarter of all. */
  private static final int SHARE = 3;

  /** A longer time between two requests may have been idle. */
  private static final long MAX_GAP_NANOS = 30_000_000;

  /** Loading the Vector API costs about this much, so a program that ends soon never does. */
  private static final long START_NANOS = 200_000_000;

  /** A shorter instalment would cost the job more in its caches than it gives. */
  private static final long INSTALMENT_NANOS = 1_000_000;

  /** A job does not pay for a kernel that nobody has asked for in this long. */
  private static final long STALE_NANOS = 1_000_000_000;

  /** The kernels that jobs have asked for and not yet got, the urgent ones first. */
  private static final List<KernelChoice<?>> WANTED = new CopyOnWriteArrayList<>();

  private static final AtomicBoolean IS_REHEARSING = new AtomicBoolean();
  private static final AtomicInteger HANDED_OVER = new AtomicInteger();
  private static final AtomicBoolean MAY_START_THREAD = new AtomicBoolean();
  private static final AtomicBoolean IS_IMMEDIATE = new AtomicBoolean();

  // Threads race for these two. A lost update only moves an instalment.
  private static final AtomicLong CREDIT = new AtomicLong(-START_NANOS);
  private static final AtomicLong LAST_REQUEST = new AtomicLong(System.nanoTime());

  private Handover() {}

  /** Uses the fastest kernels from now on, compiled or not. It is for tests. */
  public static void now() {
    IS_IMMEDIATE.set(true);
  }

  /** From now on a daemon thread rehearses, in place of the jobs. */
  public static void inBackground() {
    MAY_START_THREAD.set(true);
  }

  /** Runs a job, and rehearses on this thread the kernels that it asks for, until it has them. */
  public static void rehearseFor(Runnable job) {
    do {
      job.run();
    } while (rehearseWanted());
  }

  /** Returns a number that changes whenever a kernel is handed over. */
  static int generation() {
    return HANDED_OVER.get();
  }

  static boolean isImmediate() {
    return IS_IMMEDIATE.get();
  }

  /** Gives a long job its credit in advance, since it gains most by an early hand-over. */
  static void expect(double nanos) {
    if (nanos / SHARE >= START_NANOS) {
      CREDIT.set((long) (nanos / SHARE));
      LAST_REQUEST.set(System.nanoTime());
    }
  }

  static void want(KernelChoice<?> choice, boolean isUrgent) {
    if (isUrgent) {
      WANTED.add(0, choice);
    } else {
      WANTED.add(choice);
    }
  }

  static void finished(KernelChoice<?> choice) {
    WANTED.remove(choice);
    HANDED_OVER.incrementAndGet();
  }

  /** Notes a request for a kernel that is not handed over, and pays an instalment if one is due. */
  static void request(KernelChoice<?> choice) {
    long now = System.nanoTime();
    choice.requestedAt = now;
    if (IS_REHEARSING.get()) {
      return;
    }
    long gap = now - LAST_REQUEST.get();
    LAST_REQUEST.lazySet(now);
    // An advance that its job did not use is not for the next one.
    long kept = gap > MAX_GAP_NANOS ? Math.min(CREDIT.get(), 0) : CREDIT.get();
    long credit = kept + Math.min(gap, MAX_GAP_NANOS) / SHARE;
    CREDIT.lazySet(credit);
    if (credit >= INSTALMENT_NANOS && !IS_REHEARSING.getAndSet(true)) {
      if (MAY_START_THREAD.get()) {
        startThread();
      } else {
        payInstalment(now);
      }
    }
  }

  /** It leaves an interrupt to the job, which may be in the middle of something. */
  private static void payInstalment(long start) {
    try {
      long end = start + CREDIT.get();
      KernelChoice<?> choice = firstRequestedSince(start - STALE_NANOS);
      while (choice != null && System.nanoTime() < end && !Thread.currentThread().isInterrupted()) {
        choice = choice.rehearseOnce() ? firstRequestedSince(start - STALE_NANOS) : choice;
      }
    } finally {
      LAST_REQUEST.set(System.nanoTime());
      CREDIT.addAndGet(start - LAST_REQUEST.get());
      IS_REHEARSING.set(false);
    }
  }

  private static @Nullable KernelChoice<?> firstRequestedSince(long time) {
    for (KernelChoice<?> choice : WANTED) {
      if (choice.requestedAt - time >= 0) {
        return choice;
      }
    }
    return null;
  }

  private static void startThread() {
    Thread thread = new Thread(Handover::rehearseInBackground, "splitfield-warm-up");
    thread.setDaemon(true);
    thread.start();
  }

  private static void rehearseInBackground() {
    try {
      rehearseWanted();
    } catch (OutOfMemoryError | Interruption stopped) {
      // A job that has filled the heap reports that. New credit brings another try.
      CREDIT.set(-START_NANOS);
    } finally {
      IS_REHEARSING.set(false);
    }
  }

  /** Returns whether any kernel was waiting. */
  private static boolean rehearseWanted() {
    boolean any = !WANTED.isEmpty();
    // An urgent kernel may come at any time, so each turn looks at the head again.
    for (var next = WANTED.iterator(); next.hasNext(); next = WANTED.iterator()) {
      KernelChoice<?> choice = next.next();
      do {
        Interruption.check();
      } while (!choice.rehearseOnce());
    }
    return any;
  }
}
