package dev.takt.io.read.table;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Names in one cell, separated by bars. A name that holds a bar or a quote is quoted as in CSV. */
public final class NameLists {
  private static final CSVFormat FORMAT = CSVFormat.DEFAULT.builder().setDelimiter('|').build();

  private NameLists() {}

  public static String join(List<String> names) {
    return names.stream()
        .map(n -> n.contains("|") || n.contains("\"") ? '"' + n.replace("\"", "\"\"") + '"' : n)
        .collect(Collectors.joining("|"));
  }

  static List<String> split(String cell) {
    List<String> bare = List.of(cell.replace('\n', '|').split("\\|", -1));
    if (cell.indexOf('"') < 0) {
      return bare;
    }
    try (CSVParser parser = FORMAT.parse(new StringReader(cell))) {
      return parser.stream().flatMap(CSVRecord::stream).toList();
    } catch (IOException | UncheckedIOException e) {
      // The quote is part of a name that someone typed.
      return bare;
    }
  }
}
