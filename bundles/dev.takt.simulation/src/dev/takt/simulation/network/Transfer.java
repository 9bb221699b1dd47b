package dev.takt.simulation.network;

import dev.takt.simulation.network.Router.Route;

/** A task's claim on a memory and on a path to it. */
final class Transfer {
  final NetworkTask run;
  final Route route;
  final double words;

  /** The path that it queues for; once granted, the path that it holds. */
  int[] path = Router.NO_PATH;

  /** Under the bus protocol the highest goes first. */
  double rank;

  Transfer(NetworkTask run, Route route, double words) {
    this.run = run;
    this.route = route;
    this.words = words;
  }
}
