package hep.caliburn.process;

import hep.caliburn.kinematics.Legs;
import java.util.stream.Stream;

/**
 * A beam particle that sends a space-like photon and goes on.
 *
 * @param direction +1 for the first beam, -1 for the second
 */
public record Sender(Propagator photon, int direction) {
    /** Those of a line: none, one, or for elastic scattering two. */
    public static Stream<Sender> of(Propagator line) {
        return Stream.of(1, -1)
                .filter(direction -> line.isSpacelikePhoton() && Legs.size(line.side(direction)) == 1)
                .map(direction -> new Sender(line, direction));
    }

    /** The outgoing leg. */
    public int leg() {
        return Legs.first(photon.side(direction));
    }

    public int beam() {
        return direction > 0 ? Legs.FIRST_BEAM : Legs.SECOND_BEAM;
    }

    /** Both of those. */
    public int legs() {
        return photon.withBeam(direction);
    }
}
