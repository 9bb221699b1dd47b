package dev.takt.analysis.snapshot;

import java.util.Optional;

/**
 * A measured period, in cycles.
 *
 * @param allocation the name of the allocation that ran, if the design keeps it
 */
public record MeasurementSpec(
    double period, int processors, Optional<String> allocation, Optional<String> source) {
  /** The error of another period as a share of this one; above 0 if it is too long. */
  public double errorOf(double otherPeriod) {
    return otherPeriod / period - 1;
  }
}
