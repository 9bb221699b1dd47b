package dev.takt.io.report.exploration;

import dev.takt.analysis.comparison.Comparison;
import dev.takt.analysis.comparison.Contender;
import dev.takt.analysis.comparison.Move;
import dev.takt.analysis.results.Figures;
import dev.takt.analysis.results.Gains;
import dev.takt.analysis.snapshot.Snapshot;
import dev.takt.analysis.snapshot.TaskGraph;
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

/** Allocations side by side. */
public record ComparisonReport(Comparison comparison) implements Report {
  @Override
  public Document document() {
    Snapshot snapshot = comparison.snapshot();
    Contender best = comparison.best();
    Document document =
        PlanFacts.describe(snapshot, new Document(snapshot.name()))
            .fact("Model", comparison.model().name() + " (" + best.prediction().hardware() + ")");
    Targets.describe(snapshot, document).heading("Allocations").add(table()).paragraph(verdict());
    best.prediction().targetVerdict().ifPresent(document::paragraph);
    if (comparison.contenders().stream()
        .anyMatch(c -> Gains.of(c.lowerBound(), best.lowerBound()) != 0)) {
      document.paragraph(
          "The rows differ in their stages or pins, so each has a bound of its own.");
    }

    List<Contender> moved =
        comparison.contenders().stream().filter(c -> !c.moves().isEmpty()).toList();
    if (!moved.isEmpty()) {
      document
          .heading("Tasks on other processors than in " + comparison.baseline().name())
          .add(
              Table.of(moved)
                  .column("allocation", "allocation", Style.TEXT, Contender::name)
                  .column(
                      "moves",
                      "task from>to",
                      Style.TEXT,
                      c ->
                          Names.list(
                              c.moves().stream()
                                  .map(move -> name(move) + " " + move.from() + ">" + move.to())
                                  .toList())));
    }
    return document.heading("The best: " + best.name()).add(OrderTables.of(best.plan()));
  }

  private String verdict() {
    Contender best = comparison.best();
    double gain = Gains.of(comparison.baseline().period(), best.period());
    String bound = "the lower bound of " + Figures.cycles(best.lowerBound()) + " cycles";
    return "The best is "
        + best.name()
        + ", with "
        + Figures.cycles(best.period())
        + " cycles"
        + (gain > 0
            ? ", " + Figures.percent(gain) + " more throughput than " + comparison.baseline().name()
            : "")
        + (best.aboveBound() == 0
            ? ". It is at " + bound + ", so no allocation is faster" + proviso(best) + "."
            : ". It is "
                + Figures.percent(Math.abs(best.aboveBound()))
                + (best.aboveBound() > 0 ? " above " : " below ")
                + bound
                + ".");
  }

  /** What a row's bound takes as settled. */
  private static String proviso(Contender row) {
    if (Gains.of(row.lowerBound(), row.prediction().bounds().lowerBound(row.prediction().model()))
        > 0) {
      return " with these pins";
    }
    return graph(row).edges().isEmpty() ? "" : " with these stages";
  }

  @Override
  public Fields fields() {
    Snapshot snapshot = comparison.snapshot();
    return PlanFacts.fields(snapshot)
        .put("processors", snapshot.platform().processorCount())
        .put("model", comparison.model().name())
        .put("target", snapshot.targetCycles())
        .put("meetsTarget", Targets.met(snapshot, comparison.best().period()))
        .put("baseline", comparison.baseline().name())
        .put("best", comparison.best().name())
        .put("cancelled", comparison.cancelled())
        .put(
            "results",
            table()
                .data(
                    "moves",
                    c ->
                        Table.of(c.moves())
                            .data("task", this::name)
                            .data("from", Move::from)
                            .data("to", Move::to))
                .data("order", c -> OrderTables.names(c.plan())));
  }

  @Override
  public Table<Contender> table() {
    boolean staged = comparison.contenders().stream().anyMatch(c -> graph(c).stageCount() > 1);
    Table<Contender> table =
        Table.of(comparison.contenders())
            .data("processors", c -> c.plan().allocation().processorCount())
            .column("allocation", "allocation", Style.TEXT, Contender::name)
            .data("given", c -> c.plan().given())
            .column("period", "period (cycles)", Style.DECIMAL, Contender::period)
            .data("lowerBound", Contender::lowerBound)
            .column("aboveBound", "above bound", Style.PERCENT, Contender::aboveBound)
            .column("balance", "balance", Style.PERCENT, Contender::balance)
            .data("wait", Contender::waitCycles)
            .column("waitingShare", "waiting", Style.PERCENT, Contender::waitingShare)
            .column(
                "stages",
                "stages",
                staged ? Style.NUMBER : Style.HIDDEN,
                c -> graph(c).stageCount())
            .column(
                "latency",
                "latency",
                staged ? Style.WHOLE : Style.HIDDEN,
                c -> c.prediction().latency())
            .column(
                "bufferBytes",
                "buffer bytes",
                staged ? Style.WHOLE : Style.HIDDEN,
                c -> graph(c).bufferBytes())
            .column("movedCount", "moved", Style.NUMBER, c -> c.moves().size())
            .data("moved", c -> c.moves().stream().map(this::name).toList());
    return Targets.addColumn(table, comparison.snapshot(), Contender::period);
  }

  @Override
  public List<Problem> notes() {
    return comparison.notes();
  }

  private static TaskGraph graph(Contender contender) {
    return contender.plan().snapshot().graph();
  }

  private String name(Move move) {
    return comparison.snapshot().graph().task(move.task()).name();
  }
}
