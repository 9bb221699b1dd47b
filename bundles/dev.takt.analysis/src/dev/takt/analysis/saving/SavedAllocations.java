package dev.takt.analysis.saving;

import dev.takt.analysis.plan.Plan;
import dev.takt.analysis.plan.Toolbox;
import dev.takt.model.Allocation;
import dev.takt.model.Assignment;
import dev.takt.model.Design;
import dev.takt.model.TaktFactory;
import dev.takt.model.Task;
import dev.takt.model.values.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns plans into named allocations of the design that they were made from. */
public final class SavedAllocations {
  private SavedAllocations() {}

  /**
   * The plan as an element that refers to the design's tasks but is not yet in the design, so that
   * an editor can add it as one undoable step. It states its processor count, and each stage that
   * is not the task's own.
   */
  public static Allocation detached(Plan plan, Design design, String name) {
    List<Task> tasks = design.getApplication().getTasks();
    List<Integer> stages = plan.snapshot().graph().stages();
    List<Assignment> assignments = new ArrayList<>();
    for (int processor = 0; processor < plan.allocation().processorCount(); processor++) {
      for (int task : plan.allocation().order().get(processor)) {
        Assignment assignment = TaktFactory.eINSTANCE.createAssignment();
        assignment.setTask(tasks.get(task));
        assignment.setProcessor(processor);
        if (stages.get(task) != tasks.get(task).getStage()) {
          assignment.setStage(stages.get(task));
        }
        assignments.add(assignment);
      }
    }
    Allocation allocation = TaktFactory.eINSTANCE.createAllocation();
    allocation.setName(name);
    allocation.setProcessors(plan.allocation().processorCount());
    allocation.getAssignments().addAll(assignments);
    return allocation;
  }

  /**
   * Why an allocation cannot be saved under this name, with the cure; empty if it can.
   *
   * @param replace whether the user agreed to lose an allocation of the same name
   */
  public static Optional<String> objection(
      String name, Design design, Toolbox toolbox, boolean replace) {
    if (!Names.isUsable(name)) {
      return Optional.of("a name must be one line and not empty");
    }
    if (toolbox.allocator(name).isPresent()) {
      return Optional.of(
          Names.quote(name)
              + " is the name of an allocator, which it would hide; choose another, such as "
              + Names.quote("my-" + name));
    }
    Optional<Allocation> old = find(design, name);
    String taken = "the design already has an allocation " + Names.quote(name);
    if (old.isPresent()
        && design.getMeasurements().stream().anyMatch(m -> old.get().equals(m.getAllocation()))) {
      return Optional.of(taken + ", and a period was measured with it; choose another name");
    }
    return old.filter(allocation -> !replace).map(allocation -> taken + "; choose another name");
  }

  /** A name to propose for the plan, such as {@code optimised-3}, that the design does not use. */
  public static String freeName(Plan plan, Design design) {
    String stem = plan.allocationName() + "-" + plan.allocation().processorCount();
    String name = stem;
    for (int copy = 2; find(design, name).isPresent(); copy++) {
      name = stem + "-" + copy;
    }
    return name;
  }

  /** Adds the plan, in place of an allocation of that name. Ask for an {@link #objection} first. */
  public static void put(Plan plan, Design design, String name) {
    Allocation fresh = detached(plan, design, name);
    List<Allocation> all = design.getAllocations();
    find(design, name)
        .ifPresentOrElse(old -> all.set(all.indexOf(old), fresh), () -> all.add(fresh));
  }

  public static Optional<Allocation> find(Design design, String name) {
    return design.getAllocations().stream().filter(a -> name.equals(a.getName())).findFirst();
  }
}
