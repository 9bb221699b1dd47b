package dev.takt.io.report.prediction;

import dev.takt.analysis.allocation.Bounds;
import dev.takt.analysis.prediction.Limit;
import dev.takt.analysis.prediction.Prediction;
import dev.takt.analysis.prediction.ProcessorLoad;
import dev.takt.analysis.results.Figures;
import dev.takt.analysis.snapshot.PlatformSpec;
import dev.takt.analysis.window.TaskTiming;
import dev.takt.io.output.Document;
import dev.takt.io.output.Fields;
import dev.takt.io.output.Report;
import dev.takt.io.output.Style;
import dev.takt.io.output.Table;
import dev.takt.io.report.facts.Measurements;
import dev.takt.io.report.facts.PlanFacts;
import dev.takt.io.report.facts.Targets;
import dev.takt.io.report.facts.TaskTableExport;
import dev.takt.model.problem.Problem;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A prediction.
 *
 * @param explain whether the text shows the windows, which JSON always has
 */
public record PredictionReport(Prediction prediction, boolean explain) implements Report {

  @Override
  public Document document() {
    Document document = summary(new Document(prediction.snapshot().name()));
    return details(document);
  }

  /** The headline figures, and what they mean. */
  Document summary(Document document) {
    PlatformSpec platform = prediction.snapshot().platform();
    PlanFacts.describe(prediction.plan(), document)
        .fact("Model", prediction.model().name() + " (" + prediction.hardware() + ")")
        .heading("Prediction")
        .fact("Period", platform.duration(prediction.period()))
        .fact("Throughput", Figures.rate(prediction.throughputPerSecond()))
        .fact("Latency", platform.duration(prediction.latency()))
        .fact("Speed-up", Figures.fixed(prediction.speedUp(), 2) + " over one processor")
        .fact("Memory utilisation", Figures.percent(prediction.memoryUtilisation()));
    prediction.figures().forEach(figure -> document.fact(figure.label(), figure.text()));
    double buffers = prediction.snapshot().graph().bufferBytes();
    if (buffers > 0) {
      document.fact("Buffers", Figures.fixed(buffers, 0) + " bytes, for stages and delays");
    }
    Measurements.describe(prediction.plan(), "prediction", prediction.period(), document);
    document.paragraph(prediction.limit().sentence());
    prediction.targetVerdict().ifPresent(document::paragraph);
    return document;
  }

  /** The processors, the tasks and, if asked for, the windows. */
  Document details(Document document) {
    document.heading("Processors (cycles)").add(loads()).heading("Tasks (cycles)").add(tasks());
    return explain ? new WindowTables(prediction).explain(document) : document;
  }

  @Override
  public Fields fields() {
    Limit limit = prediction.limit();
    Bounds bounds = prediction.bounds();
    OptionalDouble target = prediction.snapshot().targetCycles();
    var figures = new Fields();
    prediction.figures().forEach(figure -> figures.put(figure.key(), figure.value()));
    return PlanFacts.fields(prediction.plan())
        .put("model", prediction.model().name())
        .put("hardware", prediction.hardware())
        .put("period", prediction.period())
        .put("periodSeconds", prediction.periodSeconds())
        .put("throughputPerSecond", prediction.throughputPerSecond())
        .put("latency", prediction.latency())
        .put("speedUp", prediction.speedUp())
        .put("memoryUtilisation", prediction.memoryUtilisation())
        .put("bufferBytes", prediction.snapshot().graph().bufferBytes())
        .put("modelFigures", figures)
        .put("target", target)
        .put("meetsTarget", Targets.met(prediction.snapshot(), prediction.period()))
        .put(
            "limit",
            new Fields()
                .put("cause", limit.cause())
                .put("bound", limit.bound())
                .put("excess", limit.excess())
                .put("sentence", limit.sentence()))
        .put(
            "bounds",
            new Fields()
                .put("memory", bounds.memory())
                .put("criticalPath", bounds.criticalPath())
                .put("work", bounds.work()))
        .put("lowerBound", prediction.lowerBound())
        .put("criticalPath", prediction.criticalPath().tasks().stream().map(this::name).toList())
        .put("measurements", Measurements.table(prediction.plan(), prediction.period()))
        .put("tasks", tasks())
        .put("processorLoads", loads())
        .put("windows", new WindowTables(prediction).windows());
  }

  @Override
  public Table<?> table() {
    return TaskTableExport.of(prediction.plan(), prediction.timeline().tasks());
  }

  @Override
  public List<Problem> notes() {
    return prediction.notes();
  }

  private String name(int task) {
    return prediction.snapshot().graph().task(task).name();
  }

  private Table<TaskTiming> tasks() {
    List<Integer> stages = prediction.snapshot().graph().stages();
    boolean staged = prediction.snapshot().graph().stageCount() > 1;
    return Table.of(prediction.timeline().tasks())
        .column("name", "task", Style.TEXT, t -> name(t.task()))
        .column("processor", "processor", Style.NUMBER, TaskTiming::processor)
        .column("stage", "stage", staged ? Style.NUMBER : Style.HIDDEN, t -> stages.get(t.task()))
        .column("start", "start", Style.DECIMAL, TaskTiming::start)
        .column("end", "end", Style.DECIMAL, TaskTiming::end)
        .column("cycles", "alone", Style.DECIMAL, t -> t.demand().cycles())
        .column("wait", "wait", Style.DECIMAL, TaskTiming::waitCycles);
  }

  private Table<ProcessorLoad> loads() {
    return Table.of(prediction.processors())
        .column("processor", "processor", Style.NUMBER, ProcessorLoad::processor)
        .column("computing", "computing", Style.DECIMAL, ProcessorLoad::computing)
        .column("memory", "memory", Style.DECIMAL, ProcessorLoad::memory)
        .column("waiting", "waiting", Style.DECIMAL, ProcessorLoad::waiting)
        .column("idle", "idle", Style.DECIMAL, ProcessorLoad::idle);
  }
}
