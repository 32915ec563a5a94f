/**
 * Arithmetic on batches of points. A formula written with {@link hep.caliburn.lanes.Real} is recorded once, with
 * repeated terms shared and constants folded, and then runs on scalar or vector kernels that give the same bits. Uses
 * no other package.
 */
@NullMarked
package hep.caliburn.lanes;

import org.jspecify.annotations.NullMarked;
