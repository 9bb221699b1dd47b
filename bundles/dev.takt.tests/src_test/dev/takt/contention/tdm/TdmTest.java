package dev.takt.contention.tdm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.takt.testing.Csv;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TdmTest {
  /** Table 2.2. */
  private static final JobPool MATRIX_PRODUCT = new JobPool(1024, 159432.486, 0, 34, 49.34, 18);

  private static final double[] MEASURED = {
    163309473, 82010795, 55066514, 41496157, 33378226, 28068356, 24217492
  };

  @Test
  void reproducesTable21AsCorrected() {
    Resource fast = Resource.withinRound(0.8, 5);
    Resource slow = Resource.withinRound(0.1, 100);
    assertEquals(4.041649, solve(fast).interferenceFactor(), 1e-6);
    assertEquals(0.950515, solve(fast).resources().get(0).dynamicRequestRate(), 1e-6);
    assertEquals(0.208244, solve(fast).resources().get(0).acceptance(), 1e-6);
    assertEquals(10.009879, solve(slow).interferenceFactor(), 1e-6);
    TdmSolution both = solve(fast, slow);
    assertEquals(10.014597, both.interferenceFactor(), 1e-6);
    assertEquals(0.117395, both.resources().get(0).dynamicRequestRate(), 1e-6);
    assertEquals(0.872620, both.resources().get(1).dynamicRequestRate(), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "SHARED, true, 163309473.0 82055137.6 54971038.9 41429493.8 33304965.8 27888942.8 24020633.7",
    "SHARED_SECTION, true, 163309473.0 82055143.0 54971046.1 41429501.9 33304974.6 27888951.9 24020643.2",
    "DETERMINISTIC, false, 163309473.0 81654827.6 54542867.8 40827578.8 32694005.7 27271623.6 23443961.1",
    "HYBRID, true, 163309473.0 82055187.0 55076838.2 41429643.3 33336852.5 27941986.5 24134032.9",
    "RENEWAL, false, 163389216.0 81694649.8 54463127.6 40847366.6 32677909.9 27231605.5 23341388.0",
    "RENEWAL_INTERFERENCE, true, 163389216.0 82095204.5 54997880.5 41449722.9 33321227.5 27902559.6 24032361.4"
  })
  void reproducesTables23To25AndTheHardware(
      RunTimeModel model, boolean interference, String column) {
    double[] printed = Csv.numbers(column);
    for (int p = 1; p <= printed.length; p++) {
      double rounds = model.rounds(MATRIX_PRODUCT, amp1(p));
      assertEquals(1, rounds / printed[p - 1], 4e-6, "processors: " + p);
      assertEquals(printed[0] / printed[p - 1], model.speedUp(MATRIX_PRODUCT, amp1(p)), 1e-4);
      if (interference) {
        assertEquals(1, rounds / MEASURED[p - 1], 0.01, "processors: " + p);
      }
    }
  }

  @Test
  void aLongCriticalSectionSetsThePace() {
    assertEquals(
        7 + (9 + 4) * 10,
        RunTimeModel.DETERMINISTIC.rounds(new JobPool(9, 20, 0, 7, 10, 1), amp1(4)));
  }

  @Test
  void modulesAreSoManyResources() {
    Resource[] modules = new Resource[256];
    Arrays.fill(modules, new Resource(0.9 / 256, 700, 3, 2, false));
    assertEquals(
        solve(modules).interferenceFactor(),
        EmerAnalysis.solve(new InterleavedMemory(0.9, 256, 700, 3, 2), List.of())
            .interferenceFactor(),
        1e-10);
  }

  @Test
  void solvesEquations28To212AsPrinted() {
    var random = new SplittableRandom(4);
    for (int trial = 0; trial < 200; trial++) {
      int p = 1 + random.nextInt(256);
      var memory =
          InterleavedMemory.withinRound(
              random.nextDouble(0.8), 1 + random.nextInt(64), random.nextDouble(1, p + 1));
      double n = random.nextDouble(1, 50);
      List<Resource> resources =
          List.of(
              Resource.criticalSection(
                  random.nextDouble(0.01), random.nextDouble(1, 50), random.nextDouble(1, 20), p),
              new Resource(random.nextDouble(0.01), n * p, n, random.nextDouble(1, 20), false));
      TdmSolution solution = EmerAnalysis.solve(memory, resources);
      double psi0 = memory.requestRate();
      double pa0 = solution.memory().acceptance();
      double rho = 1 - psi0 + psi0 / pa0;
      double steps = 1;
      for (int i = 0; i < 2; i++) {
        Resource r = resources.get(i);
        double pa = solution.resources().get(i).acceptance();
        double slowed = r.software() ? 1 - psi0 + psi0 / pa0 : 1;
        double inside = r.rounds() - 1 + (r.retryRounds() - 1) * (1 / pa - 1);
        rho += r.requestRate() * (1 / pa - 1 + inside * slowed);
        steps += r.software() ? r.requestRate() * inside : 0;
        double alpha = r.requestRate() / (pa * solution.interferenceFactor());
        assertEquals(
            1, pa * (1 + alpha * ((1 + (r.rounds() - 1) * slowed) * p - 1)), 1e-7, "eq. 2.12");
      }
      assertEquals(1, rho / solution.interferenceFactor(), 1e-9, "eq. 2.8 and 2.22");
      double alpha0 = psi0 * steps / (pa0 * rho);
      assertEquals(
          1,
          pa0 * (1 + alpha0 / memory.memories() * (memory.effectiveCycle() - 1)),
          1e-7,
          "eq. 2.11");
    }
  }

  @Test
  void everyAssignmentKeepsToYensCasesAndTheSearchFindsTheBest() {
    for (int s = 1; s <= 12; s++) {
      for (int c = 1; c <= s; c++) {
        double[] least = new double[s + 1];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (long set = 1; set < 1 << s; set++) {
          var assignment =
              new SlotAssignment(s, BitSet.valueOf(new long[] {set}).stream().boxed().toList());
          int p = assignment.processors();
          double cycle = assignment.effectiveCycle(c);
          assertEquals(byCounting(assignment, c), cycle, 1e-12);
          if (p >= s - 1 || c == s || s == 2 * c - 1) {
            assertEquals(
                p == s ? c : c == s ? p : p == s - 1 ? c - (c - 1.0) / p : (p + 1) / 2.0,
                cycle,
                1e-12);
          }
          least[p] = Math.min(least[p], cycle);
        }
        for (int p = 1; p <= s; p++) {
          double packed = SlotAssignment.packedEffectiveCycle(s, c, p);
          assertEquals(SlotAssignment.packed(s, p).effectiveCycle(c), packed, 1e-12);
          assertEquals(least[p], SlotSearch.best(s, c, p).effectiveCycle(c), 1e-12);
          if (p <= c && 2 * c > s) {
            assertEquals(least[p], packed, 1e-12, "Yen's theorem");
          }
        }
      }
    }
  }

  @Test
  void searchesLongRoundsAndCycles() {
    assertEquals(2.0, SlotSearch.best(12, 5, 5).effectiveCycle(5), 1e-12, "Figure 2.5");
    assertEquals(1, SlotSearch.best(256, 4, 64).effectiveCycle(4));
    var assignment = new SlotAssignment(7, List.of(0, 1, 4));
    assertEquals(byCounting(assignment, 18), assignment.effectiveCycle(18), 1e-12);
    assertEquals(3, assignment.rounds(18));
  }

  private static double byCounting(SlotAssignment assignment, int cycle) {
    int covered = 0;
    for (int slot : assignment.occupied()) {
      for (int later = 1; later < cycle; later++) {
        covered += assignment.occupied().contains((slot + later) % assignment.slots()) ? 1 : 0;
      }
    }
    return 1 + (double) covered / assignment.processors();
  }

  private static TdmSystem amp1(int processors) {
    return new TdmSystem(SlotAssignment.packed(9, processors), 64, 5, 0.7917, 1, List.of());
  }

  private static TdmSolution solve(Resource... resources) {
    return EmerAnalysis.solve(InterleavedMemory.withinRound(0, 1, 1), List.of(resources));
  }
}
