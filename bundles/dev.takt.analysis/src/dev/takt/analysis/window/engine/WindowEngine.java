package dev.takt.analysis.window.engine;

import dev.takt.analysis.snapshot.AllocationSpec;
import dev.takt.analysis.snapshot.Demands;
import dev.takt.analysis.snapshot.TaskGraph;
import dev.takt.analysis.window.RunningTask;
import dev.takt.analysis.window.TaskTiming;
import dev.takt.analysis.window.Timeline;
import dev.takt.analysis.window.WindowSolver;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Runs an allocation for one period. A task starts once its predecessors and the task before it on
 * its processor have ended.
 */
public final class WindowEngine {
  private WindowEngine() {}

  /**
   * The period of an allocation.
   *
   * @throws IllegalArgumentException if it misses or repeats a task, or deadlocks
   */
  public static Timeline run(
      TaskGraph graph, Demands demands, AllocationSpec allocation, WindowSolver solver) {
    int[] missing = graph.precedence().predecessorCounts();
    int[] nextOnProcessor = chain(allocation, missing);
    int[] processors = allocation.processorOfTask();
    // Each window ends a task.
    var windows = new WindowLog(graph.size());
    var clock = new WindowClock(solver, windows);
    IntConsumer startIfReady =
        task -> {
          if (missing[task] == 0) {
            clock.start(
                new RunningTask(task, processors[task], demands.on(task, processors[task])));
          }
        };
    IntConsumer release =
        task -> {
          missing[task]--;
          startIfReady.accept(task);
        };
    IntStream.range(0, graph.size()).forEach(startIfReady);
    TaskTiming[] timings = new TaskTiming[graph.size()];
    while (!clock.isIdle()) {
      for (TaskTiming ended : clock.advance()) {
        timings[ended.task()] = ended;
        for (int successor : graph.precedence().successors(ended.task())) {
          release.accept(successor);
        }
        if (nextOnProcessor[ended.task()] >= 0) {
          release.accept(nextOnProcessor[ended.task()]);
        }
      }
    }
    if (Arrays.asList(timings).contains(null)) {
      throw new IllegalArgumentException("the allocation deadlocks");
    }
    return new Timeline(List.of(timings), windows, clock.now());
  }

  /** Makes each task wait for the one before it on its processor; returns the one after, or −1. */
  private static int[] chain(AllocationSpec allocation, int[] missing) {
    int[] next = new int[missing.length];
    var placed = new BitSet();
    int count = 0;
    for (List<Integer> tasks : allocation.order()) {
      for (int i = 0; i < tasks.size(); i++, count++) {
        int task = tasks.get(i);
        if (task >= 0 && task < missing.length) {
          placed.set(task);
          next[task] = i + 1 < tasks.size() ? tasks.get(i + 1) : -1;
          missing[task] += i > 0 ? 1 : 0;
        }
      }
    }
    if (count != missing.length || placed.cardinality() != count) {
      throw new IllegalArgumentException("the allocation must hold every task once");
    }
    return next;
  }
}
