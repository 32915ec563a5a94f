/**
 * Immutable events and the description of a sample, neutral to any file format. Part of the public API. Uses {@code
 * process} and {@code request}.
 */
@NullMarked
package hep.caliburn.event;

import org.jspecify.annotations.NullMarked;
