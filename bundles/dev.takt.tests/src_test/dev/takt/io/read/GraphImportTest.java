package dev.takt.io.read;

import static dev.takt.io.read.Imports.assertMentions;
import static dev.takt.io.read.Imports.assertRefused;
import static dev.takt.io.read.Imports.edges;
import static dev.takt.io.read.Imports.example;
import static dev.takt.io.read.Imports.figures;
import static dev.takt.io.read.Imports.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.takt.model.Edge;
import dev.takt.testing.Takt;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphImportTest {
  private static final String PAIR =
      "digraph { a [Weight=100]; b [Weight=200]; a -> b [Weight=30] }";

  @TempDir private Path folder;

  @Test
  void dataBecomesAccessesWhoseServiceIsAdded() {
    LoadedDesign loaded = read("g.dot", PAIR, "--service", "fixed:10");
    assertEquals(List.of("a 180 8", "b 280 8"), figures(loaded));
    assertMentions(loaded.notes(), "written once and read once", "4 bytes an access");
    assertEquals(
        List.of("a 120 2", "b 220 2"),
        figures(read("g.dot", PAIR, "--service", "fixed:10", "--word-bytes", "16")));
    assertEquals(
        List.of("a 10010 1", "b 20010 1"),
        figures(
            read(
                "g.dot",
                PAIR,
                "--service",
                "fixed:10",
                "--data-unit",
                "bits",
                "--time-unit",
                "us")));
  }

  @Test
  void aMemoryShareStandsInForDataSizes() {
    String graph = "2\n0 0 0\n1 300 1 0\n2 600 1 1\n3 0 1 2\n# footer\n";
    assertEquals(List.of("1 300 0", "2 600 0"), figures(read("g.stg", graph)));
    assertMentions(read("g.stg", graph).notes(), "no memory traffic", "--memory-share");
    assertEquals(
        List.of("1 400 10", "2 800 20"),
        figures(read("g.stg", graph, "--memory-share", "25%", "--service", "fixed:10")));
  }

  @Test
  void missingTimesAreRefusedAndCanBeSupplied() throws IOException {
    String graph = "digraph { a -> b }";
    assertRefused("g.dot", graph, "no task times", "--task-times");
    assertEquals(
        List.of("a 50 0", "b 50 0"), figures(read("g.dot", graph, "--task-times", "0.5us")));
    Path times = Files.writeString(folder.resolve("t.csv"), "name,cycles\nb,7\na,9\nc,1");
    LoadedDesign loaded = read("g.dot", graph, "--task-times", times.toString());
    assertEquals(List.of("a 9 0", "b 7 0"), figures(loaded));
    assertMentions(loaded.notes(), "not in the graph: c");
  }

  @Test
  void dotAttributesThatMayMeanMoreThanALookAreNamed() {
    String graph =
        "digraph { node [weight=9, width=2]; a -> b [dir=back, bandwidth=4, penwidth=2] }";
    assertMentions(read("g.dot", graph).notes(), "attributes not used: 'bandwidth', 'dir', g.dot");
  }

  @Test
  void unusedDotAttributesAreNamedEvenIfTheTimesComeFromElsewhere() {
    assertMentions(
        read("g.dot", "digraph { a [period=7] }", "--task-times", "5").notes(),
        "attributes not used: 'period'");
  }

  @Test
  void aStrictGraphGathersTheAttributesOfARepeatedEdge() {
    String graph =
        "strict digraph { node [weight=1]; edge [size=4]; a -> b [size=8]; a -> b [delay=2]; a -> c; a -> c [size=16] }";
    assertEquals(List.of("a>b:8@2", "a>c:16"), edges(read("g.dot", graph).design()));
  }

  @Test
  void theDotGrammarIsRead() {
    String graph =
        """
        /* a comment */ strict DiGraph "g" + "h" {
          rankdir = LR; node ["Weight"=1e3, label=<<b>x</b>>]
        # a preprocessor line
          a:p:n -> subgraph s { node [weight=2] "b \\"1\\"", "c\\
        d" } -> e // a remark
          edge [size=8]; e -> a [delay=2][color=red]; e -> a [delay=2]
        }
        """;
    LoadedDesign loaded = read("graph", graph, "--memory-share", "0");
    assertEquals(List.of("a 1000 0", "b \"1\" 2 0", "cd 2 0", "e 1000 0"), figures(loaded));
    assertEquals(
        List.of("a>b \"1\"", "a>cd", "b \"1\">e", "cd>e", "e>a:8@2"), edges(loaded.design()));
  }

  @Test
  void theDotExportGivesTheSamePrediction() throws IOException {
    Path dot = folder.resolve("g.dot");
    double period =
        Takt.json(
                "predict",
                "examples/chroma-key.takt",
                "--arbitration",
                "exhaustive",
                "--graph",
                dot)
            .get("period")
            .getAsDouble();
    assertEquals(period, Takt.json("predict", dot).get("period").getAsDouble(), 1e-6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
      g.dot ~ digraph {} ~ the graph is empty
      g.dot ~ graph { a -- b } ~ undirected
      g.dot ~ digraph {/a [Weight=big] } ~ g.dot:2: weight is 'big'
      g.dot ~ digraph { a [Weight=-3] } ~ its time is negative
      g.dot ~ digraph { a [Weight=1]/b } ~ g.dot:2: there is no time for 'b'
      g.dot ~ digraph {/"a } ~ g.dot:2: the quotation that starts here
      g.dot ~ digraph { node [Weight=1] a -> b -> a } ~ the cycle a -> b -> a
      g.stg ~ 3/1 5 0/2 5 1 1 ~ announces 3 tasks but has 2
      g.stg ~ 2/1 5 0/2 5 1 7 ~ g.stg:3: there is no task 7
      g.stg ~ 2/1 5 0/2 5 2 1 ~ g.stg:3: task 2 does not list the 2 predecessors
      g.tgff ~ @TASK_GRAPH 0 {/TASK a TYPE 0 ~ g.tgff:1: this block is never closed
      g.tgff ~ @GRAPH 0 {/TASK a TYPE 0/ARC x FROM a TO b TYPE 0/} ~ g.tgff:3: there is no task 'b'
      g.tgff ~ @GRAPH 0 {/TASK a TYPE 0/} ~ no task times
      g.xml ~ <html></html> ~ not a Takt design, an SDF3 graph
      """)
  void badGraphsNameThePlaceAndTheCause(String file, String lines, String phrase) {
    assertRefused(file, lines.replace('/', '\n'), phrase);
  }

  @Test
  void stgWithCommunicationCostsKeepsItsEdges() {
    LoadedDesign loaded = read("robot", "2\n0 0 0\n1 4 1\n 0 0\n2 6 1\n 1 9\n3 0 1\n 2 0\n");
    assertEquals(List.of("1>2"), edges(loaded.design()));
    assertMentions(loaded.notes(), "communication costs are not used");
  }

  @Test
  void theTgffGraphAndTableAreChosen() {
    String file = example("import/controller.tgff");
    LoadedDesign first = read("c.tgff", file, "--memory-share", "0");
    assertEquals(
        List.of("sense 4000 0", "plan 15000 0", "log 4000 0", "actuate 1200 0"), figures(first));
    assertEquals(
        List.of("sense>plan:512", "sense>log:512", "plan>actuate:64"), edges(first.design()));
    assertMentions(
        first.notes(), "read as seconds", "CORE 0, CORE 1", "TASK_GRAPH 0, TASK_GRAPH 1");
    assertEquals(
        "plan 6000 0",
        figures(read("c.tgff", file, "--processor-table", "core 1", "--memory-share", "0")).get(1));
    assertEquals(List.of("watchdog 1200 0"), figures(read("c.tgff", file, "--task-graph", "1")));
    String invalid = file.replaceFirst("1 +150E-6", "0 150E-6");
    assertEquals("plan 6000 0", figures(read("c.tgff", invalid, "--memory-share", "0")).get(1));
  }

  @Test
  void anSdfGraphBecomesOneIterationsFirings() {
    assertEquals(
        List.of(
            "source[0]>filter[0]:128",
            "source[1]>filter[0]:64",
            "source[1]>filter[1]:64",
            "source[2]>filter[1]:128",
            "filter[0]>meter:128",
            "filter[1]>meter:128",
            "meter>source[0]:4@1",
            "meter>source[1]:4@1",
            "meter>source[2]:4@1"),
        edges(read("d.xml", example("import/downsampler.xml")).design()));
  }

  @Test
  void inconsistentAndDeadlockedGraphsAreNamedAsSuch() {
    String graph = example("import/downsampler.xml");
    assertRefused("d.xml", graph.replace("rate=\"4\"", "rate=\"5\""), "inconsistent");
    assertRefused(
        "d.xml",
        graph.replace("initialTokens=\"3\"", "initialTokens=\"2\""),
        "deadlocks",
        "'source[2]'");
    assertRefused(
        "d.xml",
        graph.replace("dstPort=\"gain\"", "dstPort=\"gian\""),
        "d.xml:20:",
        "did you mean 'gain'?");
  }

  /**
   * The independent way: put every token in a queue, with the firing and iteration that made it.
   */
  @Test
  void cycloStaticEdgesAreThoseOfAQueueOfTokens() {
    var random = new Random(7);
    for (int trial = 0; trial < 200; trial++) {
      int[] out = rates(random);
      int[] in = rates(random);
      int initial = random.nextInt(40);
      LoadedDesign loaded = read("g.xml", twoActors(out, in, initial));
      int producers =
          (int) Imports.tasks(loaded).stream().filter(t -> t.getName().startsWith("p")).count();
      int consumers = Imports.tasks(loaded).size() - producers;
      List<String> made = new ArrayList<>();
      for (int firing = 0; firing < producers; firing++) {
        made.addAll(Collections.nCopies(out[firing % out.length], firing("p", firing, producers)));
      }
      Deque<String> queue = new ArrayDeque<>();
      made.forEach(name -> queue.add(name + " 0"));
      for (int back = 0; back < initial; back++) {
        queue.addFirst(
            made.get(made.size() - 1 - back % made.size()) + " " + (1 + back / made.size()));
      }
      Map<String, Long> expected = new HashMap<>();
      for (int firing = 0; firing < consumers; firing++) {
        for (int token = 0; token < in[firing % in.length]; token++) {
          expected.merge(queue.remove() + " " + firing("c", firing, consumers), 1L, Long::sum);
        }
      }
      assertEquals(initial, queue.size());
      assertEquals(
          expected,
          loaded.design().getApplication().getEdges().stream()
              .collect(
                  Collectors.toMap(
                      e -> e.getFrom().getName() + " " + e.getDelay() + " " + e.getTo().getName(),
                      Edge::getBytes)));
    }
  }

  private static String firing(String actor, int firing, int count) {
    return count == 1 ? actor : actor + "[" + firing + "]";
  }

  private static int[] rates(Random random) {
    int[] rates = random.ints(1 + random.nextInt(3), 0, 4).toArray();
    rates[random.nextInt(rates.length)]++;
    return rates;
  }

  private static String twoActors(int[] out, int[] in, int initial) {
    Function<int[], String> list =
        rates -> IntStream.of(rates).mapToObj(rate -> "1*" + rate).collect(Collectors.joining(","));
    return """
        <sdf3 type="csdf"><applicationGraph><csdf>
        <actor name="p"><port name="o" rate="%s"/></actor><actor name="c"><port name="i" rate="%s"/></actor>
        <channel name="q" srcActor="p" srcPort="o" dstActor="c" dstPort="i" initialTokens="%d"/></csdf><csdfProperties>
        <actorProperties actor="p"><processor><executionTime time="1"/></processor></actorProperties>
        <actorProperties actor="c"><processor><executionTime time="1"/></processor></actorProperties>
        <channelProperties channel="q"><tokenSize sz="8"/></channelProperties></csdfProperties></applicationGraph></sdf3>
        """
        .formatted(list.apply(out), list.apply(in), initial);
  }
}
