/** Turns weighted points into events with their records. Uses {@code integration} and what it uses. */
@NullMarked
package hep.caliburn.unweighting;

import org.jspecify.annotations.NullMarked;
