package hep.caliburn.corrections.loop;

import hep.caliburn.lanes.Elementary;
import hep.caliburn.lanes.Real;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What the exact e- e+ to W- W+ photon adds to the distribution of the W-'s direction, beyond the soft photons and the
 * resolved photons of a run. Taking those two from the exact square leaves it finite. The variables are the energy of
 * the W- and the direction of the photon.
 */
final class HardPhotons {
    private final Electroweak parameters;
    private final Numerators numerators;
    private final Calculation integrand;
    private final Nodes slow;
    private final Nodes fast;

    private record Nodes(Gauss energies, Gauss angles, int azimuths) {}

    HardPhotons(Electroweak parameters, Numerators numerators, int effort) {
        this.parameters = parameters;
        this.numerators = numerators;
        slow = new Nodes(new Gauss(4 * effort), new Gauss(8 * effort), 4 * effort);
        fast = new Nodes(new Gauss(5 * effort), new Gauss(12 * effort), 8 * effort);
        integrand = new Calculation(7, this::integrand);
    }

    /**
     * The relative correction for a left-handed and a right-handed electron.
     *
     * @param cut the energy in GeV up to which soft photons are counted elsewhere
     */
    double[] remainder(PairPoint point, double cut) {
        double mass = point.mass();
        double range = PairPoint.rapidity(point.energy() / mass);
        // Fast bosons radiate into narrow cones.
        Nodes nodes = range < 1.2 ? slow : fast;
        Gauss energies = nodes.energies;
        Gauss angles = nodes.angles;
        int azimuths = nodes.azimuths;
        List<double[]> rows = new ArrayList<>();
        double[] weights = new double[energies.nodes.length * angles.nodes.length * azimuths];
        for (int i = 0; i < energies.nodes.length; i++) {
            // The rapidity of the W- makes its threshold smooth. The nodes gather at small losses, which shift the peak
            // in t.
            double rest = 1 - energies.nodes[i];
            double energy = mass * StrictMath.cosh(range * (1 - rest * rest));
            double step = Math.sqrt(energy * energy - mass * mass) * range * 2 * rest * energies.weights[i];
            for (int j = 0; j < angles.nodes.length; j++) {
                double cos = StrictMath.cos(Math.PI * angles.nodes[j]);
                double sin = Math.sqrt(1 - cos * cos);
                for (int k = 0; k < azimuths; k++) {
                    double x = StrictMath.cos(Math.PI * (k + 0.5) / azimuths);
                    weights[rows.size()] = step * sin * Math.PI * angles.weights[j] / (2 * azimuths);
                    rows.add(new double[] {
                        point.energy(), point.cos(), energy, sin * x, sin * Math.sqrt(1 - x * x), cos, cut
                    });
                }
            }
        }
        double[][] values = integrand.on(rows);
        double[] sums = new double[2];
        for (int i = 0; i < values.length; i++) {
            sums[0] += weights[i] * values[i][0];
            sums[1] += weights[i] * values[i][1];
        }
        return sums;
    }

    /** The density in the energy of the W-, and in the photon's solid angle over 4 pi. */
    private List<Real> integrand(List<Real> inputs) {
        double mass = parameters.mw();
        Real beam = inputs.get(0);
        Real[] direction = {Real.ONE, inputs.get(3), inputs.get(4), inputs.get(5)};
        List<Real[]> before = Waves.pair(beam, mass, inputs.get(1));
        Real[] minus = Waves.pair(inputs.get(2), mass, inputs.get(1)).get(0);
        Real lost = beam.minus(minus[0]);
        Real k = lost.times(stretch(beam, minus, direction));
        Real[] photon = Arrays.stream(direction).map(k::times).toArray(Real[]::new);
        Real[] plus = new Real[4];
        Arrays.setAll(
                plus,
                mu -> (mu == 0 ? beam.times(2) : Real.ZERO).minus(minus[mu]).minus(photon[mu]));
        Real space = momentum(minus[0]).over(momentum(beam)).times(k.squared()).over(lost);

        double charge = 4 * Math.PI * parameters.alpha();
        Real beams =
                direction[1].squared().plus(direction[2].squared()).inverse().times(4);
        Real z = Real.ONE.minus(k.over(beam));
        Real splitting =
                beams.over(k.squared()).times(z.squared().plus(1)).over(z).times(charge / 2);
        Real reduced = beam.times(z.sqrt());

        // Soft photons are taken out over the whole range of the W-'s energy, and given back above the cut.
        Real range = beam.minus(mass);
        Real reach = range.times(stretch(beam, before.get(0), direction)).over(inputs.get(6));
        Real soft = eikonal(direction, before)
                .minus(beams)
                .times(lost.inverse().minus(Elementary.log(reach).over(range)))
                .times(charge);
        List<Real> results = new ArrayList<>();
        for (boolean left : new boolean[] {true, false}) {
            Real difference = squared(left, beam, List.of(minus, plus, photon));
            for (int side = -1; side <= 1; side += 2) {
                // The beams share the photon as 1 +- cos(theta), and the pair's axis is the beam that did not radiate.
                Real share = minus[0].plus(minus[3].times(side))
                        .over(beam.times(2).minus(k).minus(photon[3].times(side)));
                Real cos = share.times(2)
                        .minus(1)
                        .times(reduced)
                        .over(momentum(reduced))
                        .times(side);
                difference = difference.minus(squared(
                                left, reduced, Waves.pair(reduced, mass, cos.clamp(-1 + 1e-13, 1 - 1e-13)))
                        .times(splitting)
                        .times(direction[3].times(side).plus(1).times(0.5)));
            }
            results.add(difference
                    .times(space)
                    .over(squared(left, beam, before))
                    .minus(soft)
                    .times(1 / (4 * Math.PI * Math.PI)));
        }
        return results;
    }

    /** The photon's energy over the energy that the W- has lost. */
    private static Real stretch(Real beam, Real[] minus, Real[] direction) {
        return beam.times(2).over(beam.times(2).minus(Waves.dot(minus, direction)));
    }

    private Real momentum(Real energy) {
        return energy.squared().minus(parameters.mw() * parameters.mw()).sqrt();
    }

    /** Minus the square of the current of all four charges. */
    private static Real eikonal(Real[] photon, List<Real[]> pair) {
        Real[] current = {Real.ZERO, Real.ZERO, Real.ZERO, Real.ZERO};
        for (int side = 0; side < 2; side++) {
            int sign = 1 - 2 * side;
            Real[] beam = {Real.ONE, Real.ZERO, Real.ZERO, Real.of(sign)};
            Real[] w = pair.get(side);
            Arrays.setAll(
                    current,
                    mu -> current[mu].plus(beam[mu].over(Waves.dot(beam, photon))
                            .minus(w[mu].over(Waves.dot(w, photon)))
                            .times(sign)));
        }
        return Waves.dot(current, current).negate();
    }

    private Real squared(boolean left, Real energy, List<Real[]> bosons) {
        List<Numerators.Term> terms = numerators.trees(Leg.ofPair(left, bosons.size() > 2));
        Real sum = Real.ZERO;
        for (Waves waves : Waves.all(left, energy, parameters.mw(), bosons)) {
            sum = sum.plus(waves.amplitude(terms, parameters).absSquared());
        }
        return sum;
    }
}
