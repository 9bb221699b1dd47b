package dev.takt.analysis.window;

import java.util.List;

/**
 * A stretch of the period in which the same tasks run. Times are in cycles. Only Takt implements
 * it.
 */
public interface Window {
  double start();

  double end();

  default double length() {
    return end() - start();
  }

  /** The running tasks, in the order of their processors. */
  List<Integer> tasks();

  /** The share of the window that each of {@link #tasks} spends waiting. */
  List<Double> waitingShares();
}
