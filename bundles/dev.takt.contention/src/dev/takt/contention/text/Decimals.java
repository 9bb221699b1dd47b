package dev.takt.contention.text;

import java.math.BigDecimal;
import java.util.OptionalDouble;

/** Numbers as they are written in files and options: plain decimals, in every locale. */
public final class Decimals {

  /** Every whole number below this is a double exactly. */
  private static final double EXACT_WHOLE_NUMBERS = 0x1p53;

  private Decimals() {}

  /** The finite number in the text. Java's other spellings (NaN, 1f, 0x1p3) are not numbers. */
  public static OptionalDouble parse(String text) {
    String bare = text.strip();
    for (int i = 0; i < bare.length(); i++) {
      if ("0123456789.+-eE".indexOf(bare.charAt(i)) < 0) {
        return OptionalDouble.empty();
      }
    }
    try {
      double value = Double.parseDouble(bare);
      return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    } catch (NumberFormatException e) {
      return OptionalDouble.empty();
    }
  }

  /** The share in {@code 0.2} or {@code 20%}. */
  public static OptionalDouble parseShare(String text) {
    String bare = text.strip();
    return bare.endsWith("%")
        ? parse(bare.substring(0, bare.length() - 1)).stream()
            .map(percent -> percent / 100)
            .findFirst()
        : parse(bare);
  }

  /** A short text that reads back as the same number: 1484, 0.054, 1e-9. */
  public static String format(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    if (value == Math.rint(value) && Math.abs(value) < EXACT_WHOLE_NUMBERS) {
      return Long.toString((long) value);
    }
    String plain = Double.toString(value);
    return plain.indexOf('E') < 0
        ? plain
        : new BigDecimal(plain).stripTrailingZeros().toString().replace('E', 'e');
  }
}
