package dev.takt.contention.text;

import java.util.Locale;

/** The one spelling of a choice, in options, JSON and messages. */
public final class EnumNames {
  private EnumNames() {}

  /** {@code multiple-bus} for {@code MULTIPLE_BUS}. */
  public static String of(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
