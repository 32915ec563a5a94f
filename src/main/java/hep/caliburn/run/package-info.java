/**
 * The plan of a run: its integrands, checked, grouped and integrated. Uses {@code card}, {@code io} and what those use.
 */
@NullMarked
package hep.caliburn.run;

import org.jspecify.annotations.NullMarked;
