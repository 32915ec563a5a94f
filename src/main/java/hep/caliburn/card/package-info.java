/**
 * Run cards: their keys, their reading, and the settings that they resolve to. {@link hep.caliburn.card.Card} is part
 * of the public API. Uses {@code histogram}, {@code selection}, {@code process}, {@code model} and {@code request}.
 */
@NullMarked
package hep.caliburn.card;

import org.jspecify.annotations.NullMarked;
