package dev.takt.analysis.snapshot;

import dev.takt.model.Arbitration;
import dev.takt.model.IdlePorts;
import dev.takt.model.values.Names;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The interconnect. It has the parameters of every kind, those of the others at their defaults, so
 * that any model can ask what its own hardware would do for the design.
 *
 * @param slots the processor that owns each TDM slot; empty for one slot each
 * @param queueLength the packets that can wait at a memory, besides the one in service; empty for
 *     no limit
 * @param network present if the design draws buses and bridges
 */
public record InterconnectSpec(
    InterconnectKind kind,
    Arbitration arbitration,
    IdlePorts idlePorts,
    int buses,
    List<Integer> slots,
    int slotCycles,
    OptionalInt queueLength,
    Optional<BusNetworkSpec> network) {

  /** The paper's controller, and the model's defaults for the other kinds. */
  public static final InterconnectSpec DEFAULT =
      new InterconnectSpec(
          InterconnectKind.POLLED,
          Arbitration.EXHAUSTIVE,
          IdlePorts.SKIPPED,
          2,
          List.of(),
          1,
          OptionalInt.empty(),
          Optional.empty());

  public InterconnectSpec {
    slots = List.copyOf(slots);
  }

  public InterconnectSpec withKind(InterconnectKind other) {
    return new InterconnectSpec(
        other, arbitration, idlePorts, buses, slots, slotCycles, queueLength, network);
  }

  public InterconnectSpec withPolling(Arbitration otherArbitration, IdlePorts otherIdlePorts) {
    return new InterconnectSpec(
        kind, otherArbitration, otherIdlePorts, buses, slots, slotCycles, queueLength, network);
  }

  public InterconnectSpec withBuses(int count) {
    return new InterconnectSpec(
        kind, arbitration, idlePorts, count, slots, slotCycles, queueLength, network);
  }

  public InterconnectSpec withSlots(List<Integer> owners, int cycles) {
    return new InterconnectSpec(
        kind, arbitration, idlePorts, buses, owners, cycles, queueLength, network);
  }

  public InterconnectSpec withQueueLength(OptionalInt length) {
    return new InterconnectSpec(
        kind, arbitration, idlePorts, buses, slots, slotCycles, length, network);
  }

  public InterconnectSpec withNetwork(BusNetworkSpec other) {
    return new InterconnectSpec(
        kind, arbitration, idlePorts, buses, slots, slotCycles, queueLength, Optional.of(other));
  }

  /**
   * The owner of each TDM slot among this many processors: the slots of those that are gone are
   * dropped, and each that has none gets one at the end.
   */
  public List<Integer> slotsFor(int processors) {
    Set<Integer> owners = Set.copyOf(slots);
    return Stream.concat(
            slots.stream().filter(owner -> owner < processors),
            IntStream.range(0, processors).boxed().filter(p -> !owners.contains(p)))
        .toList();
  }

  /** Whether one controller serves the processors by priority, which no formula covers. */
  public boolean isPriorityArbiter() {
    return kind == InterconnectKind.POLLED && arbitration == Arbitration.PRIORITY;
  }

  /** In a few words, with the parameters of its own kind. */
  public String describe() {
    return switch (kind) {
      case POLLED -> "polled, " + arbitration + ", idle ports " + idlePorts;
      case MULTIPLE_BUS -> Names.count(buses, "bus");
      case TDM -> "TDM bus, slots of " + Names.count(slotCycles, "cycle");
      case CROSSBAR -> "crossbar";
      case PACKET ->
          "packet crossbar, "
              + (queueLength.isPresent()
                  ? "queues of " + queueLength.getAsInt()
                  : "unlimited queues");
      case BUS_NETWORK -> "buses and bridges";
    };
  }
}
