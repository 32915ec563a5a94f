package hep.caliburn.model;

import hep.caliburn.lanes.Complex;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/**
 * The widths of a scalar that decays to four fermions through two W or two Z bosons, for a coupling of 1 GeV. They come
 * from quadratures, and so are the same in every run.
 */
final class BosonPairs {
    private static final int STRIPS = 128;
    private static final int STEPS = 96;

    /** The interference is a hundredth of the width, and this many points give it to a hundredth of itself. */
    private static final int POINTS = 4096;

    /** Of one pair, by its charge in thirds: the Review of Particle Physics, 2024. */
    private static final double[] Z_FRACTIONS = {0.06667, 0.156, 0.116, 0.03366};

    private final Model model;
    private final Couplings couplings;
    private final double mass;

    private final Map<Species, List<Pair>> pairs = new ConcurrentHashMap<>();

    /** A pair that a boson can decay to, with the squared modulus of each coupling and twice their product. */
    private record Pair(
            Species first,
            Species second,
            Threshold threshold,
            double left,
            double right,
            double mixed,
            double factor) {}

    /** The masses of a pair's fermions, and the least of both together. */
    private record Threshold(double first, double second, double least) {
        static final Threshold NONE = new Threshold(0, 0, 0);
    }

    BosonPairs(Model model) {
        this.model = model;
        couplings = new Couplings(model);
        mass = model.higgs().mass();
    }

    /**
     * The factor on the rate of a pair: that of QCD, and with the table what gives it the share of massless fermions.
     */
    double factor(Species boson, Species one, Species other) {
        return pairs(boson).stream()
                .filter(pair ->
                        (pair.first.is(one) && pair.second.is(other)) || (pair.first.is(other) && pair.second.is(one)))
                .mapToDouble(Pair::factor)
                .findFirst()
                .orElseThrow();
    }

    /** That of two Z bosons has the interference of identical fermions in it. */
    double width(Species boson) {
        double both = IntStream.range(0, STRIPS)
                .mapToDouble(strip -> dot(
                        strip(boson, pairs(boson), light(strip)),
                        spectrum(boson, pairs(boson), light(strip) * light(strip), true)))
                .sum();
        if (boson.is(Species.W)) {
            return both;
        }
        double identical = pairs(boson).stream()
                .mapToDouble(pair -> crossed(pair) * (pair.left * pair.left + pair.right * pair.right))
                .sum();
        return both / 2 + identical * overlap(Species.Z) / 2;
    }

    /** The lighter boson has less than half the mass, and so is far from its peak. */
    private double light(int strip) {
        return (strip + 0.5) / STRIPS * mass / 2;
    }

    /** The part of the width in which the lighter boson has about this mass, for each part of its {@link #spectrum}. */
    private double[] strip(Species boson, List<Pair> some, double light) {
        double from = latitude(boson, light * light);
        double range = latitude(boson, (mass - light) * (mass - light)) - from;
        double[] sums = new double[2];
        for (int step = 0; step < STEPS; step++) {
            // The cosine's steps are finest at the ends, where the tails of the peak lie.
            double turn = Math.PI * (step + 0.5) / STEPS;
            double s = virtuality(boson, from + range * (1 - StrictMath.cos(turn)) / 2);
            double[] two = spectrum(boson, some, s, true);
            double product = (mass * mass - s - light * light) / 2;
            double y = product * product / (s * light * light);
            double weight = StrictMath.sin(turn)
                    * stretch(boson, s)
                    * volume(mass * mass, s, light * light)
                    * light
                    * range
                    / (8 * Math.PI * STEPS * STRIPS);
            sums[0] += weight * (two[0] * (2 + y) + two[1] * (y - 1));
            sums[1] += weight * (two[0] * (y - 1) + two[1] * y);
        }
        return sums;
    }

    private static double dot(double[] first, double[] second) {
        return first[0] * second[0] + first[1] * second[1];
    }

    private List<Pair> pairs(Species boson) {
        return pairs.computeIfAbsent(boson.particle(), unused -> {
            List<Pair> plain = plainPairs(boson);
            if (!model.higgsSector().table()) {
                return plain;
            }
            List<double[]> strips = IntStream.range(0, STRIPS)
                    .mapToObj(strip -> strip(boson, plain.subList(0, 1), light(strip)))
                    .toList();
            return plain.stream()
                    .map(pair -> {
                        double kept = 0;
                        double whole = Double.MIN_NORMAL;
                        for (int strip = 0; strip < STRIPS; strip++) {
                            kept += dot(
                                    strips.get(strip),
                                    spectrum(boson, List.of(pair), light(strip) * light(strip), true));
                            whole += dot(
                                    strips.get(strip),
                                    spectrum(boson, List.of(pair), light(strip) * light(strip), false));
                        }
                        // Half of the time it is the heavier boson's pair, whose masses do not count.
                        return new Pair(
                                pair.first,
                                pair.second,
                                pair.threshold,
                                pair.left,
                                pair.right,
                                pair.mixed,
                                (boson.is(Species.Z) ? measured(pair, plain) : pair.factor) * 2 / (1 + kept / whole));
                    })
                    .toList();
        });
    }

    /** The factor that gives a pair its measured share of the Z's decays. */
    private static double measured(Pair pair, List<Pair> all) {
        ToDoubleFunction<Pair> rate = one -> one.first.colour() * (one.left + one.right);
        return Z_FRACTIONS[Math.abs(pair.first.thirds())]
                * all.stream().mapToDouble(rate).sum()
                / rate.applyAsDouble(pair);
    }

    /** That of the W bosons with the Z bosons, in the states that both can make. */
    double interference() {
        double sum = 0;
        for (Pair pair : pairs(Species.W)) {
            sum += crossed(pair)
                    * pair.left
                    * couplings
                            .neutralCurrent(pair.first, true)
                            .times(couplings.neutralCurrent(pair.second, true))
                            .re()
                            .constant();
        }
        return 2 * sum * overlap(Species.W);
    }

    /** Two quark lines that cross close one loop of colour. */
    private double crossed(Pair pair) {
        return pair.first.colour() * pair.factor * pair.factor;
    }

    /** By Fierz's identity, both orders of four massless fermions of one chirality have the same product of spinors. */
    private double overlap(Species boson) {
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(5);
        sobol.nextVector();
        double sum = 0;
        for (int point = 0; point < POINTS; point++) {
            double[] u = sobol.nextVector();
            double light = u[0] * mass / 2;
            double from = latitude(boson, light * light);
            double range = latitude(boson, (mass - light) * (mass - light)) - from;
            double s = virtuality(boson, from + range * u[1]);
            double root = Math.sqrt(s) * light;
            double cosh = (mass * mass - s - light * light) / (2 * root);
            double sinh = Math.sqrt(Math.max(0, cosh * cosh - 1));
            double a = 2 * u[2] - 1;
            double b = 2 * u[3] - 1;
            double across = Math.sqrt((1 - a * a) * (1 - b * b)) * StrictMath.cos(Math.PI * u[4]);
            DoubleBinaryOperator invariant =
                    (i, j) -> root / 2 * (cosh * (1 + i * j * a * b) + sinh * (i * a + j * b) - i * j * across);
            Complex direct = denominator(boson, s).times(denominator(boson, light * light));
            Complex crossed = denominator(Species.Z, invariant.applyAsDouble(1, -1))
                    .times(denominator(Species.Z, invariant.applyAsDouble(-1, 1)));
            sum += 2
                    * light
                    * mass
                    * range
                    * stretch(boson, s)
                    * volume(mass * mass, s, light * light)
                    * 4
                    * invariant.applyAsDouble(1, 1)
                    * invariant.applyAsDouble(-1, -1)
                    * direct.times(crossed.conjugate()).inverse().re().constant();
        }
        return sum / POINTS / (2 * mass * 4 * Math.PI * Math.PI * 64 * Math.PI * Math.PI);
    }

    /** The transverse and the longitudinal part of a boson's decays at a virtuality, with its propagators. */
    private double[] spectrum(Species boson, List<Pair> some, double s, boolean massive) {
        double transverse = 0;
        double longitudinal = 0;
        for (Pair pair : some) {
            Threshold threshold = massive ? pair.threshold : Threshold.NONE;
            double m1 = threshold.first;
            double m2 = threshold.second;
            if (Math.sqrt(s) > threshold.least) {
                double sum = (m1 * m1 + m2 * m2) / s;
                double difference = (m1 * m1 - m2 * m2) / s;
                double squares = pair.left + pair.right;
                double size = pair.first.colour() * pair.factor * s * volume(s, m1 * m1, m2 * m2);
                transverse += size
                        * 2
                        / 3
                        * (squares * (1 - sum / 2 - difference * difference / 2) + 3 * pair.mixed * m1 * m2 / s);
                longitudinal += size * (squares * (sum - difference * difference) - 2 * pair.mixed * m1 * m2 / s);
            }
        }
        double squared = pole(boson).mass() * pole(boson).mass();
        return new double[] {
            transverse / denominator(boson, s).absSquared().constant(), longitudinal / (squared * squared)
        };
    }

    private List<Pair> plainPairs(Species boson) {
        List<Pair> plain = new ArrayList<>();
        for (Species one : Species.FERMIONS) {
            double factor = one.isQuark() ? 1 + model.alphaS() / Math.PI : 1;
            if (boson.is(Species.Z)) {
                Complex left = couplings.neutralCurrent(one, true);
                Complex right = couplings.neutralCurrent(one, false);
                plain.add(new Pair(
                        one,
                        one,
                        threshold(one, one),
                        left.absSquared().constant(),
                        right.absSquared().constant(),
                        2 * left.times(right.conjugate()).re().constant(),
                        factor));
                continue;
            }
            for (Species other : Species.FERMIONS) {
                if (one.isUpType()
                        && !other.isUpType()
                        && (other.equals(one.partner()) || (one.isQuark() && other.isQuark()))) {
                    double mixing = model.mixing().between(one, other);
                    plain.add(new Pair(
                            one,
                            other,
                            threshold(one, other),
                            couplings.chargedCurrent() * mixing * mixing,
                            0,
                            0,
                            factor));
                }
            }
        }
        return plain;
    }

    private Threshold threshold(Species one, Species other) {
        Masses room = model.higgsSector().room();
        double first = model.masses().of(one);
        double second = model.masses().of(other);
        return new Threshold(first, second, Math.max(first + second, room.of(one) + room.of(other)));
    }

    /** A boson that a card makes stable still decays here. */
    private Model.Resonance pole(Species boson) {
        Model.Resonance pole = model.pole(boson);
        return pole.width() > 0 ? pole : new Model.Resonance(pole.mass(), pole.mass() / 38);
    }

    private Complex denominator(Species boson, double s) {
        Model.Resonance pole = pole(boson);
        return Complex.of(
                s - pole.mass() * pole.mass(),
                pole.width() * (model.widths() == Model.Widths.RUNNING ? s / pole.mass() : pole.mass()));
    }

    /** The variable in which a peak is flat. */
    private double latitude(Species boson, double s) {
        Model.Resonance pole = pole(boson);
        return StrictMath.atan((s / pole.mass() - pole.mass()) / pole.width());
    }

    private double virtuality(Species boson, double latitude) {
        Model.Resonance pole = pole(boson);
        return pole.mass() * (pole.mass() + pole.width() * StrictMath.tan(latitude));
    }

    private double stretch(Species boson, double s) {
        Model.Resonance pole = pole(boson);
        double off = (s / pole.mass() - pole.mass()) / pole.width();
        return pole.mass() * pole.width() * (1 + off * off);
    }

    /** Of two bodies, from the three squared masses. */
    static double volume(double s, double first, double second) {
        double rest = s - first - second;
        return rest < 0 ? 0 : Math.sqrt(Math.max(0, rest * rest - 4 * first * second)) / (8 * Math.PI * s);
    }
}
