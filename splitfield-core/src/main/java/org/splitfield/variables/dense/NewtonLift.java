package org.splitfield.variables.dense;

import java.util.ArrayList;
import java.util.List;
import org.splitfield.arithmetic.HenselLift;
import org.splitfield.field.series.SeriesPrecisions;
import org.splitfield.field.series.SeriesRing;
import org.splitfield.ring.FieldRing;
import org.splitfield.variables.scalar.Field;

/**
 * Lifts by doubling the precision, in quasi-linear time, for a high degree in y.
 *
 * @param <P> the representation of a polynomial in one variable
 */
final class NewtonLift<P> implements Lift {
  /** Past these heights, {@link LinearLift} takes longer. */
  private static final int SCHOOLBOOK_HEIGHT = 192;

  private static final int LAZY_HEIGHT = 1024;
  private static final int TRANSFORMED_HEIGHT = 4096;

  private final Field<P> field;
  private final Taylor<P> f;
  private final int count;
  private final SeriesPrecisions<P> precisions;
  private final HenselLift<P> lift;

  /** Takes factors as {@link Lift} has them, of an image that {@link #suits}. */
  NewtonLift(Field<P> field, Taylor<P> f, List<P> factors) {
    FieldRing<P> ring = field.ring();
    this.field = field;
    this.f = f;
    count = factors.size();
    precisions = new SeriesPrecisions<>(ring);
    List<P> monic = factors.stream().filter(g -> ring.degree(g) > 0).map(ring::monic).toList();
    lift = HenselLift.start(ring, monic, factor -> factor, precisions, this::monic);
  }

  /** Tells whether this lift is the faster, and can start, which needs no repeated factor. */
  static <P> boolean suits(Field<P> field, P image, int height) {
    FieldRing<P> ring = field.ring();
    int untransformed = field.sumsLazily() ? LAZY_HEIGHT : SCHOOLBOOK_HEIGHT;
    boolean transformed = ring.degree(image) >= LinearLift.TRANSFORMED;
    return height > (transformed ? TRANSFORMED_HEIGHT : untransformed)
        && ring.degree(ring.gcd(image, ring.derivative(image))) == 0;
  }

  private P monic(int precision) {
    Grid grid = f.upTo(precision);
    SeriesRing<P> ring = precisions.ring(precision);
    Grid low = new Grid(grid.cells(), grid.width(), Math.min(precision, grid.height()));
    return ring.monic(ring.of(grid.width(), i -> low.column(field, i)));
  }

  @Override
  public List<Grid> factors(int precision) {
    Grid target = f.upTo(precision);
    lift.liftTo(precision);
    SeriesRing<P> ring = precisions.ring(precision);
    List<P> lifted = lift.factors();
    List<Grid> factors = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      P factor =
          k < lifted.size()
              ? precisions.convert(lifted.get(k), lift.precision(), precision)
              : ring.one();
      if (k == count - 1) {
        factor = ring.scale(factor, ring.of(1, i -> target.column(field, target.width() - 1)));
      }
      Grid grid = Grid.zero(ring.degree(factor) + 1, precision);
      for (int i = 0; i < grid.width(); i++) {
        grid.setColumn(field, i, ring.coefficient(factor, i));
      }
      factors.add(grid);
    }
    return factors;
  }
}
