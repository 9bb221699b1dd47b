package dev.takt.ui.workspace;

import dev.takt.model.file.DesignFile;
import java.util.Locale;
import java.util.function.Predicate;

/** The names of design files. */
public final class FileNames {
  private static final String ENDING = "." + DesignFile.EXTENSION;

  private FileNames() {}

  /** Whether a file of this name is a design, and not of a format that is imported. */
  public static boolean isDesign(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(ENDING);
  }

  /** The name, with a design's ending added if it lacks that. */
  public static String asDesign(String name) {
    return isDesign(name) ? name : name + ENDING;
  }

  /** The name of a design that is not taken: the stem, or else the stem and a number. */
  public static String free(String stem, Predicate<String> taken) {
    String name = stem + ENDING;
    for (int number = 2; taken.test(name); number++) {
      name = stem + "-" + number + ENDING;
    }
    return name;
  }
}
