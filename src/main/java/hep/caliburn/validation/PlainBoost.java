package hep.caliburn.validation;

import hep.caliburn.event.Fermions;
import hep.caliburn.event.Particle;
import hep.caliburn.model.Masses;
import hep.caliburn.model.Model;
import hep.caliburn.model.Species;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/**
 * Turns a run with collinear photons into a bin of the W-'s angle as YFSWW3 defines it without loops. Both the radiator
 * and the recoil are conventions there, which the loops and the exact photon take back at first order.
 *
 * <p>A beam that keeps the fraction x radiates with the density (1 + x^2)/u - (1 - x)^2 in u = sin^2(theta/2), whose
 * first term adds up to L - 1 = ln(s/me^2) - 1. The pair reaches the laboratory by a boost with no rotation.
 */
final class PlainBoost implements ToDoubleFunction<Fermions> {
    /** The form factor of YFS exponentiation over that of our structure functions, at first order. */
    private static final double FORM_FACTOR = 1 + Model.THOMSON_ALPHA / Math.PI * (Math.PI * Math.PI / 3 - 2);

    /** Directions of the photons for each point. Only one in six is at a wide angle. */
    private static final int DRAWS = 8;

    private final double sqrtS;
    private final double logarithm;
    private final double low;
    private final double high;

    private record Vector(double energy, double x, double y, double z) {
        static Vector of(Particle particle) {
            return new Vector(particle.energy(), particle.px(), particle.py(), particle.pz());
        }

        Vector plus(Vector other, double factor) {
            return new Vector(
                    energy + factor * other.energy, x + factor * other.x, y + factor * other.y, z + factor * other.z);
        }

        double dot(Vector other) {
            return energy * other.energy - x * other.x - y * other.y - z * other.z;
        }

        /** From the rest frame of a momentum with this mass. */
        Vector boosted(Vector frame, double mass) {
            double after = (energy * frame.energy + x * frame.x + y * frame.y + z * frame.z) / mass;
            Vector moved = plus(frame, (after + energy) / (frame.energy + mass));
            return new Vector(after, moved.x, moved.y, moved.z);
        }
    }

    /** For cosines between two limits. */
    PlainBoost(double sqrtS, double low, double high) {
        this.sqrtS = sqrtS;
        this.low = low;
        this.high = high;
        logarithm = 2 * StrictMath.log(sqrtS / Masses.PHYSICAL.of(Species.ELECTRON));
    }

    @Override
    public double applyAsDouble(Fermions fermions) {
        Vector boson = Vector.of(fermions.get(3)).plus(Vector.of(fermions.get(4)), 1);
        Vector pair = boson.plus(Vector.of(fermions.get(5)), 1).plus(Vector.of(fermions.get(6)), 1);
        double mass = Math.sqrt(pair.dot(pair));
        Vector atRest = boson.boosted(new Vector(pair.energy, 0, 0, -pair.z), mass);
        double first = Math.min(1, (pair.energy + pair.z) / sqrtS);
        double second = Math.min(1, (pair.energy - pair.z) / sqrtS);
        // The point is the seed, so that the factor is a function of it.
        SplittableRandom random = new SplittableRandom(Double.doubleToLongBits(boson.x));
        int shift = random.nextInt(DRAWS);
        double sum = 0;
        for (int i = 0; i < DRAWS; i++) {
            double u1 = angle((i + random.nextDouble()) / DRAWS);
            double u2 = angle(((i + shift) % DRAWS + random.nextDouble()) / DRAWS);
            Vector photons = photon(first, u1, 1, random).plus(photon(second, u2, -1, random), 1);
            Vector seen = atRest.boosted(recoil(photons, mass), mass);
            double cos = seen.z / Math.sqrt(seen.x * seen.x + seen.y * seen.y + seen.z * seen.z);
            if (cos >= low && cos < high) {
                sum += weight(first, u1) * weight(second, u2);
            }
        }
        return FORM_FACTOR * sum / DRAWS;
    }

    private double angle(double random) {
        return StrictMath.exp((1 - logarithm) * random);
    }

    /** That radiator over the first order of our structure function. */
    private double weight(double x, double u) {
        return (1 + x * x - (1 - x) * (1 - x) * u) * (logarithm - 1) / ((1 + x * x) * logarithm - 2);
    }

    private Vector photon(double x, double u, int side, SplittableRandom random) {
        double energy = (1 - x) * sqrtS / 2;
        double across = 2 * energy * Math.sqrt(u * (1 - u));
        double azimuth = 2 * Math.PI * random.nextDouble();
        return new Vector(
                energy,
                across * StrictMath.cos(azimuth),
                across * StrictMath.sin(azimuth),
                side * energy * (1 - 2 * u));
    }

    /** The momentum of the pair, with the photons scaled so that it keeps its mass. */
    private Vector recoil(Vector photons, double mass) {
        double lost = sqrtS * sqrtS - mass * mass;
        double product = sqrtS * photons.energy;
        double scale = product > 0 ? lost / (product + Math.sqrt(product * product - photons.dot(photons) * lost)) : 0;
        return new Vector(sqrtS, 0, 0, 0).plus(photons, -scale);
    }
}
