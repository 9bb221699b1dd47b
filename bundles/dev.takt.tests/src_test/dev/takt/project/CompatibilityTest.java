package dev.takt.project;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.takt.model.Design;
import dev.takt.model.TaktPackage;
import dev.takt.model.file.DesignFile;
import dev.takt.model.validation.DesignValidator;
import dev.takt.testing.Takt;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The promises to users of earlier releases: their files open whole, and their scripts find every
 * JSON key with its value. Each file in {@code commands} holds a command line and what it printed.
 */
class CompatibilityTest {
  static final Path FIXTURES = Path.of("bundles/dev.takt.tests/fixtures/version-1");

  /** Lets iterations settle in another order, and nothing more. */
  private static final double TOLERANCE = 1e-7;

  @TempDir Path scratch;

  private static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  static List<Path> designs() throws IOException {
    return files(FIXTURES, ".takt");
  }

  static List<Path> commands() throws IOException {
    return files(FIXTURES.resolve("commands"), ".json");
  }

  @ParameterizedTest
  @MethodSource("designs")
  void designOpensWhole(Path file) throws IOException {
    Design design = DesignFile.read(file);
    assertEquals(List.of(), DesignValidator.check(design));
    assertArrayEquals(Files.readAllBytes(file), DesignFile.encode(design));
    // A copy has no old text to fall back on.
    assertTrue(
        EcoreUtil.equals(
            design, DesignFile.parse(DesignFile.print(EcoreUtil.copy(design)), "copy")));
  }

  @Test
  void designsUseEveryFeatureOfTheModel() throws IOException {
    Set<EStructuralFeature> unused = new HashSet<>();
    Set<EClass> unusedTypes = new HashSet<>();
    for (var classifier : TaktPackage.eINSTANCE.getEClassifiers()) {
      if (classifier instanceof EClass type && !type.isAbstract()) {
        unusedTypes.add(type);
        unused.addAll(type.getEAllStructuralFeatures());
      }
    }
    List<Design> designs = designs().stream().map(DesignFile::read).toList();
    EcoreUtil.<EObject>getAllContents(designs)
        .forEachRemaining(
            element -> {
              unusedTypes.remove(element.eClass());
              element.eClass().getEAllStructuralFeatures().stream()
                  .filter(element::eIsSet)
                  .forEach(unused::remove);
            });
    assertEquals(Set.of(), unusedTypes);
    assertEquals(Set.of(), unused);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void commandStillPrintsItsJson(Path file) throws IOException {
    JsonObject recorded = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    String command =
        recorded.get("command").getAsString().replace("$FIXTURES", FIXTURES.toString());
    Takt run =
        Takt.run(
            Stream.of((command + " --format json").split(" "))
                .map(word -> word.replace("$SCRATCH", scratch.toString()))
                .toArray());
    assertEquals(recorded.get("status").getAsInt(), run.status(), run.err());
    assertContains(
        recorded.get("output"), JsonParser.parseString(run.out()), file.getFileName().toString());
  }

  /** New keys are allowed. Sentences are for people and may be reworded. */
  private static void assertContains(JsonElement old, JsonElement now, String where) {
    assertNotNull(now, where + " is gone");
    assertEquals(kind(old), kind(now), where);
    if (old instanceof JsonObject object) {
      object
          .asMap()
          .forEach(
              (key, value) ->
                  assertContains(value, now.getAsJsonObject().get(key), where + "." + key));
    } else if (old instanceof JsonArray array) {
      if (!where.endsWith(".notes") && !where.endsWith(".reasons")) {
        assertTrue(now.getAsJsonArray().size() >= array.size(), where + " is shorter");
        for (int i = 0; i < array.size(); i++) {
          assertContains(array.get(i), now.getAsJsonArray().get(i), where + "[" + i + "]");
        }
      }
    } else if (old.isJsonPrimitive() && old.getAsJsonPrimitive().isNumber()) {
      double value = old.getAsDouble();
      assertEquals(value, now.getAsDouble(), TOLERANCE * Math.max(1, Math.abs(value)), where);
    } else if (!old.isJsonPrimitive() || !old.getAsString().matches("(?s).* .* .*|\\$SCRATCH.*")) {
      assertEquals(old, now, where);
    }
  }

  private static String kind(JsonElement value) {
    if (value instanceof JsonPrimitive plain) {
      return plain.isNumber() ? "number" : plain.isBoolean() ? "boolean" : "text";
    }
    return value.getClass().getSimpleName();
  }

  @Test
  void everyCommandThatPrintsJsonIsRecorded() throws IOException {
    var recorded = new StringBuilder();
    for (Path file : commands()) {
      recorded.append(Files.readString(file));
    }
    List<String> names = new ArrayList<>(listed(Takt.run("--help").out(), ""));
    names.addAll(listed(Takt.run("contention", "--help").out(), "contention "));
    names.removeAll(List.of("ide", "completion", "help"));
    assertTrue(names.size() > 10, names.toString());
    names.forEach(name -> assertTrue(recorded.indexOf("\"command\": \"" + name + " ") >= 0, name));
  }

  private static List<String> listed(String help, String parent) {
    return Pattern.compile("(?m)^  ([a-z][a-z-]+)  ")
        .matcher(help.substring(help.indexOf("Commands:")))
        .results()
        .map(match -> parent + match.group(1))
        .toList();
  }
}
