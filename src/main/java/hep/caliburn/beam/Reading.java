package hep.caliburn.beam;

import java.util.List;

/** The collisions of a source, as fractions of the nominal energy. */
record Reading(List<Cell> cells, Origin origin) {}
