package org.splitfield.cli.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.splitfield.cli.io.Line;
import org.splitfield.cli.io.LineSource;
import org.splitfield.cli.io.SkippedLineException;

/**
 * Answers a stream of problems on several threads, in order and in bounded memory.
 *
 * <p>There is no reading or writing thread. Each worker reads a handful of problems, solves them,
 * and delivers the replies that are next in turn. A handful is one problem unless they are quick:
 * at a few microseconds each, the threads would spend their time passing the locks around. It grows
 * further while the handler solves most of it together, but never waits for a problem.
 *
 * @param <R> the reply to one problem
 */
public final class Batch<R> {
  // How far the workers may run ahead of a slow problem.
  private static final int MAX_WAITING = 1 << 14;
  private static final long MAX_WAITING_BYTES = 1 << 24;

  private static final int MAX_HANDFUL = 64;
  private static final long QUICK = TimeUnit.MILLISECONDS.toNanos(2);

  // The same for problems that are solved together.
  private static final int MAX_TOGETHER = 4096;
  private static final long QUICK_TOGETHER = TimeUnit.MILLISECONDS.toNanos(200);

  /** A handful ends once it has this many characters. */
  private static final int MAX_HANDFUL_LENGTH = 1 << 21;

  /** What to do with each problem. */
  public interface Handler<R> {
    /** Solves a problem. If none is {@code queued} behind it, it may use all the threads. */
    R solve(Line line, Watch watch, boolean queued);

    /** Solves those that gain by company. The others have a null reply, or none at the end. */
    default List<@Nullable R> solveTogether(List<Line> lines, Watch watch) {
      return List.of();
    }

    /** Returns the reply that stands in for an answer. */
    R fail(Line line, Throwable cause);

    /** Returns about how much memory a reply holds. */
    long bytes(R reply);

    /** Takes the replies one at a time, in the order of the problems. */
    void deliver(R reply);
  }

  /** A problem and, in time, its reply. */
  private static final class Job<R> {
    private final Line line;
    private final boolean queued;
    private volatile @Nullable R reply;

    /** Whether Ctrl-C left it without an answer, so that the output ends before it. */
    private volatile boolean isDropped;

    /** Whether Ctrl-C cut its answer short, so that the output ends after it. */
    private volatile boolean isLast;

    private Job(Line line, boolean queued) {
      this.line = line;
      this.queued = queued;
    }
  }

  private final LineSource source;
  private final Handler<R> handler;
  private final Supervisor supervisor;
  private final Supervisor.Completion completion = new Supervisor.Completion();

  // Guarded by the source.
  private int unstartedWorkers;

  // Guarded by this.
  private final Deque<Job<R>> waiting = new ArrayDeque<>();

  /** What a large handful left unsolved. It may be slow, so any worker takes the earliest. */
  private final Queue<Job<R>> spare =
      new PriorityBlockingQueue<>(1, (a, b) -> Long.compare(a.line.number(), b.line.number()));

  private final AtomicInteger retiredWorkers = new AtomicInteger();
  private final AtomicLong waitingBytes = new AtomicLong();
  private volatile boolean exhausted;
  private volatile boolean isOver;

  /** Prepares a batch for at most so many threads. */
  public Batch(LineSource source, Handler<R> handler, Supervisor supervisor, int threads) {
    this.source = source;
    this.handler = handler;
    this.supervisor = supervisor;
    this.unstartedWorkers = threads - 1;
  }

  /** Answers every problem. A failure to read or to deliver ends the batch and is thrown. */
  public void run() {
    startWorker(new ArrayDeque<>());
    try {
      // A slow problem must not hold back the replies before it in its handful.
      supervisor.await(completion, this::deliverFinished);
    } finally {
      end();
    }
  }

  /** Lets the workers that are left run out. */
  private synchronized void end() {
    exhausted = true;
    isOver = true;
    notifyAll();
  }

  private void startWorker(Deque<Job<R>> handful) {
    supervisor.spawn(watch -> work(watch, handful), completion);
  }

  private void work(Watch watch, Deque<Job<R>> handful) {
    int size = 1;
    while (true) {
      boolean isNew = handful.isEmpty() && !takeSpare(handful);
      if (isNew && !take(handful, size)) {
        retiredWorkers.incrementAndGet();
        return;
      }
      long start = System.nanoTime();
      int taken = handful.size();
      if (isNew && taken > 1 && !solveTogether(watch, handful)) {
        return;
      }
      boolean wasTogether = handful.size() < taken / 2;
      shareOut(handful);
      if (!solveAll(watch, handful)) {
        return;
      }
      long elapsed = System.nanoTime() - start;
      if (wasTogether) {
        size = elapsed < QUICK_TOGETHER ? Math.min(2 * size, MAX_TOGETHER) : size / 2;
      } else if (isNew) {
        size = elapsed < QUICK ? Math.min(2 * size, MAX_HANDFUL) : 1;
      }
      deliverFinished();
    }
  }

  /** Leaves the unsolved in the handful. Returns false if this worker was given up for stuck. */
  private boolean solveTogether(Watch watch, Deque<Job<R>> handful) {
    List<Line> lines = handful.stream().map(job -> job.line).toList();
    List<@Nullable R> replies = List.of();
    watch.start(() -> startWorker(handful));
    try {
      replies = handler.solveTogether(lines, watch);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      // Solved one by one, each has the whole timeout, and a failure costs only its own line.
    }
    if (!watch.stop()) {
      return false;
    }
    for (int i = 0; i < lines.size(); i++) {
      Job<R> job = handful.remove();
      R reply = i < replies.size() ? replies.get(i) : null;
      if (reply == null) {
        handful.add(job);
      } else {
        finish(job, reply);
      }
    }
    return true;
  }

  private void shareOut(Deque<Job<R>> handful) {
    if (handful.size() > MAX_HANDFUL) {
      spare.addAll(handful);
      handful.clear();
      for (int count = retiredWorkers.getAndSet(0); count > 0; count--) {
        startWorker(new ArrayDeque<>());
      }
    }
  }

  private boolean takeSpare(Deque<Job<R>> handful) {
    Job<R> job = spare.poll();
    return job != null && handful.add(job);
  }

  /** Returns false if this worker was given up for stuck. */
  private boolean solveAll(Watch watch, Deque<Job<R>> handful) {
    while (!handful.isEmpty()) {
      Job<R> job = handful.remove();
      if (supervisor.isCancelled() || isOver) {
        job.isDropped = true;
        return false;
      }
      watch.start(() -> replaceStuckWorker(job, handful));
      R reply;
      try {
        reply = solve(job, watch);
        job.isLast = supervisor.isCancelled();
      } catch (RuntimeException | Error e) {
        job.isDropped = supervisor.isCancelled();
        reply = handler.fail(job.line, watch.blamesTime(e) ? new StuckException() : e);
      }
      if (!watch.stop()) {
        return false;
      }
      finish(job, reply);
    }
    return true;
  }

  private R solve(Job<R> job, Watch watch) {
    try {
      return handler.solve(job.line, watch, job.queued);
    } catch (OutOfMemoryError e) {
      if (watch.blamesTime(e)) {
        throw e;
      }
      return supervisor.heap().retry(() -> handler.solve(job.line, watch, job.queued), e);
    }
  }

  private void replaceStuckWorker(Job<R> job, Deque<Job<R>> rest) {
    job.isDropped = supervisor.isCancelled();
    finish(job, handler.fail(job.line, new StuckException()));
    startWorker(rest);
  }

  private void finish(Job<R> job, R reply) {
    if (isLarge(reply)) {
      waitingBytes.addAndGet(handler.bytes(reply));
    }
    job.reply = reply;
  }

  /** Small replies are bounded by their number, which spares the threads a shared counter. */
  private boolean isLarge(R reply) {
    return handler.bytes(reply) > MAX_WAITING_BYTES / MAX_WAITING;
  }

  /** Waits for one problem, and takes up to so many if they are there. */
  private boolean take(Deque<Job<R>> handful, int size) {
    synchronized (source) {
      awaitRoom();
      List<Job<R>> taken = new ArrayList<>(size);
      long length = 0;
      for (Job<R> job = read(true);
          job != null;
          job = taken.size() < size && length < MAX_HANDFUL_LENGTH ? read(false) : null) {
        taken.add(job);
        for (String text : job.line.texts()) {
          length += text.length();
        }
        if (job.reply == null) {
          handful.add(job);
        }
      }
      enqueue(taken);
      if (unstartedWorkers > 0 && source.ready()) {
        unstartedWorkers--;
        startWorker(new ArrayDeque<>());
      }
      return !taken.isEmpty();
    }
  }

  private @Nullable Job<R> read(boolean mayWait) {
    try {
      Line line = exhausted ? null : mayWait ? source.next() : source.poll();
      return line == null ? null : new Job<>(line, source.ready());
    } catch (SkippedLineException e) {
      Job<R> skipped = new Job<>(new Line(e.line(), List.of(), e.key(), null), true);
      finish(skipped, handler.fail(skipped.line, e));
      return skipped;
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the input: " + e.getMessage(), e);
    }
  }

  private synchronized void enqueue(List<Job<R>> jobs) {
    waiting.addAll(jobs);
    if (jobs.isEmpty()) {
      exhausted = true;
      deliverFinished();
    }
  }

  private synchronized void awaitRoom() {
    while (!isOver && (waiting.size() >= MAX_WAITING || waitingBytes.get() >= MAX_WAITING_BYTES)) {
      try {
        wait();
      } catch (InterruptedException e) {
        throw new IllegalStateException("only a running job is ever interrupted", e);
      }
    }
  }

  private synchronized void deliverFinished() {
    while (!waiting.isEmpty() && !isOver) {
      R reply = waiting.element().reply;
      if (reply == null || waiting.element().isDropped) {
        break;
      }
      handler.deliver(reply);
      if (waiting.remove().isLast) {
        isOver = true;
        completion.succeed();
      }
      if (isLarge(reply)) {
        waitingBytes.addAndGet(-handler.bytes(reply));
      }
    }
    notifyAll();
    if (waiting.isEmpty() ? exhausted || supervisor.isCancelled() : waiting.element().isDropped) {
      completion.succeed();
    }
  }
}
