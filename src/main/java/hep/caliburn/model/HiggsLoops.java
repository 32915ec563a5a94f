package hep.caliburn.model;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;

/** The partial widths of the Higgs boson's decays through loops of W bosons and fermions, in GeV. */
final class HiggsLoops {
    /** Stands for a top quark that a preset leaves out of its graphs. */
    private static final double VERY_HEAVY = 1e3;

    private static final List<Species> FERMIONS = List.of(Species.TOP, Species.BOTTOM, Species.of(4), Species.of(15));

    private final Model model;
    private final double mh;
    private final double fermi;

    HiggsLoops(Model model) {
        this.model = model;
        mh = model.higgs().mass();
        fermi = 1 / (Math.sqrt(2) * new Couplings(model).vacuum.absSquared().constant());
    }

    /** With the first order of QCD for five flavours. */
    double gluons() {
        double alphaS = model.alphaS();
        double sum = fermions(one -> one.isQuark() ? scalar(one) : Complex.ZERO).abs();
        return fermi
                * alphaS
                * alphaS
                * mh
                * mh
                * mh
                * sum
                * sum
                * (1 + (95.0 / 4 - 35.0 / 6) * alphaS / Math.PI)
                / (64 * Math.sqrt(2) * Math.PI * Math.PI * Math.PI);
    }

    double photons() {
        double t = ratio(Species.W, mh);
        double sum = fermions(one -> scalar(one).multiply(Math.abs(one.colour()) * one.thirds() * one.thirds() / 9.0))
                        .subtract(f(t).multiply(3 * t * (2 - t))
                                .add(2 + 3 * t)
                                .multiply(model.higgsSector().kappa(Species.W)))
                        .abs()
                * Model.THOMSON_ALPHA;
        return fermi * mh * mh * mh * sum * sum / (128 * Math.sqrt(2) * Math.PI * Math.PI * Math.PI);
    }

    double zAndPhoton() {
        double mw = model.w().mass();
        double mz = model.z().mass();
        if (mh <= mz) {
            return 0;
        }
        double cos = mw / mz;
        double tan2 = 1 / (cos * cos) - 1;
        double t = ratio(Species.W, mh);
        Complex bosons = second(Species.W)
                .multiply(4 * (3 - tan2))
                .add(first(Species.W).multiply((1 + 2 / t) * tan2 - 5 - 2 / t))
                .multiply(cos * model.higgsSector().kappa(Species.W));
        double sum = fermions(one -> first(one)
                                .subtract(second(one))
                                .multiply(one.colour()
                                        * one.thirds()
                                        / 3.0
                                        * ((one.isUpType() ? 1 : -1) - 4 * one.thirds() / 3.0 * (1 - cos * cos))
                                        / cos))
                        .add(bosons)
                        .abs()
                * fermi
                * mw
                / (8 * Math.PI * Math.PI);
        double open = mh - mz * mz / mh;
        return sum * sum * Model.THOMSON_ALPHA * open * open * open;
    }

    private Complex fermions(Function<Species, Complex> loop) {
        return FERMIONS.stream()
                .map(one -> loop.apply(one).multiply(model.higgsSector().kappa(one)))
                .reduce(Complex.ZERO, Complex::add);
    }

    private Complex scalar(Species fermion) {
        double t = ratio(fermion, mh);
        return f(t).multiply(1 - t).add(1).multiply(2 * t);
    }

    private Complex first(Species species) {
        double t = ratio(species, mh);
        double l = ratio(species, model.z().mass());
        double u = t * l / (t - l);
        return f(t).subtract(f(l))
                .multiply(u * u / 2)
                .add(g(t).subtract(g(l)).multiply(u * t / (t - l)))
                .add(u / 2);
    }

    private Complex second(Species species) {
        double t = ratio(species, mh);
        double l = ratio(species, model.z().mass());
        return f(t).subtract(f(l)).multiply(-t * l / (2 * (t - l)));
    }

    /** The threshold of a loop over an outer mass, squared. */
    private double ratio(Species species, double outer) {
        double mass = species.isHeavy() ? model.mass(species) : Masses.PHYSICAL.of(species);
        double ratio = 2 * (mass > 0 ? mass : VERY_HEAVY) / outer;
        return ratio * ratio;
    }

    private static Complex f(double t) {
        return angle(t).multiply(angle(t));
    }

    private static Complex g(double t) {
        return angle(t).multiply(t >= 1 ? new Complex(Math.sqrt(t - 1)) : new Complex(0, -Math.sqrt(1 - t)));
    }

    /** The arcsine of 1 over the root of t, continued above the threshold. */
    private static Complex angle(double t) {
        double root = Math.sqrt(Math.abs(1 - t));
        return t >= 1
                ? new Complex(StrictMath.asin(1 / Math.sqrt(t)))
                : new Complex(Math.PI / 2, StrictMath.log((1 + root) / (1 - root)) / 2);
    }
}
