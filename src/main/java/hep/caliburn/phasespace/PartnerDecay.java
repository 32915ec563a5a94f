package hep.caliburn.phasespace;

import hep.caliburn.kinematics.Momentum;
import hep.caliburn.lanes.Real;
import java.util.List;
import java.util.function.Function;

/**
 * A two-body decay whose first daughter must have a mass within a window, together with a partner that is known. The
 * polar angle about the parent's flight sets the energy. Given that, the squared mass is linear in the cosine of the
 * azimuth from the partner, so that windows on the pair's mass and recoil are exact limits on the two.
 */
final class PartnerDecay {
    private PartnerDecay() {}

    private record Triple(Real x, Real y, Real z) {
        static Triple of(Momentum p) {
            return new Triple(p.px(), p.py(), p.pz());
        }

        Triple times(Real factor) {
            return new Triple(x.times(factor), y.times(factor), z.times(factor));
        }

        Triple plus(Triple other) {
            return new Triple(x.plus(other.x), y.plus(other.y), z.plus(other.z));
        }

        Real dot(Triple other) {
            return x.times(other.x).plus(y.times(other.y)).plus(z.times(other.z));
        }

        Triple cross(Triple other) {
            return new Triple(
                    y.times(other.z).minus(z.times(other.y)),
                    z.times(other.x).minus(x.times(other.z)),
                    x.times(other.y).minus(y.times(other.x)));
        }
    }

    /** For the pair of the first daughter and a partner with this momentum and squared mass. */
    static List<Momentum> walk(
            TwoBody body, Region region, Coordinates coordinates, int pair, Momentum partner, Real partnerMass2) {
        Momentum parent = body.parent();
        int first = body.split().first();
        Real share = body.momentumShare();
        Real length = parent.lengthSquared().sqrt();
        Real middle = body.energyShare().times(parent.energy());
        Real perEnergy = share.times(length).inverse();
        Interval window = new Interval(
                Real.of(region.lowestMassSquared(pair)),
                Real.of(Math.min(
                        region.highestMassSquared(pair), Math.pow(region.beams().highestEnergy(), 2))));
        Interval energies = region.windows().energies(pair, window);
        Function<Real, Real> cosineAt = energy -> energy.minus(middle).times(perEnergy);
        Triple flight = Triple.of(parent).times(length.inverse());
        Real ahead = Triple.of(partner).dot(flight);
        Triple aside = Triple.of(partner).plus(flight.times(ahead.negate()));
        Real offset = aside.dot(aside).sqrt();

        // The pair's squared mass, but for the azimuth's part: which is small if the parent is light.
        Real level = partner.dot(parent)
                .times(body.energyShare())
                .times(2)
                .plus(partnerMass2)
                .plus(body.firstMass2());
        Real slope = partner.energy()
                .times(length)
                .minus(ahead.times(parent.energy()))
                .times(share)
                .times(2);
        Real widest = offset.times(share).times(body.mass2().sqrt()).times(2);
        Real lightest = window.low().minus(widest).minus(level).over(slope);
        Real heaviest = window.high().plus(widest).minus(level).over(slope);
        Interval polar = Interval.COSINE
                .beyond(lightest.min(heaviest), 1)
                .beyond(lightest.max(heaviest), -1)
                .beyond(cosineAt.apply(energies.low().minus(partner.energy())), 1)
                .beyond(cosineAt.apply(energies.high().minus(partner.energy())), -1);
        // What radiates is light too, and needs the pole of its soft daughter more than a limit on the azimuth. And a
        // partner that is all the rest flies opposite to the parent, and leaves no azimuth to measure from.
        if (body.split().exchange().equals(Peak.SOFT) || (pair | body.split().legs()) == region.outgoing()) {
            return Decay.walk(body, polar, coordinates, region.isMassive());
        }
        Real cos = coordinates.variable(
                Shape.FLAT,
                polar,
                kinematics -> cosineAt.apply(kinematics.point().sum(first).energy()));
        Real energy = share.times(length).times(cos).plus(middle);
        Real along =
                share.times(parent.energy().times(cos)).plus(body.energyShare().times(length));
        Real across =
                share.times(body.mass2().times(Real.ONE.minus(cos.squared())).sqrt());

        Triple towards = aside.times(offset.inverse());
        Triple normal = flight.cross(towards);
        Real mean = slope.times(cos).plus(level);
        Real perSwing = offset.times(across).times(2).inverse();
        Interval masses = region.windows().masses(pair, window, energy.plus(partner.energy()));
        Coordinates.Azimuth azimuth = coordinates.azimuth(
                Interval.COSINE
                        .beyond(mean.minus(masses.high()).times(perSwing), 1)
                        .beyond(mean.minus(masses.low()).times(perSwing), -1),
                point -> Triple.of(point.sum(first)).dot(towards).over(across),
                point -> Triple.of(point.sum(first)).dot(normal));
        coordinates.jacobian(Real.of(4).over(share));
        return coordinates.outcome(
                () -> {
                    Triple p = flight.times(along)
                            .plus(towards.times(azimuth.cos())
                                    .plus(normal.times(azimuth.sin()))
                                    .times(across));
                    Triple q = Triple.of(parent).plus(p.times(Real.of(-1)));
                    return List.of(
                            Momentum.onShell(body.firstMass2(), energy, p.x, p.y, p.z),
                            Momentum.onShell(body.secondMass2(), parent.energy().minus(energy), q.x, q.y, q.z));
                },
                body::daughters);
    }
}
