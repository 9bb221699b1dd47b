package dev.takt.analysis.snapshot;

import dev.takt.contention.service.MixedService;
import dev.takt.contention.service.ServiceTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The tasks' demands on a platform. A task keeps its accesses and its computing time from its
 * profile; a faster memory shortens only the first, and a faster processor only the second.
 */
public final class Demands {
  private final Snapshot snapshot;
  private final Spread[] spreadOfTask;

  public Demands(Snapshot snapshot) {
    this.snapshot = snapshot;
    List<ServiceTime> services =
        snapshot.platform().memories().stream().map(MemorySpec::service).toList();
    Map<List<Double>, Spread> spreads = new HashMap<>();
    spreadOfTask = new Spread[snapshot.graph().size()];
    Function<List<Double>, Spread> spread = weights -> Spread.of(weights, services);
    Arrays.setAll(
        spreadOfTask,
        task -> spreads.computeIfAbsent(snapshot.graph().task(task).memoryWeights(), spread));
  }

  private record Spread(List<Double> shares, ServiceTime service) {
    /** Weights for another number of memories say nothing about these, so the spread is even. */
    static Spread of(List<Double> weights, List<ServiceTime> services) {
      List<Double> used =
          weights.size() == services.size() ? weights : Collections.nCopies(services.size(), 1.0);
      double sum = used.stream().mapToDouble(w -> w).sum();
      return new Spread(
          used.stream().map(w -> w / sum).toList(),
          MixedService.of(services, used.stream().mapToDouble(w -> w).toArray()));
    }
  }

  /** On a processor of speed 1. */
  public Demand nominal(int task) {
    TaskSpec spec = snapshot.graph().task(task);
    Spread spread = spreadOfTask[task];
    // As a difference, so that the profiled time is kept to the last digit on the same memory.
    double cycles =
        spec.cycles() + spec.accesses() * (spread.service().mean() - spec.profiledServiceCycles());
    return new Demand(
        cycles, spec.computeCycles(), spec.accesses(), spread.service(), spread.shares());
  }

  public Demand on(int task, int processor) {
    return atSpeed(task, snapshot.platform().processors().get(processor).speed());
  }

  public Demand atSpeed(int task, double speed) {
    Demand demand = nominal(task);
    if (speed == 1) {
      return demand;
    }
    double compute = demand.computeCycles() / speed;
    return new Demand(
        compute + demand.memoryCycles(),
        compute,
        demand.accesses(),
        demand.service(),
        demand.memoryShares());
  }
}
