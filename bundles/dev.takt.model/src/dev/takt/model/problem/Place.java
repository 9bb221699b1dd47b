package dev.takt.model.problem;

/**
 * Where something was written.
 *
 * @param file the file as the user named it, or an option; empty if there is none
 * @param line counted from 1; 0 for the whole file
 */
public record Place(String file, int line) {
  public static final Place NOWHERE = new Place("", 0);

  /** A whole file, or an option. */
  public static Place of(String file) {
    return new Place(file, 0);
  }

  /** The same file, with no line. */
  public Place wholeFile() {
    return of(file);
  }

  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file;
  }
}
