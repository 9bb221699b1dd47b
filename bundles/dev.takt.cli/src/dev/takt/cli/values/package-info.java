/** Reads the values of options: numbers, ranges, choices and service times. */
package dev.takt.cli.values;
