/** The class that the generated elements extend. */
package dev.takt.model.base;
