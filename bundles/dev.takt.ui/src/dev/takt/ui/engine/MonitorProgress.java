package dev.takt.ui.engine;

import dev.takt.analysis.Progress;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.IProgressMonitor;

/** Shows the engine's progress on an Eclipse monitor. */
public final class MonitorProgress implements Progress {
  private static final int STEPS = 1000;

  private final IProgressMonitor monitor;
  private final BooleanSupplier obsolete;
  private int shown;

  public MonitorProgress(IProgressMonitor monitor, BooleanSupplier obsolete) {
    this.monitor = monitor;
    this.obsolete = obsolete;
    monitor.beginTask("", STEPS);
  }

  /** Progress that only the monitor cancels. */
  public static Progress of(IProgressMonitor monitor) {
    return new MonitorProgress(monitor, () -> false);
  }

  @Override
  public synchronized void report(double fraction, String status) {
    int steps = (int) (fraction * STEPS);
    monitor.subTask(status);
    if (steps > shown) {
      monitor.worked(steps - shown);
      shown = steps;
    }
  }

  @Override
  public boolean isCancelled() {
    return monitor.isCanceled() || obsolete.getAsBoolean();
  }
}
