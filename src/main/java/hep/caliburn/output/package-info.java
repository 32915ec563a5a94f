/**
 * The files of a run, and the merging of files. Uses {@code run} and what that uses.
 */
@NullMarked
package hep.caliburn.output;

import org.jspecify.annotations.NullMarked;
