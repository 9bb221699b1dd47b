package dev.takt.io.report.input;

import dev.takt.io.output.Document;
import dev.takt.io.output.Fields;
import dev.takt.io.output.Report;
import dev.takt.io.output.Style;
import dev.takt.io.output.Table;
import dev.takt.model.problem.Problem;
import dev.takt.simulation.trace.TraceProfile;
import java.util.List;

/** The figures of traced tasks. Its CSV is a task table that can be merged into a design. */
public record TraceProfileReport(List<Traced> tasks, List<Problem> notes) implements Report {
  /** A task, named after the file of its trace. */
  public record Traced(String name, TraceProfile profile) {}

  @Override
  public Document document() {
    return new Document("Access traces").add(withGaps());
  }

  @Override
  public Fields fields() {
    return new Fields().put("tasks", withGaps());
  }

  @Override
  public Table<Traced> table() {
    return Table.of(tasks)
        .column("name", "name", Style.TEXT, Traced::name)
        .column("accesses", "accesses", Style.NUMBER, task -> task.profile().accesses())
        .column("gapCv", "gap_cv", Style.DECIMAL, task -> task.profile().gapCv());
  }

  private Table<Traced> withGaps() {
    return table()
        .column(
            "meanGap", "mean gap in cycles", Style.DECIMAL, task -> task.profile().meanGapCycles());
  }
}
