package dev.takt.cli.console;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ConsoleProgressTest {
  private final StringWriter err = new StringWriter();
  private long seconds;

  private ConsoleProgress progress(boolean terminal) {
    return new ConsoleProgress(
        new PrintWriter(err), terminal, () -> TimeUnit.SECONDS.toNanos(seconds));
  }

  @Test
  void isQuietAtFirstAndThenSparing() {
    try (var progress = progress(false)) {
      for (; seconds < 20; seconds++) {
        progress.report(seconds / 20.0, "searching");
      }
    }
    assertEquals(List.of("15 %: searching", "65 %: searching"), err.toString().lines().toList());
  }

  @Test
  void leavesATerminalClean() {
    try (var progress = progress(true)) {
      seconds = 5;
      progress.report(0.5, "searching");
    }
    assertTrue(err.toString().matches("\r50 %: searching +\r +\r"), err.toString());
  }

  @Test
  void saysThatItStops() {
    try (var progress = progress(false)) {
      assertFalse(progress.isCancelled());
      progress.cancel();
      assertTrue(progress.isCancelled());
    }
    assertTrue(err.toString().startsWith("Stopping"));
  }
}
