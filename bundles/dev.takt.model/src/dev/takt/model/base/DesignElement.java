package dev.takt.model.base;

import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;
import org.jspecify.annotations.Nullable;

/**
 * An element with room for two things that are no part of the model: where it was written, and its
 * number. A map beside a large design would miss the processor's cache on every element. A copy has
 * neither.
 */
public abstract class DesignElement extends MinimalEObjectImpl.Container {
  private @Nullable String placeFile;
  private int placeLine;
  private int number;

  /** Null if the element was not read from a file. */
  public final @Nullable String placeFile() {
    return placeFile;
  }

  public final int placeLine() {
    return placeLine;
  }

  public final void setPlace(String file, int line) {
    placeFile = file;
    placeLine = line;
  }

  /** Its position in its list when that was last numbered. */
  public final int number() {
    return number;
  }

  public final void setNumber(int position) {
    number = position;
  }
}
