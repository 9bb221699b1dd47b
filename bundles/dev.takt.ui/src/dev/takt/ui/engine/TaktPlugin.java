package dev.takt.ui.engine;

import org.eclipse.core.runtime.ILog;

/** This plug-in's name and log. */
public final class TaktPlugin {
  public static final String ID = "dev.takt.ui";

  private TaktPlugin() {}

  /** Writes to the Error Log. */
  public static void log(String message, Throwable cause) {
    ILog.of(TaktPlugin.class).error(message, cause);
  }
}
