package dev.takt.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.takt.cli.Main;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * One run of the command line, in process.
 *
 * @param out standard output
 * @param err standard error
 */
public record Takt(int status, String out, String err) {
  /**
   * Runs with these arguments; a path or a number stands for its text, and an array for its items.
   */
  public static Takt run(Object... arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    String[] args = words(arguments).toArray(String[]::new);
    int status = Main.run(args, new PrintWriter(out), new PrintWriter(err));
    return new Takt(status, out.toString(), err.toString());
  }

  static List<String> words(Object... arguments) {
    return Arrays.stream(arguments)
        .flatMap(
            argument ->
                argument instanceof Object[] items
                    ? words(items).stream()
                    : Stream.of(String.valueOf(argument)))
        .toList();
  }

  /** The JSON of a run that must succeed. */
  public static JsonObject json(Object... arguments) {
    Takt run = run(arguments, "--format", "json");
    assertEquals(0, run.status, run.err);
    return JsonParser.parseString(run.out).getAsJsonObject();
  }

  /** Checks for exit status 2, with each of the phrases and no stack trace on standard error. */
  public void assertRefused(String... phrases) {
    assertEquals(2, status, out + err);
    assertFalse(err.contains("Exception") || err.contains("\tat "), err);
    for (String phrase : phrases) {
      assertTrue(err.contains(phrase), () -> "no '" + phrase + "' in: " + err);
    }
  }
}
