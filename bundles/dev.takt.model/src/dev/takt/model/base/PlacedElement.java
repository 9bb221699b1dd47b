package dev.takt.model.base;

import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;
import org.jspecify.annotations.Nullable;

/**
 * An element that knows where it was written. A map beside a large design would miss the
 * processor's cache on every element. A copy has no place.
 */
public abstract class PlacedElement extends MinimalEObjectImpl.Container {
  private @Nullable String placeFile;
  private int placeLine;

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
}
