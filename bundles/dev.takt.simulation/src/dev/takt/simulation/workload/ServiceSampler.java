package dev.takt.simulation.workload;

import dev.takt.contention.numeric.ServiceTables;
import dev.takt.contention.service.ServiceTime;
import java.util.Arrays;
import java.util.function.ToLongFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Draws service times from a table, since a draw phase by phase costs more than all the rest. */
final class ServiceSampler {

  private static final int LARGEST_TABLE = 1 << 16;

  /** A tail of this probability is below the rounding of the table's own entries. */
  private static final double NEGLIGIBLE = 1e-12;

  private ServiceSampler() {}

  static ToLongFunction<RandomGenerator> of(ServiceTime service) {
    return ServiceTables.of(service, NEGLIGIBLE, LARGEST_TABLE)
        .map(ServiceSampler::of)
        .orElse(service::sample);
  }

  private static ToLongFunction<RandomGenerator> of(double[] probabilities) {
    int[] lengths =
        IntStream.range(1, probabilities.length)
            .filter(cycles -> probabilities[cycles] > 0)
            .toArray();
    var table =
        new AliasTable(
            Arrays.stream(lengths).mapToDouble(cycles -> probabilities[cycles]).toArray());
    return random -> lengths[table.draw(random)];
  }
}
