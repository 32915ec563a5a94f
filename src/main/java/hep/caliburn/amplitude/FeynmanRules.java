package hep.caliburn.amplitude;

import hep.caliburn.kinematics.Kinematics;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Momentum;
import hep.caliburn.lanes.Complex;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Boson;
import hep.caliburn.model.Flavour;
import hep.caliburn.model.Model;
import hep.caliburn.process.Branch;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** What one vertex or one propagator does to wave functions, in the unitary gauge and without the factors of i. */
final class FeynmanRules {
    private final Model model;
    private final Couplings couplings;
    private final Kinematics kinematics;
    private final boolean flips;

    /** The bosons at a vertex, summed with their couplings to the two spinors of a fermion. */
    record Field(Vector onAngle, Vector onSquare, Complex scalar) {
        static final Field NONE = new Field(Vector.ZERO, Vector.ZERO, Complex.ZERO);

        Field plus(Field other) {
            return new Field(onAngle.plus(other.onAngle), onSquare.plus(other.onSquare), scalar.plus(other.scalar));
        }

        Field collapsed() {
            return new Field(onAngle.collapsed(), onSquare.collapsed(), scalar);
        }

        Dirac on(Dirac fermion) {
            return fermion.times(onAngle, onSquare).plus(fermion.times(scalar));
        }
    }

    /** Without {@code flips}, masses stay in the denominators alone. */
    FeynmanRules(Model model, Kinematics kinematics, boolean flips) {
        this.model = model;
        this.kinematics = kinematics;
        this.flips = flips;
        couplings = new Couplings(model);
    }

    /** How a boson acts on the fermion of a branch, which was the fermion {@code parent} before the vertex. */
    Field field(Boson boson, Wave wave, int fermion, int parent) {
        Complex left = couplings.fermion(boson, new Flavour(fermion), new Flavour(parent), true);
        if (wave instanceof Wave.Scalar scalar) {
            return new Field(Vector.ZERO, Vector.ZERO, scalar.value().times(left));
        }
        Vector vector = (Vector) wave;
        Complex right = couplings.fermion(boson, new Flavour(fermion), new Flavour(parent), false);
        // Read from its antifermion end, a line has the couplings of its charge conjugate.
        return fermion > 0
                ? new Field(vector.times(left), vector.times(right), Complex.ZERO)
                : new Field(vector.times(right.times(-1)), vector.times(left.times(-1)), Complex.ZERO);
    }

    /**
     * The current into which a fermion and an antifermion join.
     *
     * @param longitudinal whether to add the longitudinal part of the boson's propagator, which the Dirac equation
     *     gives for external fermions
     */
    Wave pair(Boson boson, Branch fermion, Dirac f, Branch antifermion, Dirac a, boolean longitudinal) {
        Flavour first = new Flavour(fermion.pdg());
        Flavour second = new Flavour(antifermion.pdg());
        Complex left = couplings.fermion(boson, first, second, true);
        if (boson == Boson.HIGGS) {
            return new Wave.Scalar(f.addBilinear(a, Complex.ZERO).times(left));
        }
        Complex right = couplings.fermion(boson, first, second, false);
        Vector current = Vector.of(f.angle(), a.square())
                .times(left.times(2))
                .plus(Vector.of(a.angle(), f.square()).times(right.times(2)));
        if (!longitudinal) {
            return current;
        }
        Complex divergence = a.square()
                .cross(f.square())
                .times(left.times(mass(first)).minus(right.times(mass(second))))
                .plusProduct(
                        f.angle().cross(a.angle()), right.times(mass(first)).minus(left.times(mass(second))));
        return withLongitudinal(boson, current, fermion.legs() | antifermion.legs(), divergence);
    }

    /** The current of a branch whose parts are bosons. */
    Wave bosons(Branch parent, Wave first, Wave second) {
        Branch a = parent.parts().get(0);
        Branch b = parent.parts().get(1);
        if (first instanceof Vector x && second instanceof Vector y) {
            return parent.boson() == Boson.HIGGS
                    ? new Wave.Scalar(x.dot(y).times(couplings.higgs(boson(a))))
                    : triple(parent, a, x, b, y);
        }
        Complex coupling = couplings.higgs(boson(parent));
        Complex scalar = ((Wave.Scalar) (first instanceof Wave.Scalar ? first : second)).value();
        Wave other = first instanceof Wave.Scalar ? second : first;
        return other instanceof Vector vector
                ? vector.times(scalar.times(coupling))
                : new Wave.Scalar(((Wave.Scalar) other).value().times(scalar.times(coupling)));
    }

    /** The current of a branch whose three parts are vector bosons: two W bosons meet a photon, and a photon or Z. */
    Vector quartic(Branch parent, List<Vector> waves) {
        List<Branch> parts = parent.parts();
        // The two W bosons pair up, and so do the two neutral ones; each leg's partner is of its own kind.
        int partner = IntStream.range(0, 3)
                .filter(i -> (charge(parts.get(i)) == 0) == (charge(parent) == 0))
                .findFirst()
                .orElseThrow();
        Vector own = waves.get(partner);
        Vector x = waves.get((partner + 1) % 3);
        Vector y = waves.get((partner + 2) % 3);
        boolean z = parent.boson() == Boson.Z || parts.stream().anyMatch(part -> part.boson() == Boson.Z);
        Complex coupling = couplings
                .triple(Boson.PHOTON)
                .times(couplings.triple(z ? Boson.Z : Boson.PHOTON))
                .times(z ? 1 + model.anomalous().dg1z() : 1);
        return own.times(x.dot(y).times(-2))
                .plus(x.times(own.dot(y)))
                .plus(y.times(own.dot(x)))
                .times(coupling);
    }

    /** The wave at the near end of a line with this current at its far end, but for any longitudinal part. */
    Wave propagate(Branch line, Wave current) {
        Real virtuality = kinematics.invariant(line.legs());
        if (current instanceof Dirac dirac) {
            Flavour flavour = new Flavour(line.pdg());
            double pole = model.masses().of(flavour);
            Dirac source = mass(flavour) > 0
                    ? new Dirac(dirac.angle().expanded(), dirac.square().expanded())
                    : dirac;
            Vector momentum = Vector.of(kinematics.momentum(line.legs()));
            return source.times(momentum, momentum)
                    .plus(source.times(Complex.of(mass(flavour), 0)))
                    .times(Complex.of(Real.of(pole * pole).minus(virtuality).inverse()));
        }
        Complex propagator = couplings.propagator(boson(line), virtuality);
        return current instanceof Vector vector
                ? vector.times(propagator)
                : new Wave.Scalar(
                        ((Wave.Scalar) current).value().times(propagator).times(-1));
    }

    /** A current of a W or Z with the longitudinal part of its propagator. */
    Vector withLongitudinal(Branch line, Vector current) {
        return withLongitudinal(
                boson(line), current, line.legs(), current.dot(Vector.of(kinematics.momentum(line.legs()))));
    }

    /**
     * The photon of a beam's electron in the light-cone gauge of that beam. This takes out the part along its momentum,
     * which is huge for a forward electron and would cancel only in the sum of the diagrams.
     */
    Vector inLightConeGauge(Vector photon, int sender) {
        Momentum k = kinematics.momentum(sender);
        Bispinor.Matrix j = photon.matrix();
        boolean forward = Legs.contains(sender, Legs.ELECTRON);
        Complex share = forward
                ? j.plus().times(k.plus().inverse())
                : j.minus().times(k.minus().inverse());
        Bispinor.Matrix rest = j.plusProduct(share.times(-1), Bispinor.of(k));
        return Vector.of(new Bispinor.Matrix(
                        forward ? Complex.ZERO : rest.plus(),
                        rest.left(),
                        rest.right(),
                        forward ? rest.minus() : Complex.ZERO))
                .times(photon.scale());
    }

    private Vector withLongitudinal(Boson boson, Vector current, int legs, Complex divergence) {
        return current.plus(Vector.of(kinematics.momentum(legs))
                .times(divergence.over(couplings.longitudinalMassSquared(boson)).times(-1)));
    }

    private Vector triple(Branch parent, Branch a, Vector x, Branch b, Vector y) {
        int openCharge = -charge(parent);
        // In the cyclic order +1, -1, 0, each charge is one more than the one before it, modulo 3.
        if (parent.boson() != Boson.GLUON && Math.floorMod(charge(a) - openCharge, 3) != 1) {
            return triple(parent, b, y, a, x);
        }
        TripleVertex vertex = new TripleVertex(
                x.direction(), kinematics.momentum(a.legs()), y.direction(), kinematics.momentum(b.legs()));
        Boson neutral = boson(openCharge == 0 ? parent : openCharge > 0 ? b : a);
        Model.Anomalous anomalous = model.anomalous();
        boolean z = neutral == Boson.Z;
        boolean weak = neutral != Boson.GLUON;
        double g1 = z ? anomalous.dg1z() : 0;
        double kappa = z ? anomalous.dkappaZ() : weak ? anomalous.dkappaGamma() : 0;
        double lambda = z ? anomalous.lambdaZ() : weak ? anomalous.lambdaGamma() : 0;
        Vector current = vertex.standard().times(Complex.of(1 + g1, 0));
        if (kappa != g1) {
            current = current.plus(vertex.magnetic(openCharge).times(Complex.of(kappa - g1, 0)));
        }
        if (lambda != 0) {
            current = current.plus(vertex.quadrupole()
                    .times(Complex.of(lambda / (model.w().mass() * model.w().mass()), 0)));
        }
        return current.times(
                x.scale().times(y.scale()).times(couplings.triple(neutral).times(-1)));
    }

    private double mass(Flavour flavour) {
        return flips ? model.masses().of(flavour) : 0;
    }

    private static int charge(Branch boson) {
        return boson.boson() == Boson.W ? Integer.signum(boson.pdg()) : 0;
    }

    private static Boson boson(Branch branch) {
        return Objects.requireNonNull(branch.boson());
    }
}
