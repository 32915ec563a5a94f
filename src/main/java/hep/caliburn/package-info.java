/**
 * The library's entry points. A {@link hep.caliburn.Run} made from a {@link hep.caliburn.card.Card} gives cross
 * sections and an {@link hep.caliburn.EventSource}; {@link hep.caliburn.SampleFiles} merges and inspects what runs
 * wrote. Nothing here prints, exits or keeps static state. A wrong request throws a {@link
 * hep.caliburn.request.RequestException}.
 */
@NullMarked
package hep.caliburn;

import org.jspecify.annotations.NullMarked;
