/** The terminal and the shell: progress, Ctrl-C, output and the exit status. */
package dev.takt.cli.console;
