package dev.takt.simulation;

import dev.takt.analysis.snapshot.InterconnectKind;
import dev.takt.analysis.snapshot.InterconnectSpec;
import dev.takt.analysis.snapshot.PlatformSpec;
import dev.takt.analysis.snapshot.ProcessorSpec;
import dev.takt.analysis.snapshot.Snapshot;
import dev.takt.model.IdlePorts;
import dev.takt.model.problem.Place;
import dev.takt.model.problem.Problem;
import java.util.ArrayList;
import java.util.List;

/**
 * Says what in a design its simulated hardware does not use, and what a user may not expect of it.
 */
final class HardwareNotes {
  private HardwareNotes() {}

  static List<Problem> of(Snapshot snapshot) {
    List<String> notes = new ArrayList<>();
    PlatformSpec platform = snapshot.platform();
    InterconnectSpec spec = platform.interconnect();
    boolean polled = spec.kind() == InterconnectKind.POLLED;
    boolean byPriority = spec.isPriorityArbiter();
    long priorities =
        platform.processors().stream().map(ProcessorSpec::priority).distinct().count();
    if (priorities > 1 && !byPriority && spec.kind() != InterconnectKind.CROSSBAR) {
      notes.add("only priority arbitration and the crossbar use the processors' priorities");
    }
    if (byPriority && priorities < platform.processorCount()) {
      notes.add("among processors of equal priority, the one of lowest number is served first");
    }
    if (polled && spec.idlePorts() == IdlePorts.POLLED && platform.processorCount() > 1) {
      notes.add(
          byPriority
              ? "a priority arbiter does not poll, so idle ports cost it nothing"
              : "a task waits while idle ports are polled, so even alone it takes longer than its cycles");
    }
    if (polled && platform.memories().size() > 1) {
      notes.add(
          "one controller serves the "
              + platform.memories().size()
              + " memories one access at a time; multiple-bus and crossbar let them work at once");
    }
    if (spec.kind() == InterconnectKind.TDM
        && (platform.processorCount() > 1 || spec.slotCycles() > 1)) {
      notes.add(
          "every access waits for its processor's slot, so even alone a task takes longer than its cycles");
    }
    if (snapshot.graph().tasks().stream().anyMatch(task -> task.priority() != 0)) {
      notes.add("only the simulation of a bus network uses the tasks' priorities");
    }
    Place file = snapshot.place().wholeFile();
    return notes.stream().map(note -> Problem.note(file, note)).toList();
  }
}
