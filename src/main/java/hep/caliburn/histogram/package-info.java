/**
 * Histograms of cross sections, and their filling from weighted points. {@link hep.caliburn.histogram.Histogram} and
 * {@link hep.caliburn.histogram.Axis} are part of the public API. Uses {@code sampling} and what that uses.
 */
@NullMarked
package hep.caliburn.histogram;

import org.jspecify.annotations.NullMarked;
