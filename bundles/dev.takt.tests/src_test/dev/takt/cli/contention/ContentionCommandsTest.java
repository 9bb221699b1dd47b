package dev.takt.cli.contention;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import dev.takt.testing.Csv;
import dev.takt.testing.Takt;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContentionCommandsTest {
  private static final String BUS = "multiple-bus --processors 8 --memories 8 ";
  private static final String CROSSBAR = "crossbar --processors 4 --memories 4 ";
  private static final String PACKET = "packet --processors 4 --memories 4 ";
  private static final String AMP_1 = "tdm --slots 9 --cycle 5 --memories 64 --rate 0.7917 ";
  private static final String JOBS =
      " --jobs 1024 --job-rounds 159432.486 --start-rounds 34 --section-rounds 49.34";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        BUS
            + "--buses 1,2,4,8 --think 1 --connection 4 --second-moment 32 | bandwidth | 1.011986 1.945146 3.387294 4.044295",
        BUS + "--buses 4 --connection 4 --connection-cv 0,2 | wait | 4.180042 7.034697",
        BUS + "--buses 2 --think 1 --service fixed:4 | queue_length | 0.672583",
        CROSSBAR + "--rate 0.1..0.3:0.1 | bandwidth | 0.398376 0.786106 1.150682",
        CROSSBAR
            + "--rate 0.5 --model all | bandwidth | 1.655273 1.791721 1.929536 1.8583 1.764247",
        CROSSBAR + "--rate 1 --model rau,bhandarkar | bandwidth | 2.625 2.734375",
        CROSSBAR + "--rate 0.5 --model general | bandwidth | 1.791721",
        CROSSBAR + "--rate 0.5 --channel-rate 0 | bandwidth | 1.791721",
        CROSSBAR + "--rate 0 --model transient | stretch | 1",
        "crossbar --rates 0.5,0.5 --counts 1,3 --memories 4 --model all | system_bandwidth | 1.791721 1.791721 1.764247 1.764247",
        "crossbar --rates 0.5,0.5 --priorities 0,1 --memories 1 | stretch | 1.5 1",
        "crossbar --rate 1 --routing 1,0/0,1 | stretch | 1 1",
        "tdm --processors 101 --resource 0.8:5 --resource 0.1:100 | interference_factor | 10.014597",
        "tdm --processors 5 --cycle 5 --rate 0.8 | interference_factor | 4.041649",
        "tdm --slots 12 --cycle 5 --rate 0.5 --assignment 0..4 | effective_cycle | 3",
        "tdm --slots 12 --cycle 5 --rate 0.5 --processors 2,5 --assignment best | effective_cycle | 1 2",
        "tdm --processors 4 --critical-section 0.01:11:3 | base_rounds | 1.1",
        AMP_1 + "--processors 1,7" + JOBS + " | run_time | 163309473 24134032.9",
        PACKET + "--rate 1 --pages 1=0.4,2=0.3,3=0.3 --queue-length 3 | rejection | 0.478414",
        PACKET + "--rate 0.25 --service fixed:2 --queue-length 1000,unlimited | delay | 3 3",
        "packet --rates 0.2,0.4 --routing 0.5,0.5 | memory_utilisation | 0.3"
      })
  void givesARowForEachCombination(String arguments, String column, String values) {
    Takt run = run(arguments + " --format csv");
    assertEquals(0, run.status(), run.err());
    double[] expected = Csv.numbers(values);
    double[] actual =
        Csv.rows(run.out()).stream()
            .mapToDouble(row -> Double.parseDouble(row.get(column)))
            .toArray();
    assertArrayEquals(expected, actual, 3e-6 * Math.max(1, expected[0] / 100));
    assertEquals(0, run(arguments).status());
    assertFalse(json(arguments).getAsJsonArray("results").isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        BUS + "--buses 0 | --buses",
        BUS + "--buses 2 --connection 4 --second-moment 15 | second moment",
        BUS + "--buses 2 --connection 1 --second-moment 2 | second moment",
        BUS + "--buses 2 --connection 0.5 | connection time",
        BUS + "--buses 2 --think -1 | think time",
        BUS + "--buses 2 --connection-cv -1 | --connection-cv",
        BUS + "--buses 2 --service fixed:2 --connection 3 | --connection",
        BUS + "--buses 1..200 --think 1..200 | combinations",
        CROSSBAR + "--rate 1.5 | request rate",
        CROSSBAR + "--rate 0.5 --model rau | rate of 1",
        CROSSBAR + "--rate 0.5 --model streker | strecker",
        CROSSBAR + "--rate 0.5 --priorities 1,2 | --priorities",
        CROSSBAR + "--rate 0.5 --counts 2 | --counts",
        CROSSBAR + "--rate 0.5 --channel-rate 2 | channel",
        "crossbar --processors 4 --rate 1 | --memories",
        "crossbar --rates 0.1,0.2 --memories 2 --model steady-flow | same for every memory",
        "crossbar --rates 0.1,0.2 --counts 0,1 --memories 2 | number of processors",
        "tdm --processors 4 | --cycle",
        "tdm --processors 4 --cycle 2 | --rate",
        AMP_1 + "--processors 10 | number of slots",
        AMP_1 + "--assignment 0,0 | --assignment",
        AMP_1 + "--assignment 0,9 | --assignment",
        AMP_1 + "--assignment bets | packed, best",
        AMP_1 + "--processors 2 --resource 0.5:3 | sum to at most 1",
        AMP_1 + "--processors 2 --resource 0.1 | --resource",
        AMP_1 + "--processors 2 --jobs 5 | --job-rounds",
        AMP_1 + "--processors 2 --model hybrid | --jobs",
        PACKET + "--rate 1 | unstable",
        PACKET + "--rate -1 | rate",
        PACKET + "--rate 0.1 --pages 1=0.5,2=0.4 | page shares must sum to 1",
        PACKET + "--rate 0.1 --pages 0 | page time",
        PACKET + "--rate 0.1 --queue-length 0 | --queue-length",
        PACKET + "--rate 0.1 --max-rejection 2 | rejection",
        "packet --rates 0.1,0.1 --routing 0.5,0.5/0.5,0.4 | routing shares of processor 1 must sum to 1",
        "packet --rates 0.1,0.1 --routing 0.5,0.5/1 | each of the 2 memories",
        "packet --rates 0.1,0.1,0.1 --routing 1/1 | 2 rows for 3 processors",
        "packet --rates 0.1 --routing missing.csv | missing.csv"
      })
  void namesTheParameterThatIsWrong(String arguments, String phrase) {
    run(arguments).assertRefused(phrase);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        BUS + "--buses 1,8 --connection 4 | in row 1, the bandwidth is above",
        BUS + "--buses 9 | more buses than",
        "multiple-bus --processors 1 --memories 4 --buses 1 --connection 4 | a lone processor",
        CROSSBAR + "--rate 0.1 --model baskett-smith | outside its range",
        "crossbar --rates 1,0.5 --priorities 1,0 --memories 1 | never get on",
        "tdm --processors 8 --cycle 8 --rate 0.9 | refuses most",
        AMP_1 + "--processors 8 --jobs 9 --job-rounds 100 --model renewal | many jobs",
        PACKET + "--rate 1 --queue-length 1 | more than 1 %"
      })
  void warnsOutsideTheModelsRange(String arguments, String phrase) {
    Takt run = run(arguments);
    assertEquals(0, run.status(), run.err());
    assertTrue(run.err().contains(phrase), run.err());
  }

  @Test
  void findsTheShortestQueueOrMissesTheTarget() {
    String system = PACKET + "--rate 0.6,0.8 ";
    int found = json(system + "--max-rejection 0.001").get("smallestQueueLength").getAsInt();
    List<Map<String, String>> rows =
        Csv.rows(
            run(system + "--queue-length " + (found - 1) + "," + found + " --format csv").out());
    assertTrue(Double.parseDouble(rows.get(2).get("rejection")) > 0.001);
    assertTrue(Double.parseDouble(rows.get(3).get("rejection")) <= 0.001);
    assertEquals(1, run(system + "--min-utilisation 0.7").status());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFF1,0\r\n\r\n0.25, 0.75\r\n",
        "1;0\n0,25;0,75\n",
        "\"1\",\"0\",\n,,\n\"25%\",\"75%\",\n",
        "# by processor\nsram dram\n1 0\n0.25 0.75\n"
      })
  void readsTheRoutingFromAFile(String text, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("routing.csv"), text);
    assertEquals(
        json("packet --rate 0.4 --routing 1,0/0.25,0.75"),
        Takt.json("contention", "packet", "--rate", 0.4, "--routing", file));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,0/0.5,0.6 | :2: the routing shares",
        "1,0/0.5,n | :2: write a number",
        "NaN,1/0.5,0.5 | :2: a row above",
        "1/0.5,0.5 | :2: a row above",
        "1,0/1 | :2: every row",
        "none | : no row"
      })
  void aBadRoutingFileIsRefused(String rows, String phrase, @TempDir Path folder)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("routing.csv"), rows.replace('/', '\n'), StandardCharsets.UTF_16);
    Takt.run("contention", "packet", "--rate", 0.4, "--routing", file)
        .assertRefused("routing.csv" + phrase);
  }

  private static Takt run(String arguments) {
    return Takt.run((Object[]) ("contention " + arguments).split(" "));
  }

  private static JsonObject json(String arguments) {
    return Takt.json((Object[]) ("contention " + arguments).split(" "));
  }
}
