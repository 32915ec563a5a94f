/** Les Houches event files, version 3.0. Uses {@code io} and {@code event}. */
@NullMarked
package hep.caliburn.io.lhe;

import org.jspecify.annotations.NullMarked;
