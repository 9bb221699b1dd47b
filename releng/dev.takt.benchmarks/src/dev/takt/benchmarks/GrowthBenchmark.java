package dev.takt.benchmarks;

import dev.takt.analysis.prediction.Prediction;
import dev.takt.analysis.prediction.Predictor;
import dev.takt.io.read.DesignReader;
import dev.takt.io.read.LoadedDesign;
import dev.takt.io.read.options.ReadOptions;
import dev.takt.model.Design;
import dev.takt.model.Edge;
import dev.takt.model.Task;
import dev.takt.model.file.DesignFile;
import dev.takt.testing.Designs;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Reading, validating, allocating and predicting on 16 processors, for 10,000 and for 100,000
 * tasks. The two sizes take turns, since a machine's speed drifts by more than the ratio may. Read
 * the counters {@code small} and {@code large}, which are sums over the iterations.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 10, time = 1, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms2g", "-Xmx2g", "-XX:+UseSerialGC"})
public class GrowthBenchmark {
  private static final int PROCESSORS = 16;
  private static final int SMALL = 10_000;
  private static final int FACTOR = 10;

  /** One iteration's figure for each size: milliseconds or megabytes. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Sizes {
    public double small;
    public double large;
  }

  private interface Meter {
    double of(Path file) throws IOException, InterruptedException;
  }

  @Param({"csv", "takt"})
  public String format;

  private Path small;
  private Path large;

  @Setup(Level.Trial)
  public void prepare() throws IOException {
    small = write(SMALL);
    large = write(FACTOR * SMALL);
  }

  @TearDown(Level.Trial)
  public void cleanUp() throws IOException {
    Files.delete(small);
    Files.delete(large);
  }

  /** In a warm Java, with the command line's garbage collector. */
  @Benchmark
  public void time(Sizes sizes, Blackhole sink) throws IOException, InterruptedException {
    measure(
        sizes,
        FACTOR,
        file -> {
          long start = System.nanoTime();
          sink.consume(predict(DesignReader.read(file, ReadOptions.NONE)));
          return (System.nanoTime() - start) / 1e6;
        });
  }

  /** The same with Java's default collector, which Eclipse has. */
  @Benchmark
  @Fork(
      value = 1,
      jvmArgsAppend = {"-Xms2g", "-Xmx2g", "-XX:+UseG1GC"})
  public void timeWithG1(Sizes sizes, Blackhole sink) throws IOException, InterruptedException {
    time(sizes, sink);
  }

  /** What the design, its snapshot and its prediction take of the heap together. */
  @Benchmark
  @Warmup(iterations = 1, time = 1, timeUnit = TimeUnit.MILLISECONDS)
  @Measurement(iterations = 1, time = 1, timeUnit = TimeUnit.MILLISECONDS)
  @Fork(
      value = 1,
      jvmArgsAppend = {"-XX:+UseSerialGC", "-XX:MarkSweepDeadRatio=0", "-XX:-UseTLAB"})
  public void memory(Sizes sizes) throws IOException, InterruptedException {
    measure(
        sizes,
        1,
        file -> {
          double before = liveMegabytes();
          LoadedDesign loaded = DesignReader.read(file, ReadOptions.NONE);
          List<Object> held = List.of(loaded, predict(loaded));
          try {
            return liveMegabytes() - before;
          } finally {
            Reference.reachabilityFence(held);
          }
        });
  }

  /** As a user runs it: with Java's start, a cold compiler and the printing. */
  @Benchmark
  @Warmup(iterations = 1, time = 1, timeUnit = TimeUnit.MILLISECONDS)
  @Measurement(iterations = 3, time = 1, timeUnit = TimeUnit.MILLISECONDS)
  public void command(Sizes sizes) throws IOException, InterruptedException {
    measure(
        sizes,
        1,
        file -> {
          long start = System.nanoTime();
          Processes.run(
              "./takt", "predict", file.toString(), "--processors", String.valueOf(PROCESSORS));
          return (System.nanoTime() - start) / 1e6;
        });
  }

  private void measure(Sizes sizes, int smallRuns, Meter meter)
      throws IOException, InterruptedException {
    double sum = 0;
    for (int run = 0; run < smallRuns; run++) {
      sum += meter.of(small);
    }
    sizes.small = sum / smallRuns;
    sizes.large = meter.of(large);
  }

  private static Prediction predict(LoadedDesign loaded) {
    return Predictor.predict(loaded.snapshot().withProcessorCount(PROCESSORS));
  }

  private static double liveMegabytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
  }

  private Path write(int tasks) throws IOException {
    Design design = Designs.random(1, tasks, PROCESSORS);
    return Files.write(
        Files.createTempFile("large", "." + format),
        format.equals("takt") ? DesignFile.encode(design) : table(design));
  }

  private static byte[] table(Design design) {
    Map<Task, List<String>> after = new HashMap<>();
    for (Edge edge : design.getApplication().getEdges()) {
      after.computeIfAbsent(edge.getTo(), task -> new ArrayList<>()).add(edge.getFrom().getName());
    }
    var text = new StringBuilder("name,cycles,request_probability,after\n");
    for (Task task : design.getApplication().getTasks()) {
      text.append(task.getName()).append(',').append(task.getCycles()).append(',');
      text.append(task.getRequestProbability()).append(',');
      text.append(String.join("|", after.getOrDefault(task, List.of()))).append('\n');
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }
}
