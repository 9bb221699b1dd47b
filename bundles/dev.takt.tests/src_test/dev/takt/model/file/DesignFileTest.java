package dev.takt.model.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.takt.model.Design;
import dev.takt.model.Edge;
import dev.takt.model.MemoryUse;
import dev.takt.model.TaktFactory;
import dev.takt.model.Task;
import dev.takt.model.problem.InputException;
import dev.takt.testing.Designs;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DesignFileTest {
  private static final String WRITTEN =
      """
      <?xml version='1.0'?>
      <!-- About <this> design -->
      <design version='1' xmlns="urn:takt:design" name='A &amp; B &#x3e; C'>
      \t<application>
      \t\t<!-- First half -->
      \t\t<task cycles = "1.5e3"   name='a' stage="0"/> <!-- slow -->
      \t\t<task name="b > c" cycles="200.0" accesses="2"></task>
      \t\t<edge to="b > c" from="a"/>

      \t\t<task name="d"
      \t\t      cycles="7"/>
      \t</application>
      \t<platform><memory name="m" service="fixed:2"/><processor/></platform>
      </design>
      <!-- The end -->
      """;

  @TempDir Path folder;

  private static Task task(Design design, int index) {
    return design.getApplication().getTasks().get(index);
  }

  @Test
  void saveThenLoadIsTheIdentity() {
    for (int seed = 0; seed < 30; seed++) {
      Design design = Designs.random(seed, 1 + seed, 1 + seed % 5);
      task(design, 0).setName("<a \"b\" & 'c' \u00e9\ud83d\ude00> ");
      design.setDescription("two\n\tlines\r");
      Path file = folder.resolve("random.takt");
      DesignFile.write(design, file);
      Design read = DesignFile.read(file);
      assertTrue(EcoreUtil.equals(design, read));
      assertEquals(DesignFile.print(design), DesignFile.print(read));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void uneditedFileIsSavedByteForByte(String encoding) {
    for (String text : List.of("\ufeff" + WRITTEN, WRITTEN.replace("\n", "\r\n"))) {
      byte[] content = text.getBytes(Charset.forName(encoding));
      assertArrayEquals(content, DesignFile.encode(DesignFile.read(content, "f.takt")));
    }
  }

  @Test
  void declaredEncodingIsKept() {
    byte[] content =
        WRITTEN
            .replace("'1.0'", "'1.0' encoding='ISO-8859-1'")
            .replace("\"d\"", "\"\u00e9\"")
            .getBytes(StandardCharsets.ISO_8859_1);
    Design design = DesignFile.read(content, "f.takt");
    assertEquals("\u00e9", task(design, 2).getName());
    task(design, 2).setName("\u03b1");
    assertEquals("\u03b1", task(DesignFile.read(DesignFile.encode(design), "f.takt"), 2).getName());
  }

  @Test
  void bytesThatAreNoTextAreRefusedButTheReplacementCharacterIsText() {
    byte[] latin = WRITTEN.replace("\"d\"", "\"\u00e9\"").getBytes(StandardCharsets.ISO_8859_1);
    assertEquals(
        10,
        assertThrows(InputException.class, () -> DesignFile.read(latin, "f.takt"))
            .problems()
            .get(0)
            .place()
            .line());
    byte[] marked = WRITTEN.replace("\"d\"", "\"\ufffd\"").getBytes(StandardCharsets.UTF_8);
    assertEquals("\ufffd", task(DesignFile.read(marked, "f.takt"), 2).getName());
  }

  @Test
  void editChangesOnlyItsOwnAttribute() {
    Design design = DesignFile.parse(WRITTEN, "f.takt");
    task(design, 0).setName("it's");
    task(design, 1).unsetAccesses();
    task(design, 2).setGapCv(0.5);
    assertEquals(
        WRITTEN
            .replace("name='a'", "name='it&apos;s'")
            .replace("from=\"a\"", "from=\"it's\"")
            .replace(" accesses=\"2\"", "")
            .replace("cycles=\"7\"", "cycles=\"7\" gapCv=\"0.5\""),
        DesignFile.print(design));
  }

  @Test
  void newElementFollowsItsKindAndDeletedOneLeavesItsHeading() {
    Design design = DesignFile.parse(WRITTEN, "f.takt");
    Edge edge = design.getApplication().getEdges().remove(0);
    Task first = design.getApplication().getTasks().remove(0);
    Task added = Designs.addTask(design, 5, 0.5);
    String printed = DesignFile.print(design);
    assertTrue(printed.contains("<!-- First half -->\n\t\t<task name=\"b > c\""), printed);
    assertTrue(
        printed.contains(
            "\"7\"/>\n\t\t<task name=\"t2\" cycles=\"5\" requestProbability=\"0.5\"/>\n\t</application>"),
        printed);
    design.getApplication().getTasks().remove(added);
    design.getApplication().getTasks().add(0, first);
    design.getApplication().getEdges().add(edge);
    assertEquals(WRITTEN, DesignFile.print(design));
  }

  @Test
  void anyEditsReadBackAsTheModel() {
    var random = new Random(5);
    for (int trial = 0; trial < 50; trial++) {
      Design design = DesignFile.parse(WRITTEN, "f.takt");
      Designs.addTask(design, 5, 0.1);
      var tasks = design.getApplication().getTasks();
      tasks.move(random.nextInt(4), random.nextInt(4));
      MemoryUse use = TaktFactory.eINSTANCE.createMemoryUse();
      use.setMemory(design.getPlatform().getMemories().get(0));
      tasks.get(random.nextInt(4)).getMemoryUses().add(use);
      design.getPlatform().setInterconnect(TaktFactory.eINSTANCE.createTdm());
      design.setName(null);
      assertTrue(EcoreUtil.equals(design, DesignFile.parse(DesignFile.print(design), "f.takt")));
    }
  }

  @Test
  void failedSaveLeavesTheOldFileWhole() throws IOException {
    Path file = Files.writeString(folder.resolve("f.takt"), WRITTEN);
    Design design = DesignFile.read(file);
    design.setDescription("\u0001");
    assertThrows(InputException.class, () -> DesignFile.write(design, file));
    assertEquals(WRITTEN, Files.readString(file));
    try (var files = Files.list(folder)) {
      assertEquals(1, files.count());
    }
  }

  @Test
  void saveKeepsLinksAndPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("f.takt"), WRITTEN);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.takt"), file);
    DesignFile.write(Designs.random(1, 2, 2), link);
    assertTrue(Files.isSymbolicLink(link));
    assertEquals(2, DesignFile.read(file).getApplication().getTasks().size());
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void emfLoadsValidatesAndSavesIt() throws IOException {
    Path file = Files.writeString(folder.resolve("f.takt"), WRITTEN);
    Resource resource =
        new DesignResourceFactory().createResource(URI.createFileURI(file.toString()));
    resource.load(null);
    Design design = (Design) resource.getContents().get(0);
    assertEquals(Diagnostic.OK, Diagnostician.INSTANCE.validate(design).getSeverity());
    task(design, 2).setCycles(-1);
    Diagnostic found = Diagnostician.INSTANCE.validate(design).getChildren().get(0);
    assertEquals(Diagnostic.ERROR, found.getSeverity());
    assertSame(task(design, 2), found.getData().get(0));
    resource.save(null);
    assertEquals(WRITTEN.replace("\"7\"", "\"-1\""), Files.readString(file));
  }
}
