package org.wedgekit.data;

import java.util.Optional;
import org.wedgekit.error.Location;

/**
 * The periods on which a model is estimated.
 *
 * @param frequency the model's; if absent, that of {@code first} or {@code last}, or of the data
 * @param first the first period; if absent, that of the data's first row
 * @param from a later period at which the sample starts, while periods are still counted from
 *     {@code first}
 * @param last the last period; if absent, that of the data's last row
 * @param firstObs Dynare's {@code first_obs}: where the sample starts among those periods, from 1
 * @param nobs Dynare's {@code nobs}: the number of periods, or 0 for all that remain
 * @param location the statement that asks for the sample, for messages
 */
public record SampleRange(
    Optional<Frequency> frequency,
    Optional<Period> first,
    Optional<Period> from,
    Optional<Period> last,
    int firstObs,
    int nobs,
    Location location) {

  /** Every period of the data. */
  public static SampleRange all(Location location) {
    return new SampleRange(
        Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), 1, 0, location);
  }

  /** So many periods, from an offset into this range. */
  public SampleRange window(int offset, int length) {
    return new SampleRange(frequency, first, from, last, firstObs + offset, length, location);
  }

  /** The date from which {@code firstObs} counts, if one is given. */
  public Optional<Period> start() {
    return from.or(this::first);
  }
}
