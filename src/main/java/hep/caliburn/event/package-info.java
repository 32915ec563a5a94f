/**
 * Immutable events and the description of a sample, neutral to any file format. Part of the public API. Uses only
 * {@code request}.
 */
@NullMarked
package hep.caliburn.event;

import org.jspecify.annotations.NullMarked;
