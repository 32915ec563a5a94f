package hep.caliburn.validation;

import hep.caliburn.model.Model;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;

/**
 * The integrals of the paper's appendix, without their common factor F (pi/2)^3. All branches are the principal ones.
 */
final class ClosedForms {
    private static final double ZETA2 = Math.PI * Math.PI / 6;

    /** The Bernoulli numbers B2, B4, ... */
    private static final double[] BERNOULLI = {
        1.0 / 6,
        -1.0 / 30,
        1.0 / 42,
        -1.0 / 30,
        5.0 / 66,
        -691.0 / 2730,
        7.0 / 6,
        -3617.0 / 510,
        43867.0 / 798,
        -174611.0 / 330
    };

    private final double w;
    private final double s;
    private final double w0;
    private final double x0;

    /** For the energy w and the least photon mass w0. */
    ClosedForms(double w, double w0) {
        this.w = w;
        this.w0 = w0;
        s = w * w;
        x0 = w0 * w0 / s;
    }

    double twoPhotons() {
        return 8 * dilog(new Complex(w0 / w)).getReal() - 4 * ZETA2 + Math.pow(Math.log(x0), 2);
    }

    /** Models 2 and 8; {@code top} is the most that the two masses add up to. */
    double photonAndResonance(Model.Resonance boson, double top) {
        return s
                * discontinuity(
                        boson,
                        z -> bothRoots(z, y -> {
                            Complex rest = y.negate().add(top);
                            return rest.divide(w0)
                                    .log()
                                    .multiply(
                                            rest.subtract(w0).divide(y.negate()).log())
                                    .subtract(dilog(rest.subtract(w0).divide(rest)))
                                    .add(dilog(y.negate().divide(rest)))
                                    .multiply(2);
                        }));
    }

    /** Models 3 and 7. */
    double twoResonances(Model.Resonance first, Model.Resonance second, double top) {
        return s
                * s
                * discontinuity(
                        first,
                        z1 -> new Complex(0, -0.5 / (second.mass() * second.width()))
                                .multiply(a3(z1, pole(second), top)
                                        .subtract(a3(z1, pole(second).conjugate(), top))));
    }

    double fusionToPhoton() {
        return (-(1 + 2 * x0) * Math.log(x0) - 2.5 + 2 * x0 + x0 * x0 / 2) / 2;
    }

    double fusionToResonance(Model.Resonance boson) {
        return s
                / 2
                * discontinuity(boson, z -> {
                    Complex x = z.divide(s);
                    return oneMinus(x.multiply(x))
                            .multiply(oneMinus(x.reciprocal()).log())
                            .subtract(x)
                            .add(x.multiply(2).multiply(dilog(x.reciprocal())));
                });
    }

    double finalStatePhoton() {
        return Math.pow(Math.log(x0), 2) / 2 + (2 + x0) * Math.log(x0) + 3 * (1 - x0);
    }

    double finalStateResonance(Model.Resonance boson) {
        return s
                * discontinuity(boson, z -> {
                    Complex x = z.divide(s);
                    return oneMinus(x)
                            .multiply(-2)
                            .multiply(oneMinus(x.reciprocal()).log())
                            .subtract(x.add(1).multiply(dilog(x.reciprocal())));
                });
    }

    double initialStatePhoton() {
        return -Math.log(x0) + 1 - x0 - 4 * (1 - w0 / w);
    }

    double initialStateResonance(Model.Resonance boson) {
        return discontinuity(
                boson,
                z -> bothRoots(
                        z,
                        y -> y.subtract(w)
                                .multiply(y.subtract(w))
                                .multiply(oneMinus(y.reciprocal().multiply(w)).log())));
    }

    private static Complex a3(Complex z1, Complex z2, double w) {
        return bothRoots(
                z1,
                y1 -> bothRoots(z2, y2 -> {
                    Complex excess = y1.add(y2).subtract(w);
                    Complex first = oneMinus(y1.reciprocal().multiply(w)).log();
                    Complex whole = y1.divide(excess).log();
                    Complex reduced = y1.subtract(w).divide(excess).log();
                    return dilog(y2.divide(excess))
                            .subtract(dilog(y2.subtract(w).divide(excess)))
                            .add(oneMinus(y1.add(y2).divide(w))
                                    .log()
                                    .multiply(first.add(whole).subtract(reduced)))
                            .subtract(first.multiply(y2.divide(w).log()))
                            .subtract(oneMinus(y2.divide(w)).log().multiply(whole))
                            .add(y2.divide(-w).log().multiply(reduced));
                }));
    }

    /** (A(z) - A(z*)) / (2 i m Gamma), at the pole z of a boson. */
    private static double discontinuity(Model.Resonance boson, UnaryOperator<Complex> a) {
        return a.apply(pole(boson)).subtract(a.apply(pole(boson).conjugate())).getImaginary()
                / (2 * boson.mass() * boson.width());
    }

    private static Complex pole(Model.Resonance boson) {
        return new Complex(boson.mass() * boson.mass(), boson.mass() * boson.width());
    }

    private static Complex bothRoots(Complex z, UnaryOperator<Complex> b) {
        return b.apply(z.sqrt()).add(b.apply(z.sqrt().negate()));
    }

    private static Complex oneMinus(Complex z) {
        return Complex.ONE.subtract(z);
    }

    /** Reflections bring the argument to where the series in -ln(1 - z) converges fast. */
    static Complex dilog(Complex z) {
        if (z.abs() > 1) {
            return dilog(z.reciprocal())
                    .add(ZETA2)
                    .add(z.negate().log().multiply(z.negate().log()).divide(2))
                    .negate();
        }
        if (z.getReal() > 0.5) {
            return dilog(oneMinus(z))
                    .add(z.log().multiply(oneMinus(z).log()))
                    .subtract(ZETA2)
                    .negate();
        }
        Complex u = oneMinus(z).log().negate();
        Complex sum = u.subtract(u.multiply(u).divide(4));
        Complex term = u;
        for (int n = 1; n <= BERNOULLI.length; n++) {
            term = term.multiply(u).multiply(u).divide(2.0 * n * (2 * n + 1));
            sum = sum.add(term.multiply(BERNOULLI[n - 1]));
        }
        return sum;
    }
}
