package hep.caliburn.kinematics;

import hep.caliburn.beam.Beam;
import hep.caliburn.beam.Beams;
import hep.caliburn.beam.IncomingPhotons;
import hep.caliburn.lanes.Complex;
import hep.caliburn.lanes.Elementary;
import hep.caliburn.lanes.Real;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives the radiated photons transverse momentum, and lets the rest of a finished point recoil. That rest keeps its
 * mass and all its invariants, so the weight of the point stays as it is.
 */
public final class Recoil {
    /**
     * A photon may leave at this many times the angle of an electron that its beam scattered; beyond, they interfere.
     */
    private static final double COHERENCE = 10;

    private static final int NEWTON_STEPS = 3;

    private final Point point;
    private final List<Momentum> photons;

    public Recoil(Point point) {
        this.point = point;
        Momentum first = photon(point.first());
        Momentum second = photon(point.second()).mirrored();
        if (point.first().tilt().isZero()) {
            photons = List.of(first, second);
            return;
        }
        // One factor on both photons leaves the rest its mass.
        Momentum both = first.add(second);
        Real y1 = point.first().radiatedFraction();
        Real y2 = point.second().radiatedFraction();
        Real lost = beams().massSquared().times(y1.plus(y2).minus(y1.times(y2)));
        Real product = beams().dot(both);
        Real factor = lost.over(product.plus(
                product.squared().minus(first.dot(second).times(2).times(lost)).sqrt()));
        photons = List.of(first.times(factor), second.times(factor));
    }

    /**
     * Draws the directions of the two photons.
     *
     * @param scattered for each beam, the electrons that can come from it by the exchange of a photon
     * @param random four numbers between 0 and 1
     */
    public static Point tilt(Point point, Beams machine, List<Integer> scattered, List<Real> random) {
        List<Beam> beams = new ArrayList<>();
        for (Beam beam : List.of(point.first(), point.second())) {
            int side = beams.size();
            Real widest = Real.ONE;
            for (int leg : Legs.of(scattered.get(side))) {
                Momentum p =
                        side == 0 ? point.momentum(leg) : point.momentum(leg).mirrored();
                Real across = p.minus().times(COHERENCE * COHERENCE);
                widest = widest.min(across.over(across.plus(p.plus())));
                if (point.outgoing().size() == 2) {
                    // Elastic scattering grows as 1/t^2, so a harder kick would carry its pole past any angular cut.
                    Real transfer = beam.lightCone().times(p.minus());
                    Real energy = beam.energy().times(beam.radiatedFraction());
                    widest = widest.min(
                            transfer.over(transfer.plus(energy.squared().times(4))));
                }
            }
            double mass = machine.radiatingMass(side);
            Real least = Real.of(mass * mass / (machine.sqrtS() * machine.sqrtS()));
            if (beam.isEquivalent()) {
                // Here the lepton flies off, with the virtuality of its photon.
                Real backwards =
                        beam.energy().squared().times(beam.radiatedFraction()).times(4);
                least = IncomingPhotons.lowestVirtuality(beam, mass).over(backwards);
                widest = machine.photons()
                        .highestVirtuality(beam)
                        .over(backwards)
                        .minus(least)
                        .max(Real.ZERO);
            }
            // A beam that gives off nothing has a direction all the same, so that its point has the same columns.
            Real sinSquared = machine.splits(side)
                    ? halfAngleSinSquared(
                            beam.isEquivalent() ? beam.radiatedFraction() : beam.fraction(),
                            least,
                            widest,
                            random.get(2 * side))
                    : random.get(2 * side);
            Real tangent = sinSquared
                    .over(Real.ONE.minus(sinSquared).max(Real.of(1e-12)))
                    .sqrt();
            Real half = random.get(2 * side + 1).minus(0.5).times(Math.PI);
            Complex root = new Complex(Elementary.cos(half), Elementary.sin(half));
            beams.add(beam.withTilt(root.times(root).times(tangent)));
        }
        return new Point(beams.get(0), beams.get(1), point.outgoing(), point.masses());
    }

    /** Those of the e- beam and the e+ beam. */
    public List<Momentum> photons() {
        return photons;
    }

    /**
     * A momentum after the recoil: a boost along z, then a turn of the e- beam that leaves the e+ beam alone, then the
     * reverse. So an electron near one beam does not feel the photon of the other.
     */
    public Momentum of(Momentum p, double mass) {
        if (point.first().tilt().isZero()) {
            return p;
        }
        Momentum first = photons.get(0);
        Momentum second = photons.get(1);
        Real minus = beams().minus().minus(first.minus()).minus(second.minus());
        Real plus = point.s().plus(first.ptSquared()).over(minus);
        Momentum boosted =
                new Momentum(p.plus().times(plus.over(point.first().lightCone())), Real.ZERO, p.px(), p.py());
        return turned(turned(boosted, first, plus, mass).mirrored(), second, minus, mass)
                .mirrored();
    }

    /** Gives a momentum its share, by E + pz, of the recoil against a photon. */
    private static Momentum turned(Momentum p, Momentum photon, Real total, double mass) {
        Real share = p.plus().times(total.inverse());
        Real px = p.px().minus(photon.px().times(share));
        Real py = p.py().minus(photon.py().times(share));
        return new Momentum(
                p.plus(), px.squared().plus(py.squared()).plus(mass * mass).over(p.plus()), px, py);
    }

    /**
     * With v = 1 + sin^2(theta/2) s / me^2, one emission has the density 1/v - c/v^2, where c = 2x / (1 + x^2). Its
     * second term is the dead cone of the electron's mass.
     */
    private static Real halfAngleSinSquared(Real x, Real least, Real widest, Real random) {
        Real c = x.times(2).over(x.squared().plus(1));
        Real most = widest.over(least).plus(1);
        Real target = Elementary.log(most)
                .minus(c.times(Real.ONE.minus(most.inverse())))
                .times(random)
                .max(Real.of(1e-9));
        Real log = target.plus(c.min(target.times(2).sqrt()));
        for (int step = 0; step < NEWTON_STEPS; step++) {
            Real falling = Elementary.exp(log.negate()).times(c);
            log = log.minus(log.minus(c).plus(falling).minus(target).over(Real.ONE.minus(falling)));
        }
        return Elementary.exp(log).minus(1).times(least).min(widest);
    }

    private Momentum beams() {
        return new Momentum(
                point.first().energy().times(2), point.second().energy().times(2), Real.ZERO, Real.ZERO);
    }

    /** As if its beam ran along +z. */
    private static Momentum photon(Beam beam) {
        Real tangent2 = beam.tilt().absSquared();
        Real plus = beam.energy().times(beam.radiatedFraction()).times(2).over(tangent2.plus(1));
        return new Momentum(
                plus,
                plus.times(tangent2),
                plus.times(beam.tilt().re()),
                plus.times(beam.tilt().im()));
    }
}
