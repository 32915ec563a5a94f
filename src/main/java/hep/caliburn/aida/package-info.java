/** Runs and event files in AIDA trees. It needs JAIDA on the class path. */
@NullMarked
package hep.caliburn.aida;

import org.jspecify.annotations.NullMarked;
