/** The reports that weigh several designs: sweeps, comparisons and what-if rankings. */
package dev.takt.io.report.exploration;
