package dev.takt.model.problem;

import dev.takt.model.base.DesignElement;
import org.eclipse.emf.ecore.EObject;

/** The places that a design's elements were read from. */
public final class Places {
  private Places() {}

  /** The place of the element, or else of the nearest element around it that has one. */
  public static Place find(EObject element) {
    for (EObject at = element; at != null; at = at.eContainer()) {
      if (at instanceof DesignElement placed && placed.placeFile() != null) {
        return new Place(placed.placeFile(), placed.placeLine());
      }
    }
    return Place.NOWHERE;
  }

  /** Records where an element of a design was read. */
  public static void put(EObject element, Place place) {
    ((DesignElement) element).setPlace(place.file(), place.line());
  }
}
