package dev.takt.simulation.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.takt.model.BusProtocol;
import dev.takt.model.TaskProtocol;
import dev.takt.model.problem.InputException;
import dev.takt.testing.Networks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What must never deadlock, and the report of what does. */
class DeadlockTest {
  @TempDir Path folder;

  private static Networks crossed(String attributes, int capacity) {
    return Networks.fixed(attributes)
        .processors(2, "capacity='" + capacity + "'")
        .memory("m", 10)
        .bus("b", "", 0, 1, "m")
        .task("makeA", 0, 10, 0, 0)
        .task("makeB", 1, 10, 0, 0)
        .task("useB", 0, 10, 0, 1)
        .task("useA", 1, 10, 0, 1)
        .edge("makeA", "useA", "")
        .edge("makeB", "useB", "");
  }

  @Test
  void aDeadlockNamesWhoWaitsForWhom() throws IOException {
    NetworkSystem system =
        crossed("taskProtocol='priority' messagePlaces='inside'", 1).system(folder);
    String message =
        assertThrows(InputException.class, () -> Networks.simulate(system, 1)).getMessage();
    assertEquals(
        List.of(
            "  'makeA' waits for a place on processor 0, whose capacity of 1 is taken by 'useB'",
            "  'useB' waits for a message from 'makeB'",
            "  'makeB' waits for a place on processor 1, whose capacity of 1 is taken by 'useA'",
            "  'useA' waits for a message from 'makeA'"),
        String.valueOf(message).lines().filter(line -> line.startsWith(" ")).toList());
  }

  @ParameterizedTest
  @CsvSource({"priority, inside, 2", "fifo, inside, 1", "priority, ends, 1"})
  void eachCureThatItNamesWorks(String protocol, String places, int capacity) throws IOException {
    Networks design =
        crossed("taskProtocol='" + protocol + "' messagePlaces='" + places + "'", capacity);
    assertEquals(20, Networks.simulate(design.system(folder), 100).periods().shortest());
  }

  /** Paths cross in every direction here, so taking buses one by one would deadlock at once. */
  @ParameterizedTest
  @EnumSource(BusProtocol.class)
  void fortyProcessorsOnThirteenBusesFinishAndAccountForTheirTime(BusProtocol protocol)
      throws IOException {
    var random = new SplittableRandom(protocol.getValue());
    for (TaskProtocol tasks : TaskProtocol.VALUES) {
      String places = tasks == TaskProtocol.FIFO ? "inside" : "ends";
      Networks design =
          mesh(
              "busProtocol='%s' taskProtocol='%s' messagePlaces='%s'"
                  .formatted(protocol, tasks, places),
              random);
      NetworkSimulation result = Networks.simulate(design.system(folder), 1);
      double transfers = 0;
      for (NetworkTaskTimes t : result.tasks()) {
        assertEquals(
            t.end() - t.start(),
            t.computing()
                + t.transferring()
                + t.busWait().mean()
                + t.processorWait()
                + t.messageWait(),
            1e-6);
        transfers += t.transferring();
      }
      assertEquals(
          transfers / result.periods().mean(),
          IntStream.range(0, 13).mapToDouble(result::memoryUtilisation).sum(),
          1e-9);
      assertTrue(result.busUtilisation(result.busiestBus()) <= 1);
      assertTrue(IntStream.range(0, 40).allMatch(p -> result.processorUtilisation(p) <= 1));
    }
  }

  private static Networks mesh(String attributes, RandomGenerator random) {
    Networks design =
        new Networks("clusterProbabilities='0.3' " + attributes).processors(40, "capacity='2'");
    for (int b = 0; b < 13; b++) {
      Stream<Integer> processors = Stream.iterate(b, p -> p < 40, p -> p + 13);
      design
          .memory("m" + b, 10 + b)
          .bus("b" + b, "", Stream.concat(processors, Stream.of("m" + b)).toArray());
      for (int other = 0; other < b; other++) {
        if (other == b - 1 || random.nextBoolean()) {
          design.bridge("b" + b, "b" + other);
        }
      }
    }
    for (int t = 0; t < 120; t++) {
      design.task("t" + t, random.nextInt(40), 200, 10, random.nextInt(3));
      if (t > 0 && random.nextBoolean()) {
        design.edge(
            "t" + random.nextInt(t),
            "t" + t,
            "bytes='%s' messages='2'".formatted(random.nextInt(40)));
      }
    }
    return design;
  }
}
