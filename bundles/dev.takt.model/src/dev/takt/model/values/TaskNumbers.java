package dev.takt.model.values;

import dev.takt.model.Task;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** The position of each task in its design, in constant time. */
public final class TaskNumbers {
  private final IdentityHashMap<Task, Integer> numbers;

  public TaskNumbers(List<Task> tasks) {
    numbers = new IdentityHashMap<>(tasks.size());
    tasks.forEach(task -> numbers.put(task, numbers.size()));
  }

  public int of(Task task) {
    return Objects.requireNonNull(numbers.get(task));
  }
}
