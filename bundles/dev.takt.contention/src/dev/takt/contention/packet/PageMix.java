package dev.takt.contention.packet;

import dev.takt.contention.ParameterException;
import dev.takt.contention.numeric.Require;
import dev.takt.contention.numeric.ServiceTables;
import dev.takt.contention.service.ServiceTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;

/**
 * The sizes of the pages that packets ask for.
 *
 * @param times how long a memory takes for a page of each size
 * @param shares the part of the packets that ask for each size
 */
public record PageMix(List<Double> times, List<Double> shares) {
  private static final double NEGLIGIBLE = 1e-12;
  private static final double TAIL = 1e-9;

  /** More sizes than this cost time and change no digit that matters. */
  private static final int MAX_SIZES = 256;

  private static final int MAX_TABULATED_CYCLES = 1 << 20;

  public PageMix {
    if (times.size() != shares.size()) {
      throw new ParameterException(
          "each page time needs one page share, but there are "
              + times.size()
              + " times and "
              + shares.size()
              + " shares");
    }
    times.forEach(time -> Require.positive("a page time", time));
    times = List.copyOf(times);
    shares = Require.distribution("the page shares", shares);
  }

  /** Pages of one size. */
  public static PageMix fixed(double time) {
    return new PageMix(List.of(time), List.of(1.0));
  }

  /**
   * A size for each number of cycles that an access can take. In a wide distribution, neighbours
   * are joined at their mean.
   *
   * @throws ParameterException if the time varies and can exceed a million cycles
   */
  public static PageMix of(ServiceTime service) {
    if (service.standardDeviation() == 0) {
      return fixed(service.mean());
    }
    double[] chances =
        ServiceTables.of(service, TAIL, MAX_TABULATED_CYCLES)
            .orElseThrow(
                () ->
                    new ParameterException(
                        "this model takes a varying service time only up to "
                            + MAX_TABULATED_CYCLES
                            + " cycles"));
    long sizes = Arrays.stream(chances).filter(chance -> chance > NEGLIGIBLE).count();
    long joined = (sizes + MAX_SIZES - 1) / MAX_SIZES;
    List<Double> times = new ArrayList<>();
    List<Double> shares = new ArrayList<>();
    double share = 0;
    double work = 0;
    for (int cycles = 1, seen = 0; seen < sizes; cycles++) {
      if (chances[cycles] > NEGLIGIBLE) {
        share += chances[cycles];
        work += chances[cycles] * cycles;
        if (++seen % joined == 0 || seen == sizes) {
          times.add(work / share);
          shares.add(share);
          share = 0;
          work = 0;
        }
      }
    }
    return new PageMix(times, shares);
  }

  public double mean() {
    return average(time -> time);
  }

  public double secondMoment() {
    return average(time -> time * time);
  }

  /** The chance that no packet arrives during a service (q₀, eq. 3). */
  double noArrival(double rate) {
    return average(time -> Math.exp(-rate * time));
  }

  /** The chance that more than {@code count} packets arrive during a service. */
  double moreArrivalsThan(int count, double rate) {
    return average(time -> poissonAbove(count, rate * time));
  }

  /** The mean number of packets that arrive during a service after the first {@code count}. */
  double arrivalsBeyond(int count, double rate) {
    return average(
        time -> {
          double mean = rate * time;
          return Math.max(
              0, mean * poissonAbove(count - 1, mean) - count * poissonAbove(count, mean));
        });
  }

  private static double poissonAbove(int count, double mean) {
    return count < 0 ? 1 : Gamma.regularizedGammaP(count + 1, mean);
  }

  private double average(DoubleUnaryOperator ofTime) {
    double sum = 0;
    for (int i = 0; i < times.size(); i++) {
      sum += shares.get(i) * ofTime.applyAsDouble(times.get(i));
    }
    return sum;
  }
}
