package org.splitfield.factor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.splitfield.arithmetic.Frobenius;
import org.splitfield.ring.Context;
import org.splitfield.ring.Costs;
import org.splitfield.ring.FieldRing;
import org.splitfield.ring.Modulus;

/**
 * The baby steps and the current giant step of {@link KaltofenShoup}, with all that decides only
 * its time: how many steps to keep, when to take a gcd, and when to move to a smaller modulus.
 */
final class StepTables<P> {
  /** The search of a random polynomial ends, on average, at about this share of its degree. */
  private static final double TYPICAL_REACH = 0.36;

  /** A search that is under way usually covers this share of the degrees still open. */
  private static final double TYPICAL_REMAINDER = 0.7;

  /** Transforms come in steps of size, so a modulus must fall to this share to gain anything. */
  private static final double LARGEST_SHRUNK_SHARE = 0.8;

  /** Estimates are rough, so a smaller modulus must win by this factor. */
  private static final double SHRINKING_MARGIN = 1.1;

  /** An interval that waits for its gcd holds a giant step, a product and a scratch copy. */
  private static final int RESIDUES_PER_INTERVAL = 3;

  private final FieldRing<P> ring;
  private final Context whole;
  private final int unit;
  private final SearchState<P> state;
  private final P image;

  /** The first estimate of one giant step and its interval, in modular products. */
  private final double stepCost;

  private Context context;
  private Frobenius<P> frobenius;
  private Costs costs;
  private StepPlan plan;
  private List<P> babySteps;
  private P giant;
  private @Nullable P nextGiant;

  // Each is built only if the search gets that far.
  private @Nullable IntervalProduct<P> product;
  private @Nullable UnaryOperator<P> giantStep;

  /**
   * Takes the baby steps and the first giant step modulo f, for degrees up to {@code limit} units.
   */
  StepTables(Run<P> run, P f, int unit, int limit, SearchState<P> state) {
    this.state = state;
    this.unit = unit;
    ring = run.ring();
    whole = run.context();
    Modulus<P> modulus = ring.modulus(f);
    costs = modulus.costs();
    context = whole.forOperandsOf(costs.preparedBytes());
    frobenius = new Frobenius<>(ring, modulus, unit, context);
    int known = Math.min(state.babySteps().size(), StepPlan.mostBabySteps(costs, context));
    if (known > 0) {
      frobenius.learn(1, state.babySteps().get(0));
    }
    image = frobenius.image();
    int reach =
        state.cleared() > 0
            ? remainder(limit - state.cleared() / unit)
            : Math.min(limit, (int) Math.ceil(TYPICAL_REACH * modulus.degree() / unit));
    ring.expectSearch((double) ring.fieldSize().bitLength() * modulus.degree() * reach);
    plan = StepPlan.choose(frobenius, costs, reach, known, context);
    stepCost = plan.cost() / plan.giantSteps();
    babySteps = frobeniusPowers(plan.babySteps());
    giant = babySteps.remove(babySteps.size() - 1);
    frobenius.learn(babySteps.size(), giant);
  }

  /** Returns x, x^q, ..., x^(q^count), or fewer if x comes again. */
  private List<P> frobeniusPowers(int count) {
    P x = frobenius.power(0);
    P power = frobenius.image();
    List<P> powers = new ArrayList<>(List.of(x, power));
    state.addBabyStep(1, power);
    UnaryOperator<P> step = null;
    while (powers.size() <= count && !power.equals(x)) {
      context.progress("baby steps", (powers.size() - 1.0) / count);
      if (powers.size() <= state.babySteps().size()) {
        power = modulus().reduce(state.babySteps().get(powers.size() - 1));
      } else {
        step = step != null ? step : frobenius.map(count + 1 - powers.size());
        power = step.apply(power);
        state.addBabyStep(powers.size(), power);
      }
      powers.add(power);
    }
    return powers;
  }

  /** Returns a multiple of all that is not yet reported. The steps are residues modulo it. */
  Modulus<P> modulus() {
    return frobenius.modulus();
  }

  /** Returns x^q modulo the whole input. */
  P image() {
    return image;
  }

  /** Returns l, the number of baby steps. */
  int stride() {
    return babySteps.size();
  }

  /** Returns x^(q^i), for i below l. */
  P baby(int i) {
    return babySteps.get(i);
  }

  /** Returns x^(q^(j l)), where j is 1 at first. */
  P giant() {
    return giant;
  }

  /** Tells, before any {@link #advance}, whether x^(q^l) is x. */
  boolean isPeriodic() {
    return giant.equals(baby(0));
  }

  /** Returns the product of the giant step's differences from every baby step. */
  P intervalProduct() {
    if (product == null) {
      UnaryOperator<P> next = plan.byPowers() ? frobenius.map(stride()) : null;
      product =
          new IntervalProduct<>(modulus(), babySteps, plan.groupSize(), next, context.workers());
    }
    return product.at(giant);
  }

  /** Moves the giant step to x^(q^(d + l)), for a search that has cleared the degrees up to d. */
  void resumeAfter(int cleared) {
    P known = state.power();
    giant = known != null ? modulus().reduce(known) : frobenius.power(cleared);
    advance();
  }

  /** Adds 1 to j. */
  void advance() {
    giant = nextGiant != null ? nextGiant : afterGiant();
    nextGiant = null;
  }

  /**
   * A factor turns up about once for each growth of the degree by e, and each one ends the search
   * sooner. Gcds are spaced so that they cost about as much as learning of a factor late.
   */
  boolean isGcdDue(int intervals, int covered) {
    double steps = (double) covered / stride();
    long intervalBytes = RESIDUES_PER_INTERVAL * ring.bytes(modulus().degree());
    return (double) intervals * intervals * stepCost >= 2 * costs.gcd() * steps
        || intervals >= context.tableEntries(intervalBytes);
  }

  /** A gcd is serial work, so the next giant step, which is probably needed, runs beside it. */
  P besideNextStep(Supplier<P> gcd) {
    if (context.workers().parallelism() == 1) {
      return gcd.get();
    }
    List<P> both = context.workers().map(2, task -> task == 0 ? afterGiant() : gcd.get());
    nextGiant = both.get(0);
    return both.get(1);
  }

  /** Moves to a divisor of the modulus, if that repays itself over the degrees still open. */
  void narrowTo(P divisor, int degreesOpen) {
    int reach = remainder(degreesOpen);
    StepPlan smaller = StepPlan.given(frobenius, costs, stride(), reach);
    double share = (double) ring.degree(divisor) / modulus().degree();
    double rebuilding = costs.gcd() / 2 + stride() * costs.reduction();
    double narrowed = SHRINKING_MARGIN * share * (smaller.cost() + rebuilding);
    if (share < LARGEST_SHRUNK_SHARE && narrowed < smaller.giantSteps() * stepCost) {
      plan = smaller;
      reduceAll(ring.modulus(divisor));
    }
  }

  private static int remainder(int degreesOpen) {
    return Math.max(1, (int) (TYPICAL_REMAINDER * degreesOpen));
  }

  private void reduceAll(Modulus<P> modulus) {
    P stridePower = frobenius.power(stride());
    product = null;
    giantStep = null;
    costs = modulus.costs();
    context = whole.forOperandsOf(costs.preparedBytes());
    frobenius = new Frobenius<>(ring, modulus, unit, context);
    frobenius.learn(stride(), stridePower);
    babySteps = context.workers().map(stride(), i -> modulus.reduce(baby(i)));
    state.replaceBabySteps(babySteps, frobenius.power(stride()));
    giant = modulus.reduce(giant);
    nextGiant = nextGiant == null ? null : modulus.reduce(nextGiant);
  }

  private P afterGiant() {
    if (giantStep == null) {
      giantStep = frobenius.map(stride(), plan.giantSteps());
    }
    return giantStep.apply(giant);
  }
}
