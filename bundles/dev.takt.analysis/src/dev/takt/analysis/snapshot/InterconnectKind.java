package dev.takt.analysis.snapshot;

import dev.takt.contention.text.EnumNames;

/** The kinds of hardware between processors and memories. */
public enum InterconnectKind {
  POLLED,
  MULTIPLE_BUS,
  TDM,
  CROSSBAR,
  PACKET,
  BUS_NETWORK;

  /** As on the command line: {@code multiple-bus}. */
  @Override
  public String toString() {
    return EnumNames.of(this);
  }
}
