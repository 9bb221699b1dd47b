package dev.takt.cli.contention;

import dev.takt.cli.values.Ranges;
import dev.takt.contention.numeric.Sizes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every combination of the values of several options, the last of which varies fastest. */
final class Grid {
  /** One option's place in a combination. */
  record Axis<T>(int position, List<T> values) {}

  /** One combination. */
  record Point(List<Integer> choices) {
    <T> T get(Axis<T> axis) {
      return axis.values.get(choices.get(axis.position));
    }
  }

  /** The sentence that each command's help ends with. */
  static final String HELP =
      "%nA RANGE is 4, 2,4,8, 1..16 or 0.1..0.9:0.2. The table has a row for each combination.";

  private final List<List<?>> axes = new ArrayList<>();

  <T> Axis<T> of(List<T> values) {
    axes.add(values);
    return new Axis<>(axes.size() - 1, values);
  }

  /** Processors, memories, buses or slots. */
  Axis<Integer> counts(String option, String text) {
    return of(Ranges.wholes(option, text, 1, Sizes.UNITS));
  }

  Axis<Double> numbers(String option, String text) {
    return of(Ranges.numbers(option, text));
  }

  List<Point> points(String command) {
    Ranges.requireFewCombinations("contention " + command, axes);
    List<List<Integer>> all = List.of(List.of());
    for (List<?> axis : axes) {
      all =
          all.stream()
              .flatMap(
                  start ->
                      IntStream.range(0, axis.size())
                          .mapToObj(i -> Stream.concat(start.stream(), Stream.of(i)).toList()))
              .toList();
    }
    return all.stream().map(Point::new).toList();
  }
}
