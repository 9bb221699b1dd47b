package dev.takt.io.output;

import dev.takt.contention.text.Decimals;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes a table as CSV, in which a user's text cannot become a spreadsheet's formula. */
public final class CsvOutput {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').build();
  private static final Pattern FORMULA = Pattern.compile("'*+\\s*+[=+\\-@]");

  private CsvOutput() {}

  /** The text, with an apostrophe before it if a spreadsheet would run it as a formula. */
  public static String guard(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  /** A text cell as it was before the apostrophe that keeps it from being a formula. */
  public static String unguard(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }

  public static <R> void write(Table<R> table, Writer out) throws IOException {
    var csv = new CSVPrinter(out, FORMAT);
    csv.printRecord(table.columns().stream().map(column -> header(column.key())).toList());
    for (R row : table.rows()) {
      csv.printRecord(table.columns().stream().map(c -> cell(c.cell().apply(row))).toList());
    }
    csv.flush();
  }

  private static String header(String key) {
    return key.replaceAll("(?<=[a-z])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
  }

  private static String cell(Object wrapped) {
    Object value = Fields.unwrap(wrapped);
    if (value == null) {
      return "";
    } else if (value instanceof List<?> list) {
      return list.stream().map(CsvOutput::cell).collect(Collectors.joining("|"));
    } else if (value instanceof Number number) {
      return number instanceof Double real ? Decimals.format(real) : number.toString();
    }
    return guard(value.toString());
  }
}
