package dev.takt.io.report.facts;

import dev.takt.analysis.snapshot.Snapshot;
import dev.takt.io.output.Document;
import dev.takt.io.output.Style;
import dev.takt.io.output.Table;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** How the rows of a table stand to the design's target. */
public final class Targets {
  private Targets() {}

  /** Empty if the design has no target. */
  public static Optional<Boolean> met(Snapshot snapshot, double period) {
    return snapshot.targetCycles().stream().mapToObj(target -> period <= target).findFirst();
  }

  /** People see the column only if there is a target. */
  public static <R> Table<R> addColumn(
      Table<R> table, Snapshot snapshot, ToDoubleFunction<R> period) {
    Style style = snapshot.targetCycles().isPresent() ? Style.TEXT : Style.HIDDEN;
    return table.column(
        "meetsTarget", "meets target", style, row -> met(snapshot, period.applyAsDouble(row)));
  }

  public static Document describe(Snapshot snapshot, Document document) {
    snapshot
        .targetCycles()
        .ifPresent(target -> document.fact("Target", snapshot.platform().duration(target)));
    return document;
  }
}
