package dev.takt.contention;

/**
 * A model has no answer for these values. The message is for the user, and starts in lower case.
 */
public abstract class NoAnswerException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  NoAnswerException(String reason) {
    super(reason);
  }

  /** Why, and what to do instead. */
  public final String reason() {
    return String.valueOf(getMessage());
  }
}
