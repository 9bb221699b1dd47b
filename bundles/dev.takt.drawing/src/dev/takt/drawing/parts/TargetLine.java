package dev.takt.drawing.parts;

import dev.takt.analysis.snapshot.Snapshot;
import dev.takt.drawing.scene.Colour;
import dev.takt.drawing.scene.Stroke;

/** The target, as every chart marks it. */
public final class TargetLine {
  public static final Stroke STROKE = Stroke.solid(Colour.ALERT, 1.5).with(Stroke.Dash.DASHED);

  /** A target further off than this many periods would squeeze the chart into a corner. */
  private static final double MAX_PERIODS = 2;

  private TargetLine() {}

  /** Where an axis ends that holds the period, and the target too unless that is far off. */
  public static double axisEnd(Snapshot snapshot, double longestPeriod) {
    double target = snapshot.targetCycles().orElse(0);
    return target <= MAX_PERIODS * longestPeriod ? Math.max(longestPeriod, target) : longestPeriod;
  }
}
