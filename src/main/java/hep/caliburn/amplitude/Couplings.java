package hep.caliburn.amplitude;

import hep.caliburn.lanes.Complex;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Boson;
import hep.caliburn.model.Flavour;
import hep.caliburn.model.Model;

/** The vertex factors and boson propagators of a model. With complex masses the mixing angle is complex throughout. */
final class Couplings {
    private final Model model;
    private final double charge;
    private final Complex sin2w;
    private final Complex sinw;
    private final Complex cosw;

    Couplings(Model model) {
        this.model = model;
        charge = Math.sqrt(4 * Math.PI * model.alpha());
        sin2w = model.sin2w().isPresent()
                ? Complex.of(model.sin2w().getAsDouble(), 0)
                : Complex.ONE.minus(massSquared(model.w()).over(massSquared(model.z())));
        sinw = sin2w.sqrt();
        cosw = Complex.ONE.minus(sin2w).sqrt();
    }

    /** The coupling of a boson to one chirality of a fermion that it turns into another, without colour matrices. */
    Complex fermion(Boson boson, Flavour flavour, Flavour other, boolean left) {
        Flavour fermion = flavour.particle();
        double q = fermion.thirds() / 3.0;
        double isospin = left ? (fermion.isUpType() ? 0.5 : -0.5) : 0;
        return switch (boson) {
            case PHOTON -> Complex.of(charge * q, 0);
            case Z ->
                Complex.of(isospin, 0)
                        .minus(sin2w.times(q))
                        .over(sinw.times(cosw))
                        .times(charge);
            case W ->
                left
                        ? sinw.inverse()
                                .times(charge / Math.sqrt(2) * model.mixing().between(flavour, other))
                        : Complex.ZERO;
            case GLUON -> triple(boson);
            case HIGGS -> vacuum().inverse().times(-model.yukawa().of(fermion));
        };
    }

    /** The coupling of a photon or Z to a W pair, or of a gluon to two others. */
    Complex triple(Boson boson) {
        if (boson == Boson.GLUON) {
            return Complex.of(Math.sqrt(4 * Math.PI * model.alphaS()), 0);
        }
        return (boson == Boson.Z ? cosw.over(sinw) : Complex.ONE).times(charge);
    }

    /** The coupling of a Higgs boson to two W, Z or Higgs bosons. */
    Complex higgs(Boson boson) {
        if (boson == Boson.HIGGS) {
            return massSquared(model.higgs()).over(vacuum()).times(-3);
        }
        Complex charged = massSquared(model.w()).over(vacuum()).times(2);
        return boson == Boson.Z ? charged.over(cosw.times(cosw)) : charged;
    }

    /**
     * The squared mass in the longitudinal part of a propagator; the photon's gauge invariance needs that of its pole.
     */
    Complex longitudinalMassSquared(Boson boson) {
        Model.Resonance resonance = model.resonance(boson);
        return Complex.of(
                resonance.mass() * resonance.mass(),
                model.widths() == Model.Widths.RUNNING ? 0 : -resonance.mass() * resonance.width());
    }

    /**
     * One over the denominator. A fixed width stays in space-like propagators: that keeps the photon's gauge
     * invariance.
     */
    Complex propagator(Boson boson, Real virtuality) {
        Model.Resonance resonance = model.resonance(boson);
        double mass = resonance.mass();
        Real damping = model.widths() == Model.Widths.RUNNING && !boson.isMassless()
                ? virtuality.max(Real.ZERO).times(resonance.width() / mass)
                : Real.of(mass * resonance.width());
        Complex propagator = new Complex(virtuality.minus(mass * mass), damping).inverse();
        return boson == Boson.PHOTON && model.runningAlpha()
                ? propagator.times(RunningAlpha.ratio(model.alpha(), virtuality))
                : propagator;
    }

    /** The vacuum expectation value of the Higgs field. */
    private Complex vacuum() {
        return massSquared(model.w()).sqrt().times(sinw).times(2 / charge);
    }

    private Complex massSquared(Model.Resonance boson) {
        return Complex.of(
                boson.mass() * boson.mass(),
                model.widths() == Model.Widths.COMPLEX ? -boson.mass() * boson.width() : 0);
    }
}
