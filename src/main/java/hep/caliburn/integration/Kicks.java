package hep.caliburn.integration;

import hep.caliburn.beam.Beam;
import hep.caliburn.kinematics.Point;
import hep.caliburn.lanes.Complex;
import hep.caliburn.lanes.Real;
import hep.caliburn.selection.Acceptance;
import hep.caliburn.selection.Zone;
import java.util.ArrayList;
import java.util.List;

/**
 * The directions of a point's photons, where a cut keeps a sum of momenta within a window. The recoil against a hard
 * photon can kick a point into the window from far outside, but seldom does, and such a point would have a huge weight.
 * So several directions are tried, each for a known share of all. One that passes is kept, in proportion to its share,
 * and stands for all that passed.
 *
 * @param point with the directions that were kept
 * @param share that of the directions that passed: a factor on the point's weight, and 0 if none did
 */
record Kicks(Point point, Real share) {
    /** This share of a photon's directions, up to some 4 degrees from its beam, is tried once. */
    private static final double NARROW = 0.73;

    /** The others are tried this many times. */
    private static final int TRIES = 6;

    /** The golden section of a turn spreads the azimuths evenly. */
    private static final double TURN = 0.381966;

    static boolean matter(Acceptance acceptance) {
        return acceptance.beams().resolved() && acceptance.zones().stream().anyMatch(Zone::boundsASum);
    }

    /**
     * Tries directions for a point.
     *
     * @param random the polar angle and the azimuth of each photon, between 0 and 1
     * @param choice another random number
     */
    static Kicks tried(Integrand integrand, Point built, List<Real> random, Real choice) {
        List<Real> narrow = List.of(
                random.get(0).times(NARROW), random.get(1), random.get(2).times(NARROW), random.get(3));
        List<Kicks> tries = new ArrayList<>(List.of(once(integrand, built, narrow, NARROW * NARROW)));
        double width = (1 - NARROW) / TRIES;
        for (int beam = 0; beam < 2; beam++) {
            for (int slice = 0; slice < TRIES; slice++) {
                // The first beam's slices take in the points at which both photons are wide.
                List<Real> wide = new ArrayList<>(beam == 0 ? random : narrow);
                Real azimuth = random.get(2 * beam + 1).plus(slice * TURN % 1);
                wide.set(2 * beam, random.get(2 * beam).plus(slice).times(width).plus(NARROW));
                wide.set(2 * beam + 1, azimuth.minus(1).ifPositive(azimuth.minus(1), azimuth));
                tries.add(once(integrand, built, wide, beam == 0 ? width : NARROW * width));
            }
        }
        Real all = tries.stream().map(Kicks::share).reduce(Real.ZERO, Real::plus);
        Point kept = tries.get(0).point;
        Real left = all.times(choice);
        for (int i = 1; i < tries.size(); i++) {
            left = left.minus(tries.get(i - 1).share);
            kept = where(left.min(tries.get(i).share), tries.get(i).point, kept);
        }
        return new Kicks(kept, all);
    }

    /** One try, which stands for a share of the directions. */
    static Kicks once(Integrand integrand, Point built, List<Real> random, double share) {
        Point point = integrand.acceptance().tilted(built, random);
        return new Kicks(point, integrand.share(point).times(share));
    }

    private static Point where(Real test, Point then, Point otherwise) {
        return new Point(
                where(test, then.first(), otherwise.first()),
                where(test, then.second(), otherwise.second()),
                then.outgoing(),
                then.masses());
    }

    private static Beam where(Real test, Beam then, Beam otherwise) {
        return then.withTilt(new Complex(
                test.ifPositive(then.tilt().re(), otherwise.tilt().re()),
                test.ifPositive(then.tilt().im(), otherwise.tilt().im())));
    }
}
