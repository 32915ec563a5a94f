/**
 * What all file formats share. {@link hep.caliburn.io.EventFormat} with its writer and reader is part of the public
 * API. Uses {@code event}, {@code card}, {@code model} and {@code request}.
 */
@NullMarked
package hep.caliburn.io;

import org.jspecify.annotations.NullMarked;
