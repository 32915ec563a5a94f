/** Checks against published and independent results, and the benchmark. It uses the library as any caller does. */
@NullMarked
package hep.caliburn.validation;

import org.jspecify.annotations.NullMarked;
