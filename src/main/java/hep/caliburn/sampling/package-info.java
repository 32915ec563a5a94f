/**
 * Multichannel Monte Carlo: tuning, integration and unweighting, in blocks that any number of threads can share. Uses
 * {@code phasespace}, {@code amplitude}, {@code selection}, {@code event} and what they use.
 */
@NullMarked
package hep.caliburn.sampling;

import org.jspecify.annotations.NullMarked;
