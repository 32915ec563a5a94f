package hep.caliburn.selection;

import hep.caliburn.beam.Beams;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Momentum;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Masses;
import hep.caliburn.process.FinalState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Finds the cuts that {@code forward_electrons} passes over: those on a class that keep an electron from its beam. */
final class Untagged {
    private static final int PROBES = 32;
    private static final double ANGLE = 1e-12;

    private final FinalState state;
    private final int legs;
    private final double sqrtS;

    Untagged(FinalState state, int legs, double sqrtS) {
        this.state = state;
        this.legs = legs;
        this.sqrtS = sqrtS;
    }

    boolean passesOver(Condition condition) {
        return Arrays.stream(Legs.of(legs)).anyMatch(leg -> keepsFromBeam(condition, leg));
    }

    /** Whether a condition has an angle of an untagged electron, by way of a class. */
    boolean concerns(Condition condition) {
        return concerns(condition, legs);
    }

    private static boolean concerns(Condition condition, int electrons) {
        return condition
                .measurements()
                .anyMatch(m -> m.observable().isAngular()
                        && Legs.size(m.legs()) == 1
                        && (m.legs() & electrons) != 0
                        && Bindings.isClass(m.arguments().get(0)));
    }

    private boolean keepsFromBeam(Condition condition, int leg) {
        if (condition instanceof Condition.Junction junction) {
            return junction.all()
                    ? junction.parts().stream().anyMatch(part -> keepsFromBeam(part, leg))
                    : !junction.parts().isEmpty()
                            && junction.parts().stream().allMatch(part -> keepsFromBeam(part, leg));
        }
        Random random = new Random(0);
        return concerns(condition, Legs.set(leg))
                && IntStream.range(0, PROBES)
                        .noneMatch(
                                unused -> condition.margin(probe(leg, random)).constant() > 0);
    }

    /** Any momenta, with one electron along its beam. */
    private Laboratory probe(int electron, Random random) {
        List<Momentum> momenta = new ArrayList<>();
        for (int leg : Legs.of(state.outgoing())) {
            double energy = sqrtS / 2 * random.nextDouble();
            double cos = leg == electron ? Integer.signum(state.species(leg).pdg()) : 2 * random.nextDouble() - 1;
            double pt = energy * (leg == electron ? ANGLE : Math.sqrt(1 - cos * cos));
            double azimuth = 2 * Math.PI * random.nextDouble();
            momenta.add(Momentum.onShell(
                    Real.ZERO,
                    Real.of(energy),
                    Real.of(pt * StrictMath.cos(azimuth)),
                    Real.of(pt * StrictMath.sin(azimuth)),
                    Real.of(energy * cos)));
        }
        return new Laboratory(state, momenta, Beams.plain(sqrtS), Masses.NONE);
    }
}
