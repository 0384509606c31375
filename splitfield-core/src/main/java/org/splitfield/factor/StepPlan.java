package org.splitfield.factor;

import org.splitfield.arithmetic.Frobenius;
import org.splitfield.ring.Context;
import org.splitfield.ring.Costs;

/**
 * The table sizes of a baby-step giant-step search, chosen from the modulus's cost estimates.
 *
 * @param babySteps the degrees that one giant step covers
 * @param groupSize see {@link IntervalProduct}
 * @param byPowers whether its groups are q-th powers of one another
 * @param giantSteps how many are expected
 * @param cost of the giant steps and their tables, in modular products
 */
record StepPlan(int babySteps, int groupSize, boolean byPowers, int giantSteps, double cost) {
  private static final int LARGEST_GROUP = 128;

  /** Plans a search that is expected to cover this many degrees, and has some baby steps. */
  static StepPlan choose(
      Frobenius<?> frobenius, Costs costs, int reach, int known, Context context) {
    StepPlan best = given(frobenius, costs, 1, reach);
    double bestCost = best.cost;
    int most = Math.min(reach, mostBabySteps(costs, context));
    // A search that goes further than expected must not pay for a table that is too small.
    for (int steps = 2; steps <= most && steps <= 16L * best.babySteps; steps += (steps + 3) / 4) {
      double babyCost =
          frobenius.cost(1, steps - Math.max(1, known)) + costs.gcd() * Math.log(steps);
      if (babyCost >= bestCost) {
        break;
      }
      StepPlan plan = given(frobenius, costs, steps, reach);
      if (babyCost + plan.cost < bestCost) {
        best = plan;
        bestCost = babyCost + plan.cost;
      }
    }
    return best;
  }

  /** Returns how many baby steps the memory holds. */
  static int mostBabySteps(Costs costs, Context context) {
    return context.tableEntries(costs.preparedBytes() + costs.rowBytes() / 2);
  }

  /** Plans the rest of a search whose baby steps are known. */
  static StepPlan given(Frobenius<?> frobenius, Costs costs, int babySteps, int reach) {
    int giantSteps = Math.max(1, (reach + babySteps - 1) / babySteps);
    double power = frobenius.cost(1, babySteps) / babySteps;
    int bestSize = 1;
    boolean byPowers = false;
    double least = Double.MAX_VALUE;
    for (int size = 1; size <= Math.min(babySteps, LARGEST_GROUP); size += (size + 2) / 3) {
      double expanded = IntervalProduct.setupCost(costs, babySteps, size);
      double powered = IntervalProduct.setupCost(costs, babySteps, size, power);
      double cost =
          Math.min(expanded, powered)
              + giantSteps * (IntervalProduct.cost(costs, babySteps, size) + 1);
      if (cost < least) {
        least = cost;
        bestSize = size;
        byPowers = powered < expanded;
      }
    }
    double cost = least + frobenius.cost(babySteps, giantSteps - 1);
    return new StepPlan(babySteps, bestSize, byPowers, giantSteps, cost);
  }
}
