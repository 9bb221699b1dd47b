package dev.takt.analysis.allocators.search;

import dev.takt.analysis.window.ContentionModel;
import dev.takt.analysis.window.RunningTask;
import dev.takt.analysis.window.WindowSolver;
import dev.takt.contention.NoAnswerException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Remembers how fast the tasks of a window advance. Neighbouring allocations share most of their
 * windows, if at other times. A window is known by a 64-bit hash, the sum of its tasks' keys; two
 * windows with one hash could mislead the search, but not its result, which is predicted anew.
 */
final class WindowCache {
  /** Rates kept at most: a few megabytes for each chain. */
  private static final int MAX_RATES = 1 << 18;

  private static final int MAX_SLOTS = 1 << 15;

  /** The rates of the tasks of one window; a member is what {@link #member} makes of a task. */
  private static final class Entry {
    final long hash;
    final int[] members;
    final double[] rates;

    Entry(long hash, int size) {
      this.hash = hash;
      members = new int[size];
      rates = new double[size];
    }
  }

  private final SearchSpace space;
  private final WindowSolver solver;
  private final Entry[] slots;
  private final double[] rateByMember;
  private double work;

  WindowCache(SearchSpace space) {
    this.space = space;
    solver = space.model.solver(space.snapshot.platform());
    slots = new Entry[Integer.highestOneBit(Math.min(MAX_SLOTS, MAX_RATES / space.processors))];
    rateByMember = new double[Math.max(space.tasks, space.processors)];
  }

  /** In the nanoseconds of {@link ContentionModel#windowCost}. */
  double work() {
    return work;
  }

  /** What a running task adds to a window's hash: the finaliser of SplitMix64. */
  long key(int task, int processor) {
    long z =
        (1 + space.kinds[task] + (space.interchangeable ? 0 : (long) processor << 32))
            * 0x9e3779b97f4a7c15L;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  /**
   * Makes a window the one that {@link #rate} answers for.
   *
   * @param running by processor: its task, or {@link SearchSpace#NONE}
   */
  void select(long hash, int[] running) {
    int slot = (int) hash & (slots.length - 1);
    Entry entry = slots[slot];
    if (entry == null || entry.hash != hash) {
      entry = solve(hash, running);
      slots[slot] = entry;
    }
    for (int i = 0; i < entry.members.length; i++) {
      rateByMember[entry.members[i]] = entry.rates[i];
    }
  }

  /** The share of the selected window in which the task advances. */
  double rate(int task, int processor) {
    return rateByMember[member(task, processor)];
  }

  private int member(int task, int processor) {
    return space.interchangeable ? space.kinds[task] : processor;
  }

  /** Where the model has no answer, no task advances, and the candidate never ends. */
  private Entry solve(long hash, int[] running) {
    List<RunningTask> tasks = new ArrayList<>(running.length);
    for (int processor = 0; processor < running.length; processor++) {
      if (running[processor] != SearchSpace.NONE) {
        tasks.add(
            new RunningTask(
                running[processor], processor, space.demands.on(running[processor], processor)));
      }
    }
    work += space.model.windowCost(tasks.size());
    var entry = new Entry(hash, tasks.size());
    Arrays.setAll(entry.members, i -> member(tasks.get(i).task(), tasks.get(i).processor()));
    try {
      double[] shares = solver.waitingShares(tasks);
      Arrays.setAll(entry.rates, i -> 1 - shares[i]);
    } catch (NoAnswerException e) {
      Arrays.fill(entry.rates, 0);
    }
    return entry;
  }
}
