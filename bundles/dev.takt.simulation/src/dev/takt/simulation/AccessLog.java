package dev.takt.simulation;

import dev.takt.analysis.plan.Plan;
import dev.takt.analysis.window.TaskTiming;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Keeps the first accesses of a period, and counts the rest. */
public final class AccessLog implements Consumer<RecordedPeriod.Access> {
  private final List<RecordedPeriod.Access> kept = new ArrayList<>();
  private long leftOut;

  @Override
  public void accept(RecordedPeriod.Access access) {
    if (kept.size() < RecordedPeriod.MAX_ACCESSES) {
      kept.add(access);
    } else {
      leftOut++;
    }
  }

  /** The period that these accesses belong to. */
  public RecordedPeriod period(Plan plan, int number, double cycles, List<TaskTiming> tasks) {
    return new RecordedPeriod(plan, number, cycles, tasks, List.copyOf(kept), leftOut);
  }
}
