/** Grid files, which hold a finished tuning and integration. Uses {@code sampling}, {@code io} and {@code request}. */
@NullMarked
package hep.caliburn.io.grid;

import org.jspecify.annotations.NullMarked;
