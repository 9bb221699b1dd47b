/** The reports of a prediction. */
package dev.takt.io.report.prediction;
