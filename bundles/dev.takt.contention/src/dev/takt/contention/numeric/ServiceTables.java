package dev.takt.contention.numeric;

import dev.takt.contention.service.ServiceTime;
import java.util.Arrays;
import java.util.Optional;

/** Service times as tables of probabilities, whose length is found by trying. */
public final class ServiceTables {
  private static final int SHORTEST = 64;

  private ServiceTables() {}

  /**
   * The probabilities of 0, 1, … cycles; empty if more than the tail lies beyond the limit.
   *
   * @param tail the probability that may be left out at the end
   */
  public static Optional<double[]> of(ServiceTime service, double tail, int maxCycles) {
    for (int cycles = SHORTEST; cycles <= maxCycles; cycles *= 4) {
      double[] probabilities =
          cycles < service.mean() ? new double[0] : service.probabilities(cycles);
      if (Arrays.stream(probabilities).sum() >= 1 - tail) {
        return Optional.of(probabilities);
      }
    }
    return Optional.empty();
  }
}
