package org.wedgekit.economy.krusellsmith;

import java.util.ArrayList;
import java.util.List;
import org.ejml.simple.SimpleMatrix;

/**
 * Anderson's (1965) acceleration of a damped iteration x ← x + damping (g(x) − x): it steps from
 * the mix of recent points whose gaps g(x) − x come nearest to cancelling.
 */
final class Anderson {
  /** Saving answers so strongly to the forecast that a full step overshoots. */
  private static final double DAMPING = 0.3;

  private final List<SimpleMatrix> points = new ArrayList<>();
  private final List<SimpleMatrix> gaps = new ArrayList<>();

  /** The next point, after one and its image under g. */
  double[] next(double[] point, double[] image) {
    SimpleMatrix x = new SimpleMatrix(point);
    SimpleMatrix gap = new SimpleMatrix(image).minus(x);
    SimpleMatrix next = x.plus(DAMPING, gap);
    if (!points.isEmpty()) {
      SimpleMatrix gapChanges = new SimpleMatrix(point.length, points.size());
      SimpleMatrix stepChanges = new SimpleMatrix(point.length, points.size());
      for (int k = 0; k < points.size(); k++) {
        gapChanges.setColumn(k, gap.minus(gaps.get(k)));
        stepChanges.setColumn(k, next.minus(points.get(k).plus(DAMPING, gaps.get(k))));
      }
      next = next.minus(stepChanges.mult(gapChanges.pseudoInverse().mult(gap)));
    }
    points.add(x);
    gaps.add(gap);
    if (points.size() >= point.length) {
      points.remove(0);
      gaps.remove(0);
    }
    return next.getDDRM().getData();
  }
}
