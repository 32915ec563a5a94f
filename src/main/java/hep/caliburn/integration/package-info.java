/**
 * Multichannel Monte Carlo: weighted points, tuning and integration. Uses {@code parallel}, {@code phasespace}, {@code
 * amplitude}, {@code selection}, {@code event} and what they use.
 */
@NullMarked
package hep.caliburn.integration;

import org.jspecify.annotations.NullMarked;
