/** Writes results back into the design that they were made from. */
package dev.takt.analysis.saving;
