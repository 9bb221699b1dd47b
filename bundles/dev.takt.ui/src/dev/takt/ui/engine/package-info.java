/** The engine as the workbench uses it: its extensions, progress, wording and assessments. */
package dev.takt.ui.engine;
