/**
 * The steps of a run behind the public classes: its plan, its advice, its outputs, and the merging of files. Uses every
 * package but {@code batch}, {@code validation} and {@code cli}.
 */
@NullMarked
package hep.caliburn.run;

import org.jspecify.annotations.NullMarked;
