package hep.caliburn.amplitude;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Spinors;
import hep.caliburn.lanes.Complex;
import hep.caliburn.model.Boson;
import hep.caliburn.model.Flavour;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.FinalState;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The diagrams of e+ e- to two quarks and two gluons, for given lepton and quark currents. */
final class GluonEmission {
    private final FinalState state;
    private final Spinors spinors;
    private final Current beams;
    private final Current quarks;

    /** The vector {@code factor <angle|gamma|square]}; any vector is a sum of these. */
    private record Dyad(Complex factor, int angle, int square) {
        Dyad times(Complex other) {
            return new Dyad(factor.times(other), angle, square);
        }
    }

    GluonEmission(FinalState state, Spinors spinors, Current beams, Current quarks) {
        this.state = state;
        this.spinors = spinors;
        this.beams = beams;
        this.quarks = quarks;
    }

    void add(Diagram.TwoGluons diagram, Complex couplings, PartialAmplitudes sum) {
        int[] gluons = Legs.of(state.legs(Flavour::isGluon));
        for (int positive : new int[] {0, Legs.set(gluons[0]), Legs.set(gluons[1]), Legs.set(gluons)}) {
            int helicities = Current.helicities(List.of(beams, quarks)) | positive;
            Complex chain = chain(diagram, positive);
            if (diagram.exchanges(Boson.GLUON)) {
                // The three-gluon vertex carries the commutator of the two colour orderings.
                sum.add(helicities, 0, couplings, chain);
                sum.add(helicities, 1, couplings.times(-1), chain);
            } else {
                boolean inOrder = diagram.vertices().indexOf(Legs.set(gluons[0]))
                        < diagram.vertices().indexOf(Legs.set(gluons[1]));
                sum.add(helicities, inOrder ? 0 : 1, couplings, chain);
            }
        }
    }

    /** The quark line from its quark end, as the factors of the spinors that stand open after each vertex. */
    private Complex chain(Diagram.TwoGluons diagram, int positive) {
        boolean left = quarks.left();
        int legs = Legs.set(diagram.quarks().fermion());
        Map<Integer, Complex> open = Map.of(diagram.quarks().fermion(), Complex.ONE);
        boolean external = true;
        for (int vertex : diagram.vertices()) {
            Map<Integer, Complex> next = new TreeMap<>();
            for (Dyad dyad : vector(vertex, positive)) {
                Complex sum = Complex.ZERO;
                for (Map.Entry<Integer, Complex> spinor : open.entrySet()) {
                    sum = sum.plusProduct(spinor.getValue(), link(spinor.getKey(), external, legs, dyad));
                }
                next.merge(
                        left ? dyad.square : dyad.angle, sum.times(dyad.factor).times(2), Complex::plus);
            }
            open = next;
            legs |= vertex;
            external = false;
        }
        int end = diagram.quarks().antifermion();
        Complex sum = Complex.ZERO;
        for (Map.Entry<Integer, Complex> spinor : open.entrySet()) {
            sum = sum.plusProduct(
                    spinor.getValue(),
                    left ? spinors.square(spinor.getKey(), end) : spinors.angle(spinor.getKey(), end));
        }
        return sum;
    }

    /** From an open spinor to the next vertex: directly for the external quark, otherwise through a propagator. */
    private Complex link(int spinor, boolean external, int legs, Dyad next) {
        if (external) {
            return quarks.left() ? spinors.angle(spinor, next.angle) : spinors.square(spinor, next.square);
        }
        Complex numerator = quarks.left()
                ? spinors.sandwich(next.angle, legs, spinor)
                : spinors.sandwich(spinor, legs, next.square);
        return numerator.times(spinors.invariant(legs).inverse());
    }

    private List<Dyad> vector(int vertex, int positive) {
        if (vertex == Legs.BEAMS) {
            return List.of(new Dyad(Complex.ONE, beams.minus(), beams.plus()));
        }
        int[] gluons = Legs.of(vertex);
        Dyad first = polarization(gluons[0], positive);
        if (gluons.length == 1) {
            return List.of(first);
        }
        Dyad second = polarization(gluons[1], positive);
        Complex scale = Complex.of(spinors.invariant(vertex).inverse().negate());
        Complex overlap = spinors.angle(first.angle, second.angle)
                .times(spinors.square(second.square, first.square))
                .times(first.factor)
                .times(second.factor)
                .times(scale);
        return List.of(
                new Dyad(overlap, gluons[0], gluons[0]),
                new Dyad(overlap.times(-1), gluons[1], gluons[1]),
                second.times(along(first, gluons[1]).times(scale).times(2)),
                first.times(along(second, gluons[0]).times(scale).times(-2)));
    }

    private Complex along(Dyad vector, int leg) {
        return spinors.sandwich(vector.angle, Legs.set(leg), vector.square).times(vector.factor);
    }

    /** With a quark's momentum as the reference, emission next to that quark vanishes. */
    private Dyad polarization(int gluon, int positive) {
        return Legs.contains(positive, gluon)
                ? new Dyad(
                        spinors.angle(quarks.minus(), gluon).times(Math.sqrt(2)).inverse(), quarks.minus(), gluon)
                : new Dyad(
                        spinors.square(gluon, quarks.plus()).times(Math.sqrt(2)).inverse(), gluon, quarks.plus());
    }
}
