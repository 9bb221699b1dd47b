package dev.takt.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import dev.takt.testing.Json;
import dev.takt.testing.Takt;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
  @TempDir Path folder;

  private Path copy(String example) throws IOException {
    return Files.copy(Path.of("examples", example), folder.resolve(example));
  }

  private static double predicted(Object... arguments) {
    return Takt.json("predict", arguments).get("period").getAsDouble();
  }

  @Test
  void figuresOfAWorkedExample() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("t.csv"),
            "name,cycles,accesses,processor\na,30,0,0\nb,20,0,0\nc,10,0,1\n");
    JsonObject comparison = Takt.json("compare", table, "--processors", 2);
    assertEquals(
        "given greedy longest-first round-robin heft dynamic optimised",
        Json.column(comparison, "allocation"));
    assertEquals("50 30 30 40 30 30 30", Json.column(comparison, "period"));
    assertEquals("greedy", comparison.get("best").getAsString());
    assertEquals(50.0 / 30 - 1, Json.numbers(comparison, "aboveBound")[0], 1e-12);
    assertEquals(30.0 / 50, Json.numbers(comparison, "balance")[0], 1e-12);
    assertEquals(
        "[{\"task\":\"b\",\"from\":0,\"to\":1}]",
        Json.rows(comparison, "results").get(1).get("moves").toString());
  }

  @Test
  void allocationsForOtherCountsAreLeftOutWithANote() {
    JsonObject comparison =
        Takt.json("compare", "examples/chroma-key.takt", "--processors", 3, "--effort", 0.01);
    assertEquals("measured-3", comparison.get("baseline").getAsString());
    assertTrue(comparison.get("notes").toString().contains("measured-2, measured-4"));
  }

  @Test
  void aSavedAllocationPredictsTheSameWithItsStagesAndLosesNoText() throws IOException {
    Path design = copy("radio.takt");
    List<String> before = Files.readAllLines(design);
    JsonObject comparison =
        Takt.json(
            "compare",
            design,
            "--processors",
            4,
            "--stages",
            4,
            "--save",
            "fast",
            "--pick",
            "heft",
            "--allocation",
            "greedy,heft");
    assertEquals(
        Json.numbers(comparison, "period")[1],
        predicted(design, "--processors", 4, "--allocation", "fast"));
    assertEquals(
        before,
        Files.readAllLines(design).stream()
            .filter(line -> !line.matches(".*(allocation|assignment).*"))
            .toList());
  }

  @Test
  void aTaskTableIsSavedAsANewDesign() throws IOException {
    Path table = copy("green-screen.csv");
    Path design = folder.resolve("new.takt");
    Takt.run("sweep", table, "--save", "chosen").assertRefused("-o design.takt");
    Takt.json("sweep", table, "--processors", "1..8", "--save", "chosen", "-o", design);
    JsonObject prediction = Takt.json("predict", design);
    assertEquals("chosen", prediction.get("allocation").getAsString());
    assertEquals(17728.87, prediction.get("period").getAsDouble(), 0.006);
  }

  @Test
  void nothingIsOverwrittenUnasked() throws IOException {
    Path design = copy("chroma-key.takt");
    Path other = copy("radio.takt");
    Takt.json("compare", design, "--allocation", "greedy", "--save", "mine");
    String saved = Files.readString(design);
    Takt.run("compare", design, "--save", "mine").assertRefused("already has", "--force");
    Takt.run("compare", design, "--save", "heft", "--force").assertRefused("name of an allocator");
    Takt.run("compare", design, "--save", "measured-4", "--force").assertRefused("was measured");
    Takt.run("compare", design, "--save", "new", "-o", other).assertRefused("exists");
    Takt.run("compare", design, "--save", "new", "--allocation", "greedy", "--pick", "heft")
        .assertRefused("no row 'heft'");
    Takt.run("compare", design, "-o", other).assertRefused("--save");
    assertEquals(saved, Files.readString(design));
    assertEquals(Files.readString(Path.of("examples/radio.takt")), Files.readString(other));
    Takt.json("compare", design, "--allocation", "round-robin", "--save", "mine", "--force");
    assertEquals(
        predicted(design, "--allocation", "round-robin"),
        predicted(design, "--allocation", "mine"));
  }

  @Test
  void aTargetThatAllMissEndsWithStatusOne() {
    assertEquals(1, Takt.run("compare", "examples/radio.takt").status());
  }
}
