package org.splitfield.driver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.splitfield.factor.Berlekamp;
import org.splitfield.factor.CantorZassenhaus;
import org.splitfield.factor.DegreePart;
import org.splitfield.factor.Deterministic;
import org.splitfield.factor.DistinctDegree;
import org.splitfield.factor.EqualDegree;
import org.splitfield.factor.KaltofenShoup;
import org.splitfield.factor.PackedBerlekamp;
import org.splitfield.factor.Power;
import org.splitfield.factor.Quadratics;
import org.splitfield.factor.Roots;
import org.splitfield.factor.Run;
import org.splitfield.factor.SquareFree;
import org.splitfield.ring.FieldRing;
import org.splitfield.shape.Deflation;
import org.splitfield.shape.TangentGraeffe;

/** The ways to turn a piece into pieces. {@link Choice} picks one, and a {@link Task} runs it. */
enum Strategy {
  /** Yun's algorithm: parts of one multiplicity each. */
  SQUARE_FREE {
    @Override
    <P> void apply(Task<P> task) {
      Run<P> run = task.run();
      run.context().progress("square-free", 0);
      List<Power<P>> parts = SquareFree.decompose(run, task.polynomial());
      if (parts.size() > 1 && !run.reportsSteps()) {
        // A run that is cut short then has the small parts to show.
        parts = new ArrayList<>(parts);
        parts.sort(Comparator.comparingInt(part -> run.ring().degree(part.base())));
      }
      for (Power<P> part : parts) {
        run.steps().squareFreePart(part.base(), part.exponent());
        task.giveSquareFree(part);
      }
    }
  },

  /** Takes x^v g(x^k) to x and the short g. */
  DEFLATION {
    @Override
    <P> void apply(Task<P> task) {
      FieldRing<P> ring = task.run().ring();
      Piece<P> piece = task.piece();
      Deflation shape = Deflation.of(ring, piece.polynomial());
      if (shape.lowest() > 0) {
        task.giveLinear(new Power<>(ring.x(), shape.lowest()));
      }
      int power = shape.powerOfCharacteristic(ring);
      task.continueAs(
          Piece.unknown(
              shape.base(ring, piece.polynomial()),
              piece.multiplicity() * power,
              piece.stride() * (shape.spacing() / power)));
    }
  },

  /** Takes h(x^k) apart for an irreducible h, by radicals and roots of unity. */
  INFLATION {
    @Override
    <P> void apply(Task<P> task) {
      Piece<P> piece = task.piece();
      ObjIntConsumer<DegreePart<P>> sink =
          (part, stride) -> task.giveInflated(Piece.of(part, piece.multiplicity(), stride));
      if (task.job().goal() == Job.Goal.ROOTS) {
        task.inflation().linearFactors(piece.polynomial(), piece.stride(), sink);
      } else {
        task.inflation().split(piece.polynomial(), piece.stride(), sink);
      }
    }
  },

  /** Euler's criterion on the discriminant of a quadratic, which needs no x^q. */
  DISCRIMINANT {
    @Override
    <P> void apply(Task<P> task) {
      P f = task.polynomial();
      switch (Quadratics.countRoots(task.run().ring(), f)) {
        case 0 -> task.giveIrreducible(f);
        case 1 -> SquareFree.decompose(task.run(), f).forEach(task::giveLinear);
        default -> task.give(new DegreePart<>(f, 1, null));
      }
    }
  },

  /** For roots: the gcd with x^q - x. */
  LINEAR_PART {
    @Override
    <P> void apply(Task<P> task) {
      Roots.linearParts(task.run(), task.polynomial()).forEach(task::giveLinear);
    }
  },

  /** The same by way of x^((q - 1)/2), which also parts the squares from the other roots. */
  EULER_CRITERION {
    @Override
    <P> void apply(Task<P> task) {
      Roots.squaresAndOthers(task.run(), task.polynomial()).forEach(task::giveLinear);
    }
  },

  /** The textbook's search: one Frobenius step and one gcd for each degree. */
  DISTINCT_DEGREE {
    @Override
    <P> void apply(Task<P> task) {
      // A worked solution ends one stage before the next, as on a blackboard.
      List<DegreePart<P>> parts = new ArrayList<>();
      Consumer<DegreePart<P>> sink = task.run().reportsSteps() ? parts::add : task::give;
      DistinctDegree.factor(
          task.run(), task.polynomial(), task.job().maxDegree(), task.search(), sink);
      parts.forEach(task::give);
    }
  },

  /** The search by baby steps and giant steps. */
  KALTOFEN_SHOUP {
    @Override
    <P> void apply(Task<P> task) {
      int unit = task.piece().degree();
      KaltofenShoup.distinctDegree(
          task.run(), task.polynomial(), unit, task.job().maxDegree(), task.search(), task::give);
    }
  },

  /** Berlekamp's algorithm on packed rows, over the smallest fields. */
  NULL_SPACE {
    @Override
    <P> void apply(Task<P> task) {
      PackedBerlekamp.factor(task.run(), task.polynomial(), task::give, task::giveIrreducible);
    }
  },

  /** Both stages on plain arrays, at low degree over a small prime. */
  PETR_MATRIX {
    @Override
    <P> void apply(Task<P> task) {
      Run<P> run = task.run();
      run.context().progress("splitting", 0);
      run.ring()
          .factorByPetrMatrix(task.polynomial(), task.job().maxDegree(), run.context().random())
          .forEach(task::giveIrreducible);
    }
  },

  /** Trager's method: factors the norm over the prime field. */
  NORM {
    @Override
    <P> void apply(Task<P> task) {
      NormFactoring.factor(task, task.run().ring().descent());
    }
  },

  /** Berlekamp's algorithm as a textbook has it. */
  BERLEKAMP {
    @Override
    <P> void apply(Task<P> task) {
      Berlekamp.factor(task.run(), task.polynomial(), task::giveIrreducible);
    }
  },

  /** Berlekamp's algorithm with no random choice. */
  DETERMINISTIC {
    @Override
    <P> void apply(Task<P> task) {
      Deterministic<P> splitter = new Deterministic<>(task.run());
      if (task.job().goal() == Job.Goal.ROOTS) {
        splitter.splitLinear(task.polynomial(), task::giveIrreducible);
      } else {
        splitter.factor(task.polynomial(), task::giveIrreducible);
      }
    }
  },

  /** The textbook's split of equal degrees, by a power (q^d - 1)/2. */
  CANTOR_ZASSENHAUS {
    @Override
    <P> void apply(Task<P> task) {
      CantorZassenhaus<P> splitter =
          task.job().goal() == Job.Goal.ROOTS
              ? CantorZassenhaus.forRoots(task.run())
              : CantorZassenhaus.forDegree(task.run(), task.piece().degree());
      splitter.split(task.polynomial(), task::giveIrreducible);
    }
  },

  /** The split of equal degrees by the values of a trace. */
  TRACE {
    @Override
    <P> void apply(Task<P> task) {
      EqualDegree.split(task.run(), task.piece().asPart(), task::giveIrreducible);
    }
  },

  /** Many roots modulo a prime p for which p - 1 is mostly a power of two. */
  TANGENT_GRAEFFE {
    @Override
    <P> void apply(Task<P> task) {
      P rest = TangentGraeffe.splitOff(task.run(), task.polynomial(), task::giveIrreducible);
      task.continueAs(task.piece().narrowedTo(rest, null));
    }
  };

  /** Gives the task divisors of its piece. What it does not give has no factor that is wanted. */
  abstract <P> void apply(Task<P> task);

  /** Returns the name for people. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
