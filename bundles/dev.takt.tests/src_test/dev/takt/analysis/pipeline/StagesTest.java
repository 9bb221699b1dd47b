package dev.takt.analysis.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.takt.analysis.plan.Plan;
import dev.takt.analysis.plan.Planner;
import dev.takt.analysis.prediction.Prediction;
import dev.takt.analysis.prediction.Predictor;
import dev.takt.analysis.saving.SavedAllocations;
import dev.takt.analysis.snapshot.AllocationSpec;
import dev.takt.analysis.snapshot.Snapshot;
import dev.takt.analysis.snapshot.TaskGraph;
import dev.takt.analysis.snapshot.TaskSpec;
import dev.takt.analysis.window.ContentionModel;
import dev.takt.model.Design;
import dev.takt.model.Measurement;
import dev.takt.model.TaktFactory;
import dev.takt.model.problem.InputException;
import dev.takt.testing.Designs;
import dev.takt.testing.Plans;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StagesTest {
  private static final ContentionModel OBLIVIOUS = Plans.model("oblivious");

  private static Design chain(int processors, double... cycles) {
    Design design = Designs.empty(processors, "fixed:1");
    for (int task = 0; task < cycles.length; task++) {
      Designs.addTask(design, cycles[task], 0);
      if (task > 0) {
        Designs.addEdge(design, task - 1, task).setBytes(100);
      }
    }
    return design;
  }

  private static Plan plan(Design design, int stages, String allocation) {
    return new Planner(Plans.TOOLBOX, Plans.effort(0.01), OptionalInt.of(stages))
        .plan(Snapshot.of(design), OBLIVIOUS, allocation);
  }

  @ParameterizedTest
  @CsvSource({"1,400,1,0", "2,200,2,100", "3,200,2,100", "4,100,4,300", "99,100,4,300"})
  void aChainIsCutEvenlyWithNoStageToSpare(int allowed, double period, int stages, double bytes) {
    Prediction prediction =
        Predictor.predict(plan(chain(4, 100, 100, 100, 100), allowed, "greedy"), OBLIVIOUS);
    assertEquals(period, prediction.period());
    assertEquals(stages * period, prediction.latency());
    assertEquals(bytes, prediction.snapshot().graph().bufferBytes());
    assertEquals(stages < allowed, prediction.notes().toString().contains("fewer stages"));
  }

  /** The iteration bound of Reiter (1968): a loop's time over its delay. */
  @ParameterizedTest
  @CsvSource({"1,400", "2,200", "4,100"})
  void feedbackHoldsItsLoopTogether(int delay, double period) {
    Design design = chain(4, 100, 100, 100, 100);
    Designs.addEdge(design, 3, 0).setDelay(delay);
    assertEquals(period, plan(design, 8, "greedy").period(OBLIVIOUS));
  }

  @Test
  void ofEqualCutsTheOneWithTheSmallerBufferIsTaken() {
    for (int thin = 0; thin < 2; thin++) {
      Design design = chain(2, 100, 10, 100);
      design.getApplication().getEdges().get(thin).setBytes(4);
      assertEquals(4, plan(design, 2, "greedy").snapshot().graph().bufferBytes());
    }
  }

  @Test
  void retimingFindsTheShortestCriticalPath() {
    for (int seed = 0; seed < 60; seed++) {
      Design design = Designs.random(seed, 7, 1);
      var random = new SplittableRandom(seed);
      for (int loops = seed % 4; loops > 0; loops--) {
        Designs.addEdge(design, random.nextInt(7), random.nextInt(7))
            .setDelay(random.nextInt(1, 3));
      }
      TaskGraph graph = Snapshot.of(design).graph();
      double[] cycles = graph.tasks().stream().mapToDouble(TaskSpec::cycles).toArray();
      int stages = 2 + seed % 2;
      double shortest =
          IntStream.range(0, (int) Math.pow(stages, 7))
              .mapToObj(
                  code ->
                      IntStream.range(0, 7)
                          .mapToObj(task -> code / (int) Math.pow(stages, task) % stages)
                          .toList())
              .filter(
                  cut ->
                      graph.edges().stream()
                          .allMatch(e -> cut.get(e.to()) + e.delay() >= cut.get(e.from())))
              .mapToDouble(cut -> criticalPath(graph.withStages(cut)))
              .min()
              .orElseThrow();
      for (boolean late : new boolean[] {false, true}) {
        TaskGraph cut = graph.withStages(new Retiming(graph, cycles, late).cut(stages));
        assertEquals(shortest, criticalPath(cut), "seed " + seed);
        assertTrue(cut.stageCount() <= stages);
      }
    }
  }

  private static double criticalPath(TaskGraph graph) {
    return Arrays.stream(graph.levels(task -> graph.task(task).cycles())).max().orElseThrow();
  }

  @Test
  void stagesNeverLengthenThePeriodAndTheSearchStaysAhead() {
    for (int seed = 0; seed < 6; seed++) {
      Design design = Plans.awkward(seed, 12, 4);
      double optimised = plan(design, 3, "optimised").period(OBLIVIOUS);
      for (String allocator : List.of("greedy", "heft", "round-robin")) {
        double staged = plan(design, 3, allocator).period(OBLIVIOUS);
        assertTrue(staged <= plan(design, 1, allocator).period(OBLIVIOUS) + 1e-6);
        assertTrue(optimised <= staged + 1e-6);
      }
    }
  }

  @Test
  void aGivenAllocationKeepsItsListsAndLosesItsMeasurements() {
    Design design = chain(2, 100, 100);
    SavedAllocations.put(plan(design, 1, "round-robin"), design, "mine");
    Measurement measurement = TaktFactory.eINSTANCE.createMeasurement();
    measurement.setPeriod(200);
    design.getMeasurements().add(measurement);
    assertEquals(1, plan(design, 1, "mine").measurements().size());
    Plan staged = plan(design, 2, "mine");
    assertEquals(List.of(List.of(0), List.of(1)), staged.allocation().order());
    assertEquals(100, staged.period(OBLIVIOUS));
    assertEquals(List.of(), staged.measurements());
  }

  @Test
  void anOrderThatNeedsItsStagesIsNotSqueezedIntoFewer() {
    Design design = chain(1, 100, 100);
    design.getApplication().getTasks().get(1).setStage(1);
    SavedAllocations.put(
        new Plan(Snapshot.of(design), "", false, new AllocationSpec(List.of(List.of(1, 0)))),
        design,
        "mine");
    assertTrue(
        assertThrows(InputException.class, () -> plan(design, 1, "mine"))
            .getMessage()
            .contains("deadlocks in 1 stage"));
  }
}
