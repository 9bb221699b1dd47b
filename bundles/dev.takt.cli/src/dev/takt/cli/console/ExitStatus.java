package dev.takt.cli.console;

/** What a command tells the shell, other than 0 for done. */
public final class ExitStatus {
  public static final int TARGET_MISSED = 1;

  /** Bad input or usage. */
  public static final int BAD_INPUT = 2;

  /** A fault in Takt itself. */
  public static final int FAULT = 3;

  /** The run was stopped early; shells give this for Ctrl-C. */
  public static final int CANCELLED = 130;

  private ExitStatus() {}
}
