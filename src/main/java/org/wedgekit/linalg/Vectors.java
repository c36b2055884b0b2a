package org.wedgekit.linalg;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Arithmetic on arrays. Of two, the second is at least as long as the first. */
public final class Vectors {
  private Vectors() {}

  /** A new array, with each entry a function of its index. */
  public static double[] of(int length, IntToDoubleFunction entry) {
    double[] a = new double[length];
    Arrays.setAll(a, entry);
    return a;
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** The largest absolute entry; zero if there is none. */
  public static double peak(double[] a) {
    double peak = 0;
    for (double entry : a) {
      peak = Math.max(peak, Math.abs(entry));
    }
    return peak;
  }

  /** Adds {@code factor * b} to {@code a}, in place. */
  public static void addTo(double[] a, double factor, double[] b) {
    for (int i = 0; i < a.length; i++) {
      a[i] += factor * b[i];
    }
  }

  /** {@code a + factor * b}, in a new array. */
  public static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = a.clone();
    addTo(sum, factor, b);
    return sum;
  }

  /** {@code factor * a}, in a new array. */
  public static double[] times(double factor, double[] a) {
    return plus(new double[a.length], factor, a);
  }

  /** {@code ln(exp(a) + exp(b))}, for finite arguments of any size. */
  public static double logSum(double a, double b) {
    return Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));
  }

  /** The quantile of sorted values, interpolated as NumPy and R do by default. */
  public static double quantile(double[] sorted, double probability) {
    double place = probability * (sorted.length - 1);
    int below = (int) place;
    int above = Math.min(below + 1, sorted.length - 1);
    return sorted[below] + (place - below) * (sorted[above] - sorted[below]);
  }
}
