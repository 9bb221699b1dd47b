package dev.takt.io.read;

import dev.takt.model.Memory;
import dev.takt.model.MemoryUse;
import dev.takt.model.Platform;
import dev.takt.model.Task;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Carries tasks' memory uses over to another platform's memories, by name. */
final class MemoryLinks {
  private final Map<String, Memory> memories;
  private final Set<String> lost = new TreeSet<>();

  MemoryLinks(Platform platform) {
    memories = byName(platform);
  }

  static Map<String, Memory> byName(Platform platform) {
    return platform.getMemories().stream()
        .collect(Collectors.toMap(Memory::getName, memory -> memory, (first, second) -> first));
  }

  /** Drops the uses of memories that the platform lacks. */
  void relink(Task task) {
    for (MemoryUse use : List.copyOf(task.getMemoryUses())) {
      String name = use.getMemory().getName();
      Memory memory = memories.get(name);
      if (memory == null) {
        lost.add(name);
        task.getMemoryUses().remove(use);
      } else {
        use.setMemory(memory);
      }
    }
  }

  /** The memories whose uses were dropped, sorted. */
  Set<String> lost() {
    return lost;
  }
}
