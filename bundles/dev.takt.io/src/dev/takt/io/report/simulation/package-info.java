/** The reports of the simulators. */
package dev.takt.io.report.simulation;
