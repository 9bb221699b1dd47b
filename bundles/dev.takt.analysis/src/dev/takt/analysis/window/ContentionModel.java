package dev.takt.analysis.window;

import dev.takt.analysis.snapshot.InterconnectKind;
import dev.takt.analysis.snapshot.PlatformSpec;
import dev.takt.analysis.snapshot.Snapshot;
import dev.takt.contention.ParameterException;
import java.util.List;
import java.util.Optional;

/**
 * A way to tell how much the tasks that run together stretch each other. To add one, implement this
 * and name the class to {@link java.util.ServiceLoader} or to the Eclipse extension point.
 */
public interface ContentionModel {
  /** As in {@code --model}. */
  String name();

  /** The hardware that it assumes for this platform, in a few words. */
  String hardware(PlatformSpec platform);

  /**
   * A new solver.
   *
   * @throws ParameterException if the model has no answer for this platform
   */
  WindowSolver solver(PlatformSpec platform);

  /** The kind of interconnect that it stands for; empty if it takes the design's as it is. */
  default Optional<InterconnectKind> interconnect() {
    return Optional.empty();
  }

  /** The kind of interconnect that it takes this platform to have. */
  default InterconnectKind interconnectOn(PlatformSpec platform) {
    return interconnect().orElse(platform.interconnect().kind());
  }

  /** Whether a task's accesses take the memory's time from others, so that it bounds the period. */
  default boolean sharesMemory() {
    return true;
  }

  /**
   * The work of solving a window of this many tasks, in units of about a nanosecond. Searches
   * budget with it, since a clock would make them unrepeatable.
   */
  default double windowCost(int running) {
    return 300.0 * running + 25.0 * running * running;
  }

  /** Whether waiting depends only on which tasks run together, and not on their processors. */
  default boolean isSymmetric() {
    return false;
  }

  /** What else it can tell about a period that it predicted. It is not called in a search. */
  default List<ModelFigure> figures(PlatformSpec platform, Timeline timeline) {
    return List.of();
  }

  /** What in the design it cannot use, one sentence each, so that nothing is silently ignored. */
  default List<String> caveats(Snapshot snapshot) {
    return List.of();
  }
}
