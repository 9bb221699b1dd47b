package dev.takt.analysis.window.engine;

import dev.takt.analysis.window.RunningTask;
import dev.takt.analysis.window.Window;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * The windows of a period, packed into a few arrays. A large graph has as many windows as tasks,
 * and the garbage collector would spend longer on an object for each than the model does.
 */
final class WindowLog extends AbstractList<Window> implements RandomAccess {
  private static final int WINDOWS_PER_PAGE = 4096;

  /** Consecutive windows. Their tasks and shares stand one window after the other. */
  private static final class Page {
    /** By window, and one more for the end of the last. */
    final double[] starts;

    final int[] offsets;
    int[] tasks;
    double[] shares;

    Page(int windows, int entries) {
      starts = new double[windows + 1];
      offsets = new int[windows + 1];
      tasks = new int[entries];
      shares = new double[entries];
    }
  }

  private record Stored(Page page, int at) implements Window {
    @Override
    public double start() {
      return page.starts[at];
    }

    @Override
    public double end() {
      return page.starts[at + 1];
    }

    @Override
    public List<Integer> tasks() {
      return Arrays.stream(page.tasks, page.offsets[at], page.offsets[at + 1]).boxed().toList();
    }

    @Override
    public List<Double> waitingShares() {
      return Arrays.stream(page.shares, page.offsets[at], page.offsets[at + 1]).boxed().toList();
    }
  }

  private final int mostWindows;
  private final List<Page> pages = new ArrayList<>();
  private int size;

  WindowLog(int mostWindows) {
    this.mostWindows = mostWindows;
  }

  /** Adds the window that follows the last. */
  void append(double start, double end, List<RunningTask> running, double[] shares) {
    int at = size % WINDOWS_PER_PAGE;
    if (at == 0) {
      int windows = Math.min(WINDOWS_PER_PAGE, mostWindows - size);
      pages.add(new Page(windows, windows * shares.length));
    }
    Page page = pages.get(size++ / WINDOWS_PER_PAGE);
    int offset = page.offsets[at];
    if (offset + shares.length > page.tasks.length) {
      page.tasks = Arrays.copyOf(page.tasks, 2 * offset + shares.length);
      page.shares = Arrays.copyOf(page.shares, page.tasks.length);
    }
    for (int i = 0; i < shares.length; i++) {
      page.tasks[offset + i] = running.get(i).task();
      page.shares[offset + i] = shares[i];
    }
    page.starts[at] = start;
    page.starts[at + 1] = end;
    page.offsets[at + 1] = offset + shares.length;
  }

  @Override
  public Window get(int index) {
    Objects.checkIndex(index, size);
    return new Stored(pages.get(index / WINDOWS_PER_PAGE), index % WINDOWS_PER_PAGE);
  }

  @Override
  public int size() {
    return size;
  }
}
