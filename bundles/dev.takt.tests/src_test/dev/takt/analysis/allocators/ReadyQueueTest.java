package dev.takt.analysis.allocators;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ReadyQueueTest {
  @Test
  void agreesWithTheLibrarysQueue() {
    var random = new SplittableRandom(1);
    double[] ranks = random.ints(3000, 0, 40).asDoubleStream().toArray();
    var expected =
        new PriorityQueue<>(
            Comparator.<Integer>comparingDouble(task -> -ranks[task]).thenComparing(task -> task));
    var queue = new ReadyQueue();
    for (int added = 0; added < ranks.length || !expected.isEmpty(); ) {
      if (added < ranks.length && (expected.isEmpty() || random.nextInt(3) > 0)) {
        int task = added++ * 7 % ranks.length;
        expected.add(task);
        queue.add(task, ranks[task]);
      } else {
        assertEquals(expected.remove(), queue.remove());
      }
      assertEquals(expected.isEmpty(), queue.isEmpty());
    }
  }
}
