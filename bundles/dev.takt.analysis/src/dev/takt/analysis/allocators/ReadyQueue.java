package dev.takt.analysis.allocators;

import java.util.Arrays;

/**
 * Tasks by rank: the highest first, and equals in file order. It is a binary heap that keeps each
 * rank beside its task, since a large graph has tens of thousands ready and looking ranks up would
 * miss the cache.
 */
final class ReadyQueue {
  private int[] tasks = new int[4];
  private double[] ranks = new double[4];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  /** Whether this queue has a task that goes before all of the other's. */
  boolean leads(ReadyQueue other) {
    return !isEmpty() && (other.isEmpty() || goesBefore(0, other.tasks[0], other.ranks[0]));
  }

  void add(int task, double rank) {
    if (size == tasks.length) {
      tasks = Arrays.copyOf(tasks, 2 * size);
      ranks = Arrays.copyOf(ranks, 2 * size);
    }
    int at = size++;
    for (; at > 0 && !goesBefore((at - 1) / 2, task, rank); at = (at - 1) / 2) {
      move((at - 1) / 2, at);
    }
    tasks[at] = task;
    ranks[at] = rank;
  }

  /** Takes out the first task. There must be one. */
  int remove() {
    int first = tasks[0];
    int last = --size;
    int at = 0;
    for (int child = 1; child < size; at = child, child = 2 * at + 1) {
      if (child + 1 < size && goesBefore(child + 1, tasks[child], ranks[child])) {
        child++;
      }
      if (!goesBefore(child, tasks[last], ranks[last])) {
        break;
      }
      move(child, at);
    }
    move(last, at);
    return first;
  }

  private boolean goesBefore(int at, int task, double rank) {
    return ranks[at] == rank ? tasks[at] < task : ranks[at] > rank;
  }

  private void move(int from, int to) {
    tasks[to] = tasks[from];
    ranks[to] = ranks[from];
  }
}
