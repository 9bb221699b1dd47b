/** The same calls for any design, whichever simulator its interconnect needs. */
package dev.takt.simulation.summary;
