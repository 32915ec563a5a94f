/**
 * Notes and warnings on a run: what its settings add, lack or leave without effect. Uses {@code run} and what that
 * uses.
 */
@NullMarked
package hep.caliburn.advice;

import org.jspecify.annotations.NullMarked;
