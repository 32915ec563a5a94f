/** AIDA XML files of histograms. Uses {@code io}, {@code histogram} and {@code event}. */
@NullMarked
package hep.caliburn.io.aida;

import org.jspecify.annotations.NullMarked;
