package dev.takt.io.report.contention;

import dev.takt.analysis.models.PollingModel;
import dev.takt.analysis.results.Figures;
import dev.takt.contention.polling.Port;
import dev.takt.contention.service.ServiceTime;
import dev.takt.io.output.Document;
import dev.takt.io.output.Fields;
import dev.takt.io.output.Report;
import dev.takt.io.output.Style;
import dev.takt.io.output.Table;
import dev.takt.model.Arbitration;
import java.util.List;

/** The waiting shares of one polling ring. */
public record PollingReport(
    PollingModel model, Arbitration arbitration, List<Port> ring, List<Double> waitingShares)
    implements Report {

  @Override
  public Document document() {
    ServiceTime service = ring.get(0).service();
    return new Document("Polled memory")
        .fact("Model", model.toString())
        .fact("Arbitration", arbitration.toString())
        .fact("Service", service + " (" + Figures.cycles(service.mean()) + " cycles an access)")
        .add(table());
  }

  @Override
  public Fields fields() {
    return new Fields()
        .put("model", model)
        .put("arbitration", arbitration)
        .put("service", ring.get(0).service())
        .put("requestProbabilities", ring.stream().map(Port::requestProbability).toList())
        .put("waitingShares", waitingShares);
  }

  @Override
  public Table<Integer> table() {
    return Table.ofIndices(ring.size())
        .column("processor", "processor", Style.NUMBER, p -> p)
        .column(
            "requestProbability",
            "request probability",
            Style.NUMBER,
            p -> ring.get(p).requestProbability())
        .column("waitingShare", "waiting share", Style.PRECISE, waitingShares::get)
        .column("stretch", "stretch", Style.PRECISE, p -> 1 / (1 - waitingShares.get(p)));
  }
}
