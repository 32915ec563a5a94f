package hep.caliburn.amplitude;

import hep.caliburn.kinematics.Spinors;
import hep.caliburn.lanes.Complex;
import hep.caliburn.model.Boson;
import hep.caliburn.model.Flavour;
import hep.caliburn.model.Model;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.Line;
import java.util.List;
import java.util.Set;

/**
 * Sums diagrams into helicity amplitudes, up to one phase common to all. The currents of massless fermions are
 * conserved, so every boson propagator reduces to the metric over its denominator.
 */
final class FeynmanRules {
    private final FinalState state;
    private final Model model;
    private final Couplings couplings;
    private final Spinors spinors;

    FeynmanRules(FinalState state, Model model, Spinors spinors) {
        this.state = state;
        this.model = model;
        this.spinors = spinors;
        couplings = new Couplings(model);
    }

    PartialAmplitudes sum(List<Diagram> diagrams) {
        PartialAmplitudes sum = new PartialAmplitudes();
        for (Bundle bundle : Bundle.of(diagrams)) {
            Diagram diagram = bundle.diagram();
            for (List<Current> currents : Current.choices(diagram.lines())) {
                if (diagram instanceof Diagram.Abelian abelian) {
                    addAbelian(abelian, bundle, currents, sum);
                } else if (diagram instanceof Diagram.NonAbelian) {
                    addNonAbelian(bundle, currents, sum);
                } else if (diagram instanceof Diagram.Higgs higgs) {
                    addHiggs(higgs, currents, sum);
                } else if (diagram instanceof Diagram.TwoGluons gluons) {
                    Complex exchange = exchange(
                            bundle.first(),
                            currents.get(0),
                            gluons.quarks().fermion(),
                            currents.get(1).left());
                    Complex strong = couplings.vector(Boson.GLUON, Flavour.BOTTOM, true);
                    new GluonEmission(state, spinors, currents.get(0), currents.get(1))
                            .add(gluons, exchange.times(strong.absSquared()), sum);
                }
            }
        }
        return sum;
    }

    private void addAbelian(Diagram.Abelian diagram, Bundle bundle, List<Current> currents, PartialAmplitudes sum) {
        Current first = currents.get(0);
        Current second = currents.get(2);
        boolean left = currents.get(1).left();
        int start = diagram.middle().fermion();
        int end = diagram.middle().antifermion();
        Complex near = exchange(bundle.first(), first, start, left)
                .times(left ? spinors.angle(start, first.minus()) : spinors.square(start, first.plus()));
        Complex far = exchange(bundle.second(), second, end, left)
                .times(left ? spinors.square(second.plus(), end) : spinors.angle(second.minus(), end));
        // Between two W vertices the top quark's mass drops out of the numerator.
        double mass = diagram.inner().equals(Flavour.TOP) ? model.topMass() : 0;
        int inner = diagram.innerLegs();
        Complex propagator = (left
                        ? spinors.sandwich(second.minus(), inner, first.plus())
                        : spinors.sandwich(first.minus(), inner, second.plus()))
                .times(spinors.invariant(inner).minus(mass * mass).inverse());
        Complex ends = near.times(far).times(4 * diagram.fermiSign());
        int helicities = Current.helicities(currents);
        int pairing = diagram.pairing(state);
        if (diagram.exchanges(Boson.GLUON)) {
            // T x T is half the crossed flow, less a sixth of the direct one.
            sum.add(helicities, 1 - pairing, ends.times(0.5), propagator);
            sum.add(helicities, pairing, ends.times(-1.0 / 6), propagator);
        } else {
            sum.add(helicities, pairing, ends, propagator);
        }
    }

    /** The vertex of Hagiwara, Peccei, Zeppenfeld and Hikasa, between conserved currents. */
    private void addNonAbelian(Bundle bundle, List<Current> currents, PartialAmplitudes sum) {
        Current v = currents.get(0);
        Current a = currents.get(1);
        Current b = currents.get(2);
        Model.Anomalous anomalous = model.anomalous();
        Complex standard = Complex.ZERO;
        Complex g1 = Complex.ZERO;
        Complex kappa = Complex.ZERO;
        Complex lambda = Complex.ZERO;
        for (Boson boson : bundle.first()) {
            boolean z = boson == Boson.Z;
            Complex line = emitted(boson, v, couplings.triple(boson));
            standard = standard.plus(line);
            g1 = g1.plus(line.times(z ? anomalous.dg1z() : 0));
            kappa = kappa.plus(line.times(z ? anomalous.dkappaZ() : anomalous.dkappaGamma()));
            lambda = lambda.plus(line.times((z ? anomalous.lambdaZ() : anomalous.lambdaGamma())
                    / (model.w().mass() * model.w().mass())));
        }
        Complex alpha = a.dot(b.legs(), spinors);
        Complex beta = b.dot(v.legs(), spinors);
        Complex gamma = v.dot(a.legs(), spinors);
        Complex bv = b.dot(v, spinors);
        Complex av = a.dot(v, spinors);
        Complex ab = a.dot(b, spinors);
        Complex magnetic = alpha.times(bv).plusProduct(beta, av);
        Complex quadrupole = alpha.times(bv)
                .times(spinors.invariant(a.legs()))
                .plus(beta.times(av).times(spinors.invariant(b.legs())))
                .plusProduct(gamma, ab.times(spinors.invariant(v.legs())).plusProduct(alpha.times(2), beta));
        Complex vertex = standard.times(2)
                .times(magnetic.plusProduct(gamma, ab))
                .plusProduct(g1, magnetic.plusProduct(gamma.times(2), ab))
                .plusProduct(kappa, magnetic)
                .plusProduct(lambda, quadrupole);
        Complex pair = emitted(Boson.W, a, Complex.ONE).times(emitted(Boson.W, b, Complex.ONE));
        Diagram diagram = bundle.diagram();
        sum.add(Current.helicities(currents), diagram.pairing(state), pair.times(diagram.fermiSign()), vertex);
    }

    private void addHiggs(Diagram.Higgs diagram, List<Current> currents, PartialAmplitudes sum) {
        Line decay = diagram.decay();
        // A scalar gives both quarks one helicity; the third current only counts through the two choices.
        boolean negative = currents.get(2).left();
        Complex quarks = negative
                ? spinors.angle(decay.fermion(), decay.antifermion())
                : spinors.square(decay.fermion(), decay.antifermion());
        Complex production = emitted(diagram.boson(), currents.get(0), couplings.higgs(diagram.boson()))
                .times(emitted(diagram.boson(), currents.get(1), Complex.ONE))
                .times(currents.get(0).dot(currents.get(1), spinors));
        int helicities = Current.helicities(currents.subList(0, 2)) | (negative ? 0 : decay.legs());
        sum.add(
                helicities,
                diagram.pairing(state),
                production.times(diagram.fermiSign()),
                quarks.times(couplings.propagator(Boson.HIGGS, spinors.invariant(decay.legs()))));
    }

    /** Couplings and propagators, summed over the bosons that run from a current to a leg of another line. */
    private Complex exchange(Set<Boson> bosons, Current current, int leg, boolean left) {
        Complex sum = Complex.ZERO;
        for (Boson boson : bosons) {
            sum = sum.plus(emitted(boson, current, couplings.vector(boson, state.flavour(leg), left)));
        }
        return sum;
    }

    private Complex emitted(Boson boson, Current current, Complex farCoupling) {
        Complex coupling = couplings
                .vector(boson, state.flavour(current.minus()), current.left())
                .times(farCoupling);
        return couplings.propagator(boson, spinors.invariant(current.legs())).times(coupling);
    }
}
