package dev.takt.simulation.paging;

import dev.takt.contention.ParameterException;
import dev.takt.contention.numeric.Require;
import dev.takt.model.values.Names;
import java.util.List;

/**
 * A secondary storage with its DMA channel.
 *
 * @param channelRequestRate the channel's requests per memory cycle while it transfers
 */
public record Storage(
    String name, double seekMs, double latencyMs, double transferMs, double channelRequestRate) {
  /** Table 4.2: an IBM 3330 disk, the same 2, 5 and 10 times as fast, and with fixed heads. */
  public static final List<Storage> PRESETS =
      List.of(
          new Storage("I", 30, 8.4, 5, 0.1),
          new Storage("II", 15, 4.2, 2.5, 0.2),
          new Storage("V", 6, 1.68, 1, 0.5),
          new Storage("X", 3, 0.84, 0.5, 1),
          new Storage("F", 0, 8.4, 5, 0.1));

  public Storage {
    Times.require("the seek time", seekMs);
    Times.require("the latency", latencyMs);
    Times.require("the transfer time", transferMs);
    Require.probability("the channel's request rate", channelRequestRate);
  }

  /**
   * The preset of this name, in either case.
   *
   * @throws ParameterException if there is none
   */
  public static Storage preset(String name) {
    return PRESETS.stream()
        .filter(preset -> preset.name().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new ParameterException(
                    "there is no storage "
                        + Names.quote(name)
                        + "; "
                        + Names.cure(name, PRESETS.stream().map(Storage::name).toList())));
  }

  /** What a page takes once the channel turns to it. */
  public double serviceMs() {
    return seekMs + latencyMs + transferMs;
  }
}
