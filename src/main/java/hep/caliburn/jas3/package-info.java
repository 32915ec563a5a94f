/** The plugin for JAS3. */
@NullMarked
package hep.caliburn.jas3;

import org.jspecify.annotations.NullMarked;
