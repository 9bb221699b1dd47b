package dev.takt.model.values;

import dev.takt.model.Task;
import dev.takt.model.base.DesignElement;
import java.util.List;

/** The position of each task in its list, in constant time, until the list changes. */
public final class TaskNumbers {
  private final List<Task> tasks;

  public TaskNumbers(List<Task> tasks) {
    this.tasks = tasks;
    for (int number = 0; number < tasks.size(); number++) {
      ((DesignElement) tasks.get(number)).setNumber(number);
    }
  }

  /**
   * The task's position.
   *
   * @throws IllegalArgumentException if it is not where it was in the list
   */
  public int of(Task task) {
    int number = ((DesignElement) task).number();
    if (number >= tasks.size() || !tasks.get(number).equals(task)) {
      throw new IllegalArgumentException("task " + task.getName() + " was not numbered");
    }
    return number;
  }
}
