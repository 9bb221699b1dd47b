package dev.takt.analysis.allocators.search;

import dev.takt.analysis.snapshot.AllocationSpec;
import java.util.List;
import java.util.Optional;

/**
 * An allocation as one sequence of all tasks, which each processor follows for its own. The
 * sequence has every task after its predecessors, so a candidate cannot deadlock.
 */
final class Candidate {
  final int[] sequence;

  /** By task. */
  final int[] processors;

  Candidate(int tasks) {
    sequence = new int[tasks];
    processors = new int[tasks];
  }

  /** Empty if the allocation deadlocks. */
  static Optional<Candidate> of(SearchSpace space, List<List<Integer>> order) {
    var candidate = new Candidate(space.tasks);
    for (int processor = 0; processor < order.size(); processor++) {
      for (int task : order.get(processor)) {
        candidate.processors[task] = processor;
      }
    }
    int[] sequence = space.snapshot.graph().precedenceWith(order).topologicalOrder();
    System.arraycopy(sequence, 0, candidate.sequence, 0, sequence.length);
    return sequence.length == space.tasks ? Optional.of(candidate) : Optional.empty();
  }

  void copyFrom(Candidate other) {
    System.arraycopy(other.sequence, 0, sequence, 0, sequence.length);
    System.arraycopy(other.processors, 0, processors, 0, processors.length);
  }

  Candidate copy() {
    var copy = new Candidate(sequence.length);
    copy.copyFrom(this);
    return copy;
  }

  AllocationSpec toAllocation(int processorCount) {
    return AllocationSpec.of(processorCount, sequence, task -> processors[task]);
  }
}
