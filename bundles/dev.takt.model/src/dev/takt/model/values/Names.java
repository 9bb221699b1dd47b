package dev.takt.model.values;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Names in messages: lists that stay short, and cures for a misspelling. */
public final class Names {
  private static final int MAX_LISTED = 12;
  private static final int MAX_QUOTED_LENGTH = 80;

  /** Comparing with more names than this would make a file full of errors slow to refuse. */
  private static final int MAX_COMPARED = 2000;

  private Names() {}

  /** Whether an element may have this name: it is one line, and not empty. */
  public static boolean isUsable(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (Character.isISOControl(name.charAt(i))) {
        return false;
      }
    }
    return !name.isBlank();
  }

  /** The user's text in quotes, cut if it is long and with no control characters. */
  public static String quote(@Nullable String text) {
    String whole = Objects.toString(text, "");
    String shown =
        whole.length() > MAX_QUOTED_LENGTH ? whole.substring(0, MAX_QUOTED_LENGTH) + "..." : whole;
    return "'" + harmless(shown) + "'";
  }

  private static String harmless(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }

  /** "a, b, c", cut off with the count of the rest. */
  public static String list(Collection<String> names) {
    String first =
        names.stream().limit(MAX_LISTED).map(Names::harmless).collect(Collectors.joining(", "));
    int rest = names.size() - MAX_LISTED;
    return rest > 0 ? first + " and " + rest + " more" : first;
  }

  /** "1 task" or "2 tasks", for nouns that take a plain s or end in s or y. */
  public static String count(long count, String noun) {
    return count
        + " "
        + (count == 1
            ? noun
            : noun.replaceFirst("(?<=[^aeiou])y$", "ie") + (noun.endsWith("s") ? "es" : "s"));
  }

  /** How to mend a name that is not among the known ones. */
  public static String cure(String unknown, Collection<String> known) {
    if (known.isEmpty()) {
      return "remove it, since there is nothing to choose from";
    }
    return known.stream()
        .limit(MAX_COMPARED)
        .filter(name -> nearly(fold(name), fold(unknown)))
        .min(Comparator.comparing(name -> !fold(name).equals(fold(unknown))))
        .map(name -> "did you mean " + quote(name) + "?")
        .orElseGet(() -> "use one of " + list(known));
  }

  private static String fold(String name) {
    return name.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "").replace(" ", "");
  }

  /** Whether the two differ by one letter, or by two neighbours swapped. */
  private static boolean nearly(String a, String b) {
    int shorter = Math.min(a.length(), b.length());
    int head = 0;
    while (head < shorter && a.charAt(head) == b.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && a.charAt(a.length() - 1 - tail) == b.charAt(b.length() - 1 - tail)) {
      tail++;
    }
    int differing = Math.max(a.length(), b.length()) - head - tail;
    return differing == 0
        || (shorter > 2 && differing == 1)
        || (differing == 2
            && a.length() == b.length()
            && a.charAt(head) == b.charAt(head + 1)
            && a.charAt(head + 1) == b.charAt(head));
  }
}
