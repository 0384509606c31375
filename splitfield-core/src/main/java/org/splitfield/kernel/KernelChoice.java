package org.splitfield.kernel;

import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Chooses between a plain kernel, {@code NameKernel}, and its subclass {@code VectorNameKernel}.
 * Each kernel has one, as its constant {@code CHOICE}, and a {@link Drill} named {@code NameDrill}.
 *
 * @param <K> the plain class
 */
public final class KernelChoice<K> {
  /** When a job last got the plain kernel, by {@link System#nanoTime}. Threads race for it. */
  long requestedAt;

  private final Class<K> type;
  private final K plain;
  private final boolean isUrgent;
  private final AtomicBoolean wanted = new AtomicBoolean();
  private volatile @Nullable K fastest;
  private volatile @Nullable K handedOver;
  private @Nullable Rehearsal<K> rehearsal;

  public KernelChoice(Class<K> type, K plain) {
    this(type, plain, false);
  }

  /** An urgent kernel is rehearsed before the others, since its jobs spend most time in it. */
  public KernelChoice(Class<K> type, K plain, boolean isUrgent) {
    this.isUrgent = isUrgent;
    this.type = type;
    this.plain = plain;
  }

  public K plain() {
    return plain;
  }

  /** Returns the vector kernel where it is supported, compiled or not, else the plain one. */
  public K fastest() {
    K known = fastest;
    return known != null ? known : load();
  }

  /** Returns the plain kernel until the vector one is compiled, which {@link Handover} sees to. */
  public K current() {
    K kernel = handedOver;
    return kernel != null ? kernel : request();
  }

  /** Asks for the vector kernel, and tells whether it has taken over. */
  public boolean isOnVectors() {
    return !current().equals(plain);
  }

  /** Takes one short step of the rehearsal, and tells whether that is over. */
  synchronized boolean rehearseOnce() {
    if (handedOver == null) {
      if (!VectorSupport.ENABLED) {
        handedOver = plain;
      } else if (rehearsal == null) {
        rehearsal = new Rehearsal<>(plain, fastest(), drill());
        return false;
      } else {
        handedOver = rehearsal.step();
        if (handedOver == null) {
          return false;
        }
      }
    }
    rehearsal = null;
    Handover.finished(this);
    return true;
  }

  @SuppressWarnings("unchecked") // The names say that it fits, and a test checks them.
  Drill<K> drill() {
    return VectorSupport.instantiate(Drill.class, type.getName().replace("Kernel", "Drill"));
  }

  private K request() {
    if (Handover.isImmediate()) {
      K kernel = fastest();
      handedOver = kernel;
      return kernel;
    }
    if (!wanted.get() && !wanted.getAndSet(true)) {
      Handover.want(this, isUrgent);
    }
    Handover.request(this);
    K kernel = handedOver;
    return kernel != null ? kernel : plain;
  }

  private K load() {
    synchronized (wanted) {
      K kernel = fastest;
      if (kernel == null) {
        kernel = VectorSupport.ENABLED ? VectorSupport.load(type) : plain;
        fastest = kernel;
      }
      return kernel;
    }
  }
}
