package dev.takt.io.report.contention;

import dev.takt.contention.multiplebus.MultipleBusSolution;
import dev.takt.io.output.Document;
import dev.takt.io.output.Fields;
import dev.takt.io.output.Report;
import dev.takt.io.output.Style;
import dev.takt.io.output.Table;
import dev.takt.model.problem.Problem;
import java.util.List;

/** The multiple-bus model, with a row for each system. */
public record MultipleBusReport(List<MultipleBusSolution> solutions) implements Report {
  @Override
  public Document document() {
    return new Document("Multiple bus")
        .paragraph(
            "Times are in cycles. Bandwidth is the mean number of busy memories, and the queue is that of one memory.")
        .add(table());
  }

  @Override
  public Fields fields() {
    return new Fields().put("results", table());
  }

  @Override
  public Table<MultipleBusSolution> table() {
    return Table.of(solutions)
        .column("processors", "processors", Style.NUMBER, s -> s.system().processors())
        .column("memories", "memories", Style.NUMBER, s -> s.system().memories())
        .column("buses", "buses", Style.NUMBER, s -> s.system().buses())
        .column("think", "think", Style.NUMBER, s -> s.system().thinkCycles())
        .column("connection", "connection", Style.DECIMAL, s -> s.system().connectionCycles())
        .column(
            "connectionSecondMoment",
            "2nd moment",
            Style.DECIMAL,
            s -> s.system().connectionSecondMoment())
        .column("bandwidth", "bandwidth", Style.PRECISE, MultipleBusSolution::bandwidth)
        .column(
            "processorUtilisation",
            "processor use",
            Style.PERCENT,
            MultipleBusSolution::processorUtilisation)
        .column(
            "memoryUtilisation",
            "memory use",
            Style.PERCENT,
            MultipleBusSolution::memoryUtilisation)
        .column("busUtilisation", "bus use", Style.PERCENT, MultipleBusSolution::busUtilisation)
        .column("queueLength", "queue", Style.DECIMAL, MultipleBusSolution::queueLength)
        .column("wait", "wait", Style.DECIMAL, MultipleBusSolution::waitCycles);
  }

  @Override
  public List<Problem> notes() {
    return new RowWarnings<>("multiple-bus", solutions)
        .add(
            MultipleBusSolution::exceedsCapacity,
            "the bandwidth is above what the buses can carry, a known fault of the model near saturation; take the number of buses as the limit")
        .add(
            s -> s.system().buses() > s.system().concurrentAccesses(),
            "there are more buses than processors or memories, which the model does not cover; the spare ones carry nothing")
        .add(
            s ->
                s.system().processors() > 1
                    && s.system().memories() == 1
                    && s.system().connectionCycles() > 1,
            "with one memory the model counts each conflict twice, for the memory and for its bus, so it is rough")
        .add(
            s -> s.system().processors() == 1 && s.system().buses() < s.system().memories(),
            "a lone processor never waits; the model lets it compete with itself for a bus")
        .list();
  }
}
