package hep.caliburn.process;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Boson;
import hep.caliburn.model.Flavour;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A Feynman diagram, with every leg taken as outgoing. */
public sealed interface Diagram {
    List<Line> lines();

    /** The three internal lines. */
    List<Propagator> propagators();

    default Topology topology() {
        return lines().stream().anyMatch(Line::isBeams) ? Topology.ANNIHILATION : Topology.FUSION;
    }

    default List<Propagator> resonances() {
        return propagators().stream()
                .filter(Propagator::isResonance)
                .sorted(Comparator.comparingInt(Propagator::legs))
                .toList();
    }

    default boolean exchanges(Boson boson) {
        return propagators().stream().anyMatch(propagator -> propagator.boson() == boson);
    }

    /** The sign of the permutation that pairs fermions with antifermions. */
    default int fermiSign() {
        int sign = 1;
        for (Line a : lines()) {
            for (Line b : lines()) {
                if (a.fermion() < b.fermion() && a.antifermion() > b.antifermion()) {
                    sign = -sign;
                }
            }
        }
        return sign;
    }

    /** The index of the {@link FinalState#pairing} that the fermion lines follow. */
    default int pairing(FinalState state) {
        return state.pairing(0).stream().anyMatch(lines()::contains) ? 0 : 1;
    }

    /** Two bosons on the middle line; the first attaches next to its fermion end, and {@code inner} runs between. */
    record Abelian(Line first, Boson firstBoson, Line middle, Flavour inner, Boson secondBoson, Line second)
            implements Diagram {
        @Override
        public List<Line> lines() {
            return List.of(first, middle, second);
        }

        @Override
        public List<Propagator> propagators() {
            return List.of(
                    new Propagator(first.legs(), firstBoson),
                    new Propagator(innerLegs(), null),
                    new Propagator(second.legs(), secondBoson));
        }

        public int innerLegs() {
            return first.legs() | Legs.set(middle.fermion());
        }

        @Override
        public Topology topology() {
            if (middle.isBeams()) {
                return Topology.CONVERSION;
            }
            if (first.isBeams() || second.isBeams()) {
                return Topology.ANNIHILATION;
            }
            return middle.isOutgoing() ? Topology.MULTIPERIPHERAL : Topology.BREMSSTRAHLUNG;
        }
    }

    /** The vertex of a photon or Z with the W+ and W- that make the other two lines. */
    record NonAbelian(Line neutral, Boson boson, Line positive, Line negative) implements Diagram {
        @Override
        public List<Line> lines() {
            return List.of(neutral, positive, negative);
        }

        @Override
        public List<Propagator> propagators() {
            return List.of(
                    new Propagator(neutral.legs(), boson),
                    new Propagator(positive.legs(), Boson.W),
                    new Propagator(negative.legs(), Boson.W));
        }
    }

    /** Two W or two Z bosons meet a Higgs boson, which decays to b quarks. */
    record Higgs(Line first, Line second, Boson boson, Line decay) implements Diagram {
        @Override
        public List<Line> lines() {
            return List.of(first, second, decay);
        }

        @Override
        public List<Propagator> propagators() {
            return List.of(
                    new Propagator(first.legs(), boson),
                    new Propagator(second.legs(), boson),
                    new Propagator(decay.legs(), Boson.HIGGS));
        }
    }

    /**
     * Annihilation into a quark line that emits two gluons.
     *
     * @param vertices what attaches to the line, from the quark to the antiquark: the beams, one gluon, or both gluons
     *     through their own vertex
     */
    record TwoGluons(Boson boson, Line quarks, List<Integer> vertices) implements Diagram {
        @Override
        public List<Line> lines() {
            return List.of(new Line(Legs.POSITRON, Legs.ELECTRON), quarks);
        }

        @Override
        public List<Propagator> propagators() {
            List<Propagator> propagators = new ArrayList<>(List.of(new Propagator(Legs.BEAMS, boson)));
            int legs = Legs.set(quarks.fermion());
            for (int vertex : vertices.subList(0, vertices.size() - 1)) {
                legs |= vertex;
                propagators.add(new Propagator(legs, null));
            }
            if (vertices.size() == 2) {
                propagators.add(new Propagator(Legs.OUTGOING & ~quarks.legs(), Boson.GLUON));
            }
            return propagators;
        }
    }
}
