package dev.takt.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.takt.io.read.DesignReader;
import dev.takt.io.read.options.ReadOptions;
import dev.takt.model.problem.InputException;
import dev.takt.ui.engine.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Advice in the editor's terms. */
class WordingTest {
  @Test
  void optionsBecomeWhatTheEditorCallsThem() {
    assertEquals("With 5 stages it falls.", Wording.sentence("With --stages 5 it falls."));
    assertEquals(
        "Allocate anew with the allocation greedy.",
        Wording.sentence("allocate anew with --allocation greedy"));
    assertEquals("Did you mean 'cycles'?", Wording.sentence("did you mean 'cycles'?"));
  }

  @Test
  void optionsOfReadingBecomeTheWizardsBoxes() {
    assertEquals(
        "Set “Decimal mark” to point or comma.",
        Wording.sentence("add --decimal-mark point or --decimal-mark comma"));
    assertEquals("Name a task '--clock'.", Wording.sentence("name a task '--clock'"));
  }

  @Test
  void noExampleOfAnImportSpeaksOfTheCommandLine() throws IOException {
    List<String> said = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("../../examples/import"))) {
      for (Path file : files.toList()) {
        try {
          said.add(Wording.notes(DesignReader.read(file, ReadOptions.NONE).notes(), " "));
        } catch (InputException e) {
          said.add(Wording.refusal(e));
        }
      }
    }
    assertTrue(said.stream().anyMatch(text -> text.contains("“Service time”")));
    assertEquals(
        List.of(),
        said.stream().filter(text -> text.contains("--") || text.contains("'takt ")).toList());
  }
}
