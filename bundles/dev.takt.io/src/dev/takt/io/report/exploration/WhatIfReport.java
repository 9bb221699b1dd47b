package dev.takt.io.report.exploration;

import dev.takt.analysis.prediction.Prediction;
import dev.takt.analysis.results.Figures;
import dev.takt.analysis.snapshot.Snapshot;
import dev.takt.analysis.whatif.Change;
import dev.takt.analysis.whatif.WhatIf;
import dev.takt.io.output.Document;
import dev.takt.io.output.Fields;
import dev.takt.io.output.Report;
import dev.takt.io.output.Style;
import dev.takt.io.output.Table;
import dev.takt.io.report.facts.PlanFacts;
import dev.takt.io.report.facts.Targets;
import dev.takt.model.problem.Problem;
import dev.takt.model.values.Names;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A ranking of changes.
 *
 * @param top how many changes to single tasks the text shows; JSON and CSV have all
 */
public record WhatIfReport(WhatIf whatIf, int top) implements Report {
  public static final int DEFAULT_TOP = 8;

  @Override
  public Document document() {
    Prediction baseline = whatIf.baseline();
    Document document =
        PlanFacts.describe(baseline.plan(), new Document(baseline.snapshot().name()))
            .fact("Model", baseline.model().name() + " (" + baseline.hardware() + ")")
            .fact("Period", baseline.snapshot().platform().duration(baseline.period()))
            .paragraph(baseline.limit().sentence());
    baseline.targetVerdict().ifPresent(document::paragraph);
    Set<Change> hidden =
        whatIf.changes().stream()
            .filter(change -> change.task().isPresent())
            .skip(top)
            .collect(Collectors.toSet());
    document
        .heading("Changes, each made alone, the best first")
        .add(table(whatIf.changes().stream().filter(change -> !hidden.contains(change)).toList()));
    if (!hidden.isEmpty()) {
      document.paragraph(
          "Not shown: "
              + Names.count(hidden.size(), "more change")
              + " to single tasks, at best "
              + Figures.signedPercent(hidden.stream().mapToDouble(whatIf::gain).max().orElse(0))
              + "; --top shows more.");
    }
    return document;
  }

  @Override
  public Fields fields() {
    Prediction baseline = whatIf.baseline();
    return PlanFacts.fields(baseline.plan())
        .put("model", baseline.model().name())
        .put("period", baseline.period())
        .put("target", baseline.snapshot().targetCycles())
        .put("meetsTarget", Targets.met(baseline.snapshot(), baseline.period()))
        .put("reduction", whatIf.reduction())
        .put("cancelled", whatIf.cancelled())
        .put("changes", table());
  }

  @Override
  public Table<Change> table() {
    return table(whatIf.changes());
  }

  @Override
  public List<Problem> notes() {
    return whatIf.notes();
  }

  private Table<Change> table(List<Change> changes) {
    Snapshot snapshot = whatIf.baseline().snapshot();
    Table<Change> table =
        Table.of(changes)
            .data("kind", Change::kind)
            .data(
                "task",
                change ->
                    change.task().stream()
                        .mapToObj(task -> snapshot.graph().task(task).name())
                        .findFirst())
            .column("description", "change", Style.TEXT, Change::description)
            .column("period", "period (cycles)", Style.DECIMAL, Change::period)
            .column("gain", "gain", Style.SIGNED_PERCENT, whatIf::gain);
    return Targets.addColumn(table, snapshot, Change::period);
  }
}
