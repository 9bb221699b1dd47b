package dev.takt.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a Java of its own, on the tests' class path. */
public final class JavaProcess {
  private JavaProcess() {}

  /** Runs with these arguments. The folder takes the output, and goes first on the class path. */
  public static Takt run(Path folder, Object... arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                folder + File.pathSeparator + System.getProperty("java.class.path")));
    command.addAll(Takt.words(arguments));
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertTrue(process.waitFor(3, TimeUnit.MINUTES), "the command hangs");
    } finally {
      process.destroyForcibly();
    }
    return new Takt(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
