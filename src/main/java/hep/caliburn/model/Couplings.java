package hep.caliburn.model;

import hep.caliburn.lanes.Complex;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The constants of which the vertices of a model are made. With complex masses the mixing angle is complex throughout.
 */
public final class Couplings {
    final Model model;
    final Complex charge;
    final Complex sin2w;

    /** e over the sine of the mixing angle. */
    final Complex weak;

    final Complex cosw;
    final Complex strong;

    /** The vacuum expectation value of the Higgs field. */
    final Complex vacuum;

    private final Model decaying;
    private final Map<Vertex, List<Complex>> known = new HashMap<>();

    public Couplings(Model model) {
        this(model, model);
    }

    /**
     * Where some particles are stable, the decays of a narrow Higgs boson still follow from the model with all widths.
     */
    public Couplings(Model model, Model decaying) {
        this.model = model;
        this.decaying = decaying;
        charge = Complex.of(Math.sqrt(4 * Math.PI * model.alpha()), 0);
        strong = Complex.of(Math.sqrt(4 * Math.PI * model.alphaS()), 0);
        sin2w = model.sin2w().isPresent()
                ? Complex.of(model.sin2w().getAsDouble(), 0)
                : Complex.ONE.minus(massSquared(Species.W).over(massSquared(Species.Z)));
        weak = charge.over(sin2w.sqrt());
        cosw = Complex.ONE.minus(sin2w).sqrt();
        vacuum = massSquared(Species.W).sqrt().over(weak).times(2);
    }

    /** The numbers of a vertex, as its {@link Vertex.Lorentz} structure takes them. */
    public List<Complex> of(Vertex vertex) {
        return known.computeIfAbsent(vertex, unused -> vertex.couplings().apply(this));
    }

    /** The square of the W's coupling to a left-handed doublet, without mixing. */
    public double chargedCurrent() {
        return weak.absSquared().constant() / 2;
    }

    Complex massSquared(Species species) {
        Model.Resonance pole = model.pole(species);
        return Complex.of(
                pole.mass() * pole.mass(), model.widths() == Model.Widths.COMPLEX ? -pole.mass() * pole.width() : 0);
    }

    /** Of the Z, to one chirality of a fermion. */
    Complex neutralCurrent(Species fermion, boolean left) {
        double isospin = left ? (fermion.isUpType() ? 0.5 : -0.5) : 0;
        return Complex.of(isospin, 0)
                .minus(sin2w.times(fermion.thirds() / 3.0))
                .times(weak)
                .over(cosw);
    }

    Complex yukawa(Species fermion) {
        Complex mass = fermion.isHeavy() && model.mass(fermion) > 0
                ? massSquared(fermion).sqrt()
                : Complex.of(model.yukawa().of(fermion), 0);
        return mass.over(vacuum).times(-kappa(fermion));
    }

    double kappa(Species species) {
        return model.higgsSector().kappa(species);
    }

    Complex ofDecay(HiggsWidths.Channel channel) {
        return Complex.of(HiggsWidths.of(decaying).coupling(channel), 0);
    }

    /** Of one or two Higgs bosons to a pair of W or Z bosons. */
    Complex toVectors(Species vector, int scalars) {
        Complex one = weak.times(weak).times(0.5).over(vector.is(Species.Z) ? cosw.times(cosw) : Complex.ONE);
        return (scalars == 1 ? one.times(vacuum) : one.times(kappa(vector))).times(kappa(vector));
    }
}
