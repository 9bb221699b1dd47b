/** Moves time from window to window, for predictions and for allocators. */
package dev.takt.analysis.window.engine;
