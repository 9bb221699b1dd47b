package dev.takt.io.read;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.takt.analysis.snapshot.FpgaSpec;
import dev.takt.analysis.snapshot.Snapshot;
import dev.takt.analysis.snapshot.TaskSpec;
import dev.takt.io.read.options.ReadOption;
import dev.takt.io.read.options.ReadOptions;
import dev.takt.model.Design;
import dev.takt.model.file.DesignFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is kept when tasks and hardware from different files meet. */
class HardwareMergeTest {
  private static final String DESIGN =
      """
      <takt:design xmlns:takt="urn:takt:design" version="1">
        <platform>
          <processor/>
          <memory name="sram" service="fixed:2"/><memory name="dram" service="fixed:30"/>
          <crossbar portLuts="150" portFlipFlops="70"/>
        </platform>
        <application>
          <task name="near" cycles="1000" accesses="100"><memoryUse memory="sram"/></task>
          <task name="far" cycles="4000" accesses="100"><memoryUse memory="dram"/></task>
          <task name="both" cycles="2500" requestProbability="0.1"/>
        </application>
      </takt:design>
      """;

  private static Snapshot merged(String hardware, String service) {
    Design design = DesignFile.parse(DESIGN, "d.takt");
    DesignMerge.merge(
        design,
        Path.of("examples/import", hardware),
        ReadOptions.NONE.with(ReadOption.SERVICE, service),
        false);
    return Snapshot.of(design);
  }

  @ParameterizedTest
  @CsvSource({"two-cores.mhs,", "two-cores.mhs,fixed:7", "two-cores.hwh,"})
  void tasksMeasuredOnUnlikeMemoriesKeepTheirComputingAndAccesses(String hardware, String service) {
    List<TaskSpec> tasks = merged(hardware, service).graph().tasks();
    assertArrayEquals(
        new double[] {800, 1000, 900},
        tasks.stream().mapToDouble(TaskSpec::computeCycles).toArray(),
        1e-9);
    assertArrayEquals(
        new double[] {100, 100, 100},
        tasks.stream().mapToDouble(TaskSpec::accesses).toArray(),
        1e-9);
  }

  @Test
  void addedTasksKeepTheMemoriesThatTheDesignHasToo() {
    Design design =
        DesignFile.parse(DESIGN.replace("dram", "flash").replaceAll("<task .*", ""), "d.takt");
    MergeResult result =
        DesignMerge.merge(
            design, DESIGN.getBytes(StandardCharsets.UTF_8), "s.takt", ReadOptions.NONE, true);
    List<TaskSpec> tasks = Snapshot.of(design).graph().tasks();
    assertEquals(List.of(1.0, 0.0), tasks.get(0).memoryWeights());
    assertEquals(1000, tasks.get(1).computeCycles());
    Imports.assertMentions(result.notes(), "the design has no memory dram");
  }

  @Test
  void theCostOfAPortStays() {
    FpgaSpec fpga = merged("two-cores.mhs", null).platform().fpga();
    assertEquals(
        List.of(OptionalInt.of(150), OptionalInt.of(70)),
        List.of(fpga.portLuts(), fpga.portFlipFlops()));
  }
}
