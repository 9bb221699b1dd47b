package dev.takt.contention.polling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.takt.contention.ConvergenceException;
import dev.takt.contention.ParameterException;
import dev.takt.contention.service.FixedService;
import dev.takt.contention.service.NegativeBinomialService;
import dev.takt.contention.service.ServiceTime;
import dev.takt.testing.Csv;
import dev.takt.testing.PaperAlgorithm;
import dev.takt.testing.Shared;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PollingTest {
  private static final ServiceTime PAPER = ServiceTime.parse("negbin:18:0.95");

  private static List<Port> ring(ServiceTime service, double... probabilities) {
    return Arrays.stream(probabilities).mapToObj(p -> new Port(p, service)).toList();
  }

  @Test
  void matchesTheReferenceValues() {
    for (var row : Shared.rows("reference/polling.csv")) {
      var ring =
          ring(
              ServiceTime.parse(row.get("service")), Csv.numbers(row.get("request_probabilities")));
      var discipline =
          row.get("arbitration").equals("exhaustive")
              ? Discipline.EXHAUSTIVE
              : Discipline.ROUND_ROBIN;
      double[] shares =
          row.get("model").equals("exact")
              ? ExactAnalysis.waitingShares(discipline, ring)
              : VacationAnalysis.waitingShares(discipline, ring);
      assertArrayEquals(Csv.numbers(row.get("waiting_shares")), shares, 1e-8, row.toString());
    }
  }

  @Test
  void vacationEqualsThePapersMatrices() {
    var random = new Random(2013);
    for (int trial = 0; trial < 25; trial++) {
      double[] alpha = random.doubles(2 + random.nextInt(3), 0.005, 0.6).toArray();
      int phases = 1 + random.nextInt(3);
      double probability = random.nextDouble(0.6, 1);
      var ring = ring(new NegativeBinomialService(phases, probability), alpha);
      assertArrayEquals(
          PaperAlgorithm.waitingShares(alpha, phases, probability),
          VacationAnalysis.waitingShares(Discipline.EXHAUSTIVE, ring),
          1e-8);
    }
  }

  @ParameterizedTest
  @EnumSource(Discipline.class)
  void portThatIsAloneNeverWaits(Discipline discipline) {
    for (double alpha : new double[] {0, 1e-9, 0.054, 0.5, 0.999}) {
      assertEquals(0, VacationAnalysis.waitingShares(discipline, ring(PAPER, alpha))[0], 1e-12);
      assertEquals(0, ExactAnalysis.waitingShares(discipline, ring(PAPER, alpha))[0], 1e-12);
    }
  }

  @ParameterizedTest
  @EnumSource(Discipline.class)
  void waitingIsProportionalToATinyRequestProbability(Discipline discipline) {
    double small = ExactAnalysis.waitingShares(discipline, ring(PAPER, 1e-6, 0.3))[0];
    double tiny = ExactAnalysis.waitingShares(discipline, ring(PAPER, 1e-9, 0.3))[0];
    assertEquals(1, small / tiny / 1000, 1e-3);
    small = VacationAnalysis.waitingShares(discipline, ring(PAPER, 1e-6, 0.3))[0];
    tiny = VacationAnalysis.waitingShares(discipline, ring(PAPER, 1e-9, 0.3))[0];
    assertEquals(1, small / tiny / 1000, 1e-3);
  }

  @ParameterizedTest
  @EnumSource(Discipline.class)
  void quietPortIsTheLimitOfARarelyAskingOne(Discipline discipline) {
    assertArrayEquals(
        ExactAnalysis.waitingShares(discipline, ring(PAPER, 0.05, 1e-13, 0.2, 1e-13)),
        ExactAnalysis.waitingShares(discipline, ring(PAPER, 0.05, 0, 0.2, 0)),
        1e-9);
    assertArrayEquals(
        VacationAnalysis.waitingShares(discipline, ring(PAPER, 0.05, 1e-13, 0.2, 1e-13)),
        VacationAnalysis.waitingShares(discipline, ring(PAPER, 0.05, 0, 0.2, 0)),
        1e-9);
  }

  @Test
  void saturatedRoundRobinSharesTheMemoryByServiceTime() {
    var ring =
        List.of(new Port(0.9999, new FixedService(10)), new Port(0.9999, new FixedService(30)));
    double[] expected = {0.75, 0.25};
    assertArrayEquals(expected, ExactAnalysis.waitingShares(Discipline.ROUND_ROBIN, ring), 1e-4);
    assertArrayEquals(expected, VacationAnalysis.waitingShares(Discipline.ROUND_ROBIN, ring), 1e-4);
  }

  @ParameterizedTest
  @EnumSource(Discipline.class)
  void settlesAtEveryLoad(Discipline discipline) {
    var random = new Random(7);
    for (int trial = 0; trial < 3000; trial++) {
      int size = 1 + random.nextInt(trial % 100 == 0 ? 256 : 8);
      double low = -random.nextDouble(0.1, 10);
      double[] alpha = random.doubles(size, low, low / 3).map(e -> Math.pow(10, e)).toArray();
      var ring = ring(new FixedService(1 + random.nextInt(60)), alpha);
      for (double share : VacationAnalysis.waitingShares(discipline, ring)) {
        assertTrue(share >= 0 && share < 1, ring::toString);
      }
      if (size <= 8) {
        for (double share : ExactAnalysis.waitingShares(discipline, ring)) {
          assertTrue(share >= 0 && share < 1, ring::toString);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Discipline.class)
  void aSolverRemembersNothingOfEarlierRings(Discipline discipline) {
    var random = new Random(3);
    var solver = VacationAnalysis.solver(discipline);
    for (int trial = 0; trial < 200; trial++) {
      var ring =
          ring(
              PAPER,
              random.doubles(1 + random.nextInt(9), -0.02, 0.1).map(p -> Math.max(0, p)).toArray());
      assertArrayEquals(VacationAnalysis.waitingShares(discipline, ring), solver.apply(ring));
    }
  }

  @Test
  void exactStopsAtTwentyPorts() {
    var port = new Port(0.5, PAPER);
    double[] shares =
        ExactAnalysis.waitingShares(Discipline.ROUND_ROBIN, Collections.nCopies(20, port));
    assertEquals(1 - (PAPER.mean() + 1) / (20 * PAPER.mean()), shares[0], 1e-9);
    var error =
        assertThrows(
            ParameterException.class,
            () ->
                ExactAnalysis.waitingShares(Discipline.ROUND_ROBIN, Collections.nCopies(21, port)));
    assertTrue(error.getMessage().contains("up to 20"));
  }

  @Test
  void unsettledIterationIsAnError() {
    var ring = ring(PAPER, 0.01, 0.01, 0.02);
    assertThrows(
        ConvergenceException.class,
        () -> VacationAnalysis.waitingShares(Discipline.EXHAUSTIVE, ring, 2));
    assertThrows(
        ConvergenceException.class,
        () -> ExactAnalysis.waitingShares(Discipline.EXHAUSTIVE, ring, 2));
  }
}
