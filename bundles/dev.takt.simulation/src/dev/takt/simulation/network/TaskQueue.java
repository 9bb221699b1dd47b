package dev.takt.simulation.network;

import dev.takt.model.TaskProtocol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.random.RandomGenerator;

/** Tasks that wait for a processor, under a task-selection protocol (Bekmezci 1998, 4.12.2). */
final class TaskQueue {
  private record Entry(NetworkTask run, long rank, long ticket) {}

  private static final Comparator<Entry> HIGHEST_THEN_FIRST =
      (a, b) ->
          a.rank() != b.rank()
              ? Long.compare(b.rank(), a.rank())
              : Long.compare(a.ticket(), b.ticket());

  private final TaskProtocol protocol;
  private final RandomGenerator random;
  private final Queue<Entry> ranked = new PriorityQueue<>(HIGHEST_THEN_FIRST);
  private final List<NetworkTask> lottery = new ArrayList<>();
  private long tickets;

  TaskQueue(TaskProtocol protocol, RandomGenerator random) {
    this.protocol = protocol;
    this.random = random;
  }

  boolean isEmpty() {
    return ranked.isEmpty() && lottery.isEmpty();
  }

  void add(NetworkTask run) {
    switch (protocol) {
      case FIFO -> add(run, 0);
      case PRIORITY -> add(run, run.priority);
      case IMPORTANT_MESSAGE -> add(run, run.script.sendsSoon() ? 1 : 0);
      case RANDOM -> lottery.add(run);
    }
  }

  private void add(NetworkTask run, long rank) {
    ranked.add(new Entry(run, rank, tickets++));
  }

  NetworkTask take() {
    if (lottery.isEmpty()) {
      return ranked.remove().run();
    }
    int last = lottery.size() - 1;
    Collections.swap(lottery, random.nextInt(last + 1), last);
    return lottery.remove(last);
  }
}
