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

    /** The coupling of a vector boson to a fermion of one chirality, without colour matrices. */
    Complex vector(Boson boson, Flavour flavour, boolean left) {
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
            case W -> left ? sinw.inverse().times(charge / Math.sqrt(2)) : Complex.ZERO;
            case GLUON -> Complex.of(Math.sqrt(4 * Math.PI * model.alphaS()), 0);
            case HIGGS -> throw new IllegalArgumentException("the Higgs boson is a scalar");
        };
    }

    /** The coupling of a photon or Z to a W pair. */
    Complex triple(Boson boson) {
        return (boson == Boson.Z ? cosw.over(sinw) : Complex.ONE).times(charge);
    }

    /** The HWW or HZZ vertex times the Hbb vertex; the W mass cancels between them. */
    Complex higgs(Boson boson) {
        Complex product = sin2w.inverse().times(charge * charge * model.yukawaMass() / 2);
        return boson == Boson.Z ? product.over(cosw.times(cosw)) : product;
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
        return new Complex(virtuality.minus(mass * mass), damping).inverse();
    }

    private Complex massSquared(Model.Resonance boson) {
        return Complex.of(
                boson.mass() * boson.mass(),
                model.widths() == Model.Widths.COMPLEX ? -boson.mass() * boson.width() : 0);
    }
}
