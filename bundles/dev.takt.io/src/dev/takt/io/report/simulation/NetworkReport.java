package dev.takt.io.report.simulation;

import dev.takt.analysis.results.Figures;
import dev.takt.analysis.snapshot.BusNetworkSpec;
import dev.takt.analysis.snapshot.MemorySpec;
import dev.takt.analysis.snapshot.ProcessorSpec;
import dev.takt.analysis.snapshot.Snapshot;
import dev.takt.io.output.Document;
import dev.takt.io.output.Fields;
import dev.takt.io.output.Report;
import dev.takt.io.output.Style;
import dev.takt.io.output.Table;
import dev.takt.io.report.facts.Measurements;
import dev.takt.model.problem.Problem;
import dev.takt.simulation.network.Cluster;
import dev.takt.simulation.network.Mailbox;
import dev.takt.simulation.network.NetworkSimulation;
import dev.takt.simulation.network.NetworkSystem;
import dev.takt.simulation.network.NetworkTaskTimes;
import java.util.List;
import java.util.Optional;

/** The simulation of a network of buses and bridges. */
public record NetworkReport(NetworkSimulation simulation) implements Report {
  @Override
  public Document document() {
    NetworkSystem system = simulation.system();
    Document document =
        NetworkFacts.describe(system, new Document(snapshot().name()))
            .fact(
                "Protocols",
                system.network().busProtocol()
                    + " for buses, "
                    + system.network().taskProtocol()
                    + " for tasks")
            .heading("Simulation");
    PeriodFacts.describe(snapshot(), simulation.replications(), document)
        .fact(
            "Processing power",
            Figures.fixed(simulation.processingPower(), 2)
                + " processors computing ("
                + Figures.percent(simulation.processingPowerShare())
                + "); "
                + Figures.fixed(simulation.sustainedPower(), 2)
                + " until the first is done")
        .fact(
            "System load",
            system.systemLoad().isPresent()
                ? Figures.fixed(system.systemLoad().getAsDouble(), 2)
                    + " (computing time over access time)"
                : "none, since no task accesses memory");
    Measurements.describe(system.plan(), "simulation", simulation.periods().mean(), document);
    PeriodFacts.targetVerdict(snapshot(), simulation.periods()).ifPresent(document::paragraph);
    document
        .heading("Processors")
        .add(processors())
        .heading("Buses")
        .add(buses())
        .heading("Memories")
        .add(memories())
        .heading("Clusters")
        .add(clusters());
    if (!system.mailboxes().isEmpty()) {
      document.heading("Mailboxes").add(mailboxes());
    }
    return document.heading("Tasks (mean cycles)").add(table());
  }

  @Override
  public Fields fields() {
    NetworkSystem system = simulation.system();
    return NetworkFacts.fields(system)
        .put("busProtocol", system.network().busProtocol())
        .put("taskProtocol", system.network().taskProtocol())
        .putAll(PeriodFacts.fields(snapshot(), simulation.replications()))
        .put("prediction", Optional.empty())
        .put("otherPredictions", List.of())
        .put("measurements", Measurements.table(system.plan(), simulation.periods().mean()))
        .put("processingPower", simulation.processingPower())
        .put("processingPowerShare", simulation.processingPowerShare())
        .put("sustainedPower", simulation.sustainedPower())
        .put("systemLoad", system.systemLoad())
        .put("tasks", table())
        .put("processorUtilisations", processors())
        .put("buses", buses())
        .put("memories", memories())
        .put("clusters", clusters())
        .put("mailboxes", mailboxes());
  }

  @Override
  public Table<NetworkTaskTimes> table() {
    return Table.of(simulation.tasks())
        .column("name", "task", Style.TEXT, t -> taskName(t.task()))
        .column("processor", "processor", Style.NUMBER, NetworkTaskTimes::processor)
        .data("stage", t -> snapshot().graph().stages().get(t.task()))
        .column("start", "start", Style.DECIMAL, NetworkTaskTimes::start)
        .column("end", "end", Style.DECIMAL, NetworkTaskTimes::end)
        .data("cycles", NetworkTaskTimes::cycles)
        .column("computing", "computing", Style.DECIMAL, NetworkTaskTimes::computing)
        .column("transferring", "transfers", Style.DECIMAL, NetworkTaskTimes::transferring)
        .column("wait", "bus wait", Style.DECIMAL, t -> t.busWait().mean())
        .data("waitHalfWidth", t -> t.busWait().halfWidth())
        .data("waitingShare", NetworkTaskTimes::waitingShare)
        .column("processorWait", "CPU wait", Style.DECIMAL, NetworkTaskTimes::processorWait)
        .column("messageWait", "message wait", Style.DECIMAL, NetworkTaskTimes::messageWait);
  }

  @Override
  public List<Problem> notes() {
    return simulation.notes();
  }

  private Table<Integer> processors() {
    List<ProcessorSpec> processors = snapshot().platform().processors();
    return Table.ofIndices(processors.size())
        .column("processor", "processor", Style.NUMBER, p -> p)
        .column("speed", "speed", Style.DECIMAL, p -> processors.get(p).speed())
        .column("utilisation", "computing", Style.PERCENT, simulation::processorUtilisation);
  }

  private Table<Integer> buses() {
    List<BusNetworkSpec.BusSpec> buses = simulation.system().network().buses();
    return Table.ofIndices(buses.size())
        .column("name", "bus", Style.TEXT, bus -> buses.get(bus).name())
        .column("bandwidth", "bytes a cycle", Style.NUMBER, bus -> buses.get(bus).bytesPerCycle())
        .column("utilisation", "utilisation", Style.PERCENT, simulation::busUtilisation);
  }

  private Table<Integer> memories() {
    List<MemorySpec> memories = snapshot().platform().memories();
    return Table.ofIndices(memories.size())
        .column("name", "memory", Style.TEXT, memory -> memories.get(memory).name())
        .column("utilisation", "utilisation", Style.PERCENT, simulation::memoryUtilisation);
  }

  private Table<Cluster> clusters() {
    return Table.of(simulation.system().clusters())
        .column("processor", "processor", Style.NUMBER, Cluster::processor)
        .column("distance", "distance", Style.NUMBER, Cluster::distance)
        .column("probability", "probability", Style.PRECISE, Cluster::probability)
        .column("memories", "memories", Style.TEXT, cluster -> memoryNames(cluster.memories()));
  }

  private Table<Mailbox> mailboxes() {
    return Table.of(simulation.system().mailboxes())
        .column("from", "from", Style.TEXT, box -> taskName(box.edge().from()))
        .column("to", "to", Style.TEXT, box -> taskName(box.edge().to()))
        .column("messages", "messages", Style.NUMBER, box -> box.edge().messages())
        .column("bytes", "bytes", Style.NUMBER, box -> box.edge().bytes())
        .column("distance", "distance", Style.NUMBER, Mailbox::distance)
        .column("memories", "in one of", Style.TEXT, box -> memoryNames(box.memories()));
  }

  private Snapshot snapshot() {
    return simulation.system().plan().snapshot();
  }

  private String taskName(int task) {
    return snapshot().graph().task(task).name();
  }

  private List<String> memoryNames(List<Integer> memories) {
    return memories.stream()
        .map(memory -> snapshot().platform().memories().get(memory).name())
        .toList();
  }
}
