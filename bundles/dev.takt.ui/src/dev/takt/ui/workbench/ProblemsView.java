package dev.takt.ui.workbench;

import dev.takt.ui.engine.TaktPlugin;
import dev.takt.ui.widgets.Controls;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.views.markers.MarkerSupportView;

/** Takt's markers as a plain list. The standard Problems view has them too, folded into groups. */
public final class ProblemsView extends MarkerSupportView {
  static final String ID = TaktPlugin.ID + ".problems";

  private static final int OTHER_COLUMNS = 280;

  public ProblemsView() {
    super(TaktPlugin.ID + ".problemList");
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    for (Control child : parent.getChildren()) {
      if (child instanceof Tree tree) {
        Controls.whenFirstShown(tree, () -> widen(tree));
      }
    }
  }

  /** A message ends with its cure, which the usual column would cut off. */
  private static void widen(Tree tree) {
    tree.getColumn(0)
        .setWidth(
            Math.max(tree.getColumn(0).getWidth(), tree.getClientArea().width - OTHER_COLUMNS));
    tree.getColumn(1).setWidth(Math.max(tree.getColumn(1).getWidth(), OTHER_COLUMNS / 2));
    tree.getColumn(2).setWidth(OTHER_COLUMNS / 3);
  }
}
