package dev.takt.ui.pages;

import dev.takt.analysis.plan.Plan;
import dev.takt.analysis.prediction.Prediction;
import dev.takt.analysis.results.Figures;
import dev.takt.analysis.window.TaskTiming;
import dev.takt.contention.ParameterException;
import dev.takt.model.Design;
import dev.takt.model.TaktPackage.Literals;
import dev.takt.model.Task;
import dev.takt.model.text.Spelling;
import dev.takt.ui.edit.AllocationEdits;
import dev.takt.ui.edit.Elements;
import dev.takt.ui.edit.Field;
import dev.takt.ui.edit.Fields;
import dev.takt.ui.session.Session;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A task's fields: what the user gives, and then what is predicted. */
public final class TaskFields {
  private static final String RUNS_ON = "Runs on";

  private TaskFields() {}

  /** The columns of a task table, in their usual order. */
  static List<Field> given() {
    return List.of(
        Fields.NAME,
        Fields.of(Literals.TASK__CYCLES),
        Fields.of(Literals.TASK__REQUEST_PROBABILITY),
        Fields.of(Literals.TASK__ACCESSES),
        Fields.after(),
        Fields.of(Literals.TASK__STAGE));
  }

  /** Those, then the prediction, then what few tasks have. */
  public static List<Field> all(Session session) {
    Stream<Field> more =
        Stream.of(
            Field.shown(
                    RUNS_ON,
                    "",
                    "Its processor in the present allocation. Type another to move it.",
                    task ->
                        session
                            .plan()
                            .filter(any -> session.holds(task))
                            .map(
                                plan ->
                                    String.valueOf(
                                        plan.allocation().processorOfTask()[Elements.index(task)]))
                            .orElse(""))
                .asNumber()
                .withWriter(
                    (design, task, text) ->
                        move(
                            session,
                            design,
                            List.of((Task) task),
                            (int) Spelling.parse(Literals.ASSIGNMENT__PROCESSOR, text))),
            predicted(
                session,
                "Start",
                "When it is predicted to start.",
                timing -> Figures.cycles(timing.start())),
            predicted(
                session,
                "End",
                "When it is predicted to end.",
                timing -> Figures.cycles(timing.end())),
            predicted(
                session,
                "Wait",
                "How long it is predicted to wait for memory.",
                timing -> Figures.cycles(timing.waitCycles())),
            Fields.of(Literals.TASK__PROCESSOR).withTitle("Pin"),
            Fields.of(Literals.TASK__GAP_CV),
            Fields.of(Literals.TASK__PRIORITY),
            Fields.of(Literals.TASK__TRACE));
    return Stream.concat(given().stream(), more).toList();
  }

  /**
   * Whether a field changes the allocation, and so needs a fresh prediction each time that it is
   * set.
   */
  public static boolean moves(Field field) {
    return field.title().equals(RUNS_ON);
  }

  /** Moves tasks to a processor, starting from the session's present plan. */
  static void move(Session session, Design design, List<Task> tasks, int processor) {
    Plan plan =
        session
            .plan()
            .orElseThrow(
                () ->
                    new ParameterException(
                        "there is no allocation to change until the design's errors are mended"));
    AllocationEdits.move(
        design, plan, session.prediction().map(Prediction::timeline), tasks, processor);
  }

  private static Field predicted(
      Session session, String title, String help, Function<TaskTiming, String> figure) {
    return Field.shown(
            title,
            "cycles",
            help,
            task ->
                session
                    .prediction()
                    .filter(any -> session.holds(task))
                    .map(
                        prediction ->
                            figure.apply(prediction.timeline().tasks().get(Elements.index(task))))
                    .orElse(""))
        .asNumber();
  }
}
