package dev.takt.cli.options;

import dev.takt.analysis.Progress;
import dev.takt.analysis.allocation.SearchSettings;
import dev.takt.analysis.plan.Plan;
import dev.takt.analysis.plan.Planner;
import dev.takt.analysis.plan.Toolbox;
import dev.takt.analysis.snapshot.Snapshot;
import dev.takt.analysis.window.ContentionModel;
import dev.takt.cli.console.ConsoleProgress;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Which allocation to use. */
public final class PlanOptions {
  @Spec private CommandSpec command;

  @Option(
      names = "--allocation",
      paramLabel = "NAME",
      description =
          "given (the default if the file has one), greedy (the default otherwise), optimised, heft,"
              + " longest-first, round-robin, dynamic, or the name of an allocation in the file.")
  private @Nullable String allocation;

  @Mixin private StagesOption stages;

  @Mixin private SearchOptions search;

  /** The one {@code --seed} of a command, for the search and for a simulation. */
  public long seed() {
    return search.seed();
  }

  /** The plan that these options ask for. The model is for allocators that weigh contention. */
  public Plan plan(Snapshot snapshot, Toolbox toolbox, ContentionModel model) {
    return ConsoleProgress.follow(command, progress -> plan(snapshot, toolbox, model, progress));
  }

  /** The same, as a part of longer work. */
  public Plan plan(Snapshot snapshot, Toolbox toolbox, ContentionModel model, Progress progress) {
    var planner = new Planner(toolbox, search(progress), stages.count());
    return allocation == null
        ? planner.plan(snapshot, model)
        : planner.plan(snapshot, model, allocation);
  }

  /** For a command in which only the allocator could use the seed and the effort. */
  public void noteUnusedSearch(Plan plan) {
    search.noteIfUnused(List.of(plan));
  }

  /** For a command that uses the seed itself. */
  public void noteUnusedEffort(Plan plan) {
    search.noteIfUnused(List.of(plan), "--effort");
  }

  public SearchSettings search(Progress progress) {
    return search.settings(progress);
  }
}
