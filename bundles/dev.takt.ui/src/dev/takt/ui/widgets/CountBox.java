package dev.takt.ui.widgets;

import java.util.Set;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;

/**
 * A count from 1 up. Its buttons and arrow keys take effect at once, but typed digits only on Enter
 * or on leaving, since 12 is typed by way of 1.
 */
public final class CountBox {
  private static final int WIDTH = 38;
  private static final Set<Integer> STEP_KEYS =
      Set.of(SWT.ARROW_UP, SWT.ARROW_DOWN, SWT.PAGE_UP, SWT.PAGE_DOWN);

  private final Spinner spinner;
  private final IntConsumer changed;
  private int count = 1;
  private boolean typing;

  /** Adds the label and the box to a grid or a row. */
  public CountBox(Composite parent, String label, int most, IntConsumer changed) {
    this.changed = changed;
    Controls.label(parent, label);
    spinner = new Spinner(parent, SWT.BORDER);
    spinner.setValues(1, 1, most, 0, 1, 4);
    spinner.setLayoutData(
        parent.getLayout() instanceof RowLayout
            ? new RowData(WIDTH, SWT.DEFAULT)
            : new GridData(WIDTH, SWT.DEFAULT));
    spinner.addListener(SWT.KeyDown, event -> typing = !STEP_KEYS.contains(event.keyCode));
    spinner.addListener(SWT.MouseDown, event -> typing = false);
    spinner.addListener(SWT.MouseVerticalWheel, event -> typing = false);
    spinner.addListener(
        SWT.Selection,
        event -> {
          if (!typing) {
            take();
          }
        });
    spinner.addListener(SWT.DefaultSelection, event -> take());
    spinner.addListener(SWT.FocusOut, event -> take());
  }

  public Spinner control() {
    return spinner;
  }

  /** The count that was last taken or set. */
  public int count() {
    return count;
  }

  /** Whether it holds a typed count that it has not yet taken. */
  public boolean isDrafting() {
    return spinner.getSelection() != count;
  }

  /** Shows a count, but leaves alone what the user is typing over an unchanged one. */
  public void setCount(int other) {
    if (other != count) {
      count = other;
      spinner.setSelection(other);
    }
  }

  private void take() {
    typing = false;
    if (spinner.getSelection() != count) {
      count = spinner.getSelection();
      changed.accept(count);
    }
  }
}
