package dev.takt.drawing.timeline;

import dev.takt.analysis.plan.Plan;
import dev.takt.analysis.snapshot.AllocationSpec;
import dev.takt.model.graph.Digraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;

/** A task lifted out of its allocation, and the places where it can be put back. */
final class LiftedTask {
  private final int task;
  private final List<List<Integer>> others;
  private final BitSet before;
  private final BitSet after;

  LiftedTask(Plan plan, int task) {
    this.task = task;
    others =
        plan.allocation().order().stream()
            .map(lane -> lane.stream().filter(t -> t != task).toList())
            .toList();
    Digraph waits = plan.snapshot().graph().precedenceWith(others);
    before = reach(task, waits::predecessors);
    after = reach(task, waits::successors);
  }

  List<Integer> others(int processor) {
    return others.get(processor);
  }

  /**
   * The nearest position that is after all that the task waits for and before all that wait for it.
   */
  int nearestSafe(int processor, int wanted) {
    List<Integer> lane = others(processor);
    int first = (int) lane.stream().filter(before::get).count();
    int last = lane.size() - (int) lane.stream().filter(after::get).count();
    return Math.max(first, Math.min(last, wanted));
  }

  AllocationSpec to(int processor, int position) {
    List<Integer> lane = new ArrayList<>(others(processor));
    lane.add(position, task);
    List<List<Integer>> order = new ArrayList<>(others);
    order.set(processor, lane);
    return new AllocationSpec(order);
  }

  private static BitSet reach(int start, IntFunction<int[]> neighbours) {
    var seen = new BitSet();
    Deque<Integer> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      for (int next : neighbours.apply(open.pop())) {
        if (!seen.get(next)) {
          seen.set(next);
          open.push(next);
        }
      }
    }
    return seen;
  }
}
