package hep.caliburn.kinematics;

import hep.caliburn.beam.Beam;
import hep.caliburn.beam.Beams;
import hep.caliburn.lanes.Real;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A phase-space point in the laboratory frame: the two beams and four outgoing momenta. */
public record Point(Beam electron, Beam positron, List<Momentum> outgoing) {
    /** The reverse of {@link #columns}. */
    public static Point read(Beams beams, Supplier<Real> columns) {
        List<Momentum> outgoing =
                Stream.generate(() -> Momentum.read(columns)).limit(4).toList();
        return new Point(Beam.read(beams, columns), Beam.read(beams, columns), outgoing);
    }

    /** The numbers that differ from point to point: the sixteen of the outgoing momenta, then the beams'. */
    public List<Real> columns() {
        List<Real> columns = new ArrayList<>();
        outgoing.forEach(momentum -> columns.addAll(momentum.columns()));
        columns.addAll(electron.columns());
        columns.addAll(positron.columns());
        return columns;
    }

    public Point withOutgoing(List<Momentum> momenta) {
        return new Point(electron, positron, momenta);
    }

    /** The momentum of a leg; for a beam, after radiation. */
    public Momentum momentum(int leg) {
        return switch (leg) {
            case Legs.ELECTRON -> new Momentum(electron.lightCone(), Real.ZERO, Real.ZERO, Real.ZERO);
            case Legs.POSITRON -> new Momentum(Real.ZERO, positron.lightCone(), Real.ZERO, Real.ZERO);
            default -> outgoing.get(leg - Legs.FIRST_OUTGOING);
        };
    }

    public Momentum sum(int outgoingLegs) {
        return Momentum.sum(outgoing, outgoingLegs);
    }

    /** The squared mass of the four-fermion system. */
    public Real s() {
        return electron.lightCone().times(positron.lightCone());
    }
}
