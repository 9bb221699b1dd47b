package dev.takt.io.report.input;

import dev.takt.analysis.snapshot.Snapshot;
import dev.takt.io.output.Document;
import dev.takt.io.output.Fields;
import dev.takt.io.output.Report;
import dev.takt.io.output.Table;
import dev.takt.io.report.facts.PlanFacts;
import dev.takt.model.problem.Problem;
import dev.takt.model.values.Names;
import java.util.List;
import java.util.Optional;

/** The verdict on a design: its errors, warnings and notes. */
public record ValidationReport(String file, Optional<Snapshot> snapshot, List<Problem> notes)
    implements Report {

  public boolean isValid() {
    return notes.stream().noneMatch(Problem::isError);
  }

  @Override
  public Document document() {
    long errors = notes.stream().filter(Problem::isError).count();
    var document =
        new Document(
            file + (isValid() ? " is valid." : " has " + Names.count(errors, "error") + "."));
    snapshot.ifPresent(valid -> PlanFacts.describe(valid, document));
    return document;
  }

  @Override
  public Fields fields() {
    return new Fields().put("file", file).put("valid", isValid());
  }

  @Override
  public Table<Problem> table() {
    return notesTable();
  }
}
