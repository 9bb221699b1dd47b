package dev.takt.model.values;

import dev.takt.model.Design;

/** Allocations and measurements that name no processor count mean the platform's. */
public final class ProcessorCounts {
  private ProcessorCounts() {}

  /** Writes the count into them, so that they keep their meaning when the platform changes. */
  public static void fix(Design design) {
    int count = Math.max(1, design.getPlatform().getProcessors().size());
    design.getAllocations().stream()
        .filter(a -> !a.isSetProcessors())
        .forEach(a -> a.setProcessors(count));
    design.getMeasurements().stream()
        .filter(m -> !m.isSetProcessors() && m.getAllocation() == null)
        .forEach(m -> m.setProcessors(count));
  }
}
