package hep.caliburn.amplitude;

import hep.caliburn.corrections.RunningAlpha;
import hep.caliburn.kinematics.Kinematics;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Momentum;
import hep.caliburn.lanes.Complex;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Couplings;
import hep.caliburn.model.Model;
import hep.caliburn.model.Species;
import hep.caliburn.model.Vertex;
import hep.caliburn.process.Branch;
import hep.caliburn.process.Subprocess;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** What one vertex or one propagator does to wave functions, in the unitary gauge and without the factors of i. */
final class FeynmanRules {
    private final Model model;
    private final Poles poles;
    private final Couplings couplings;
    private final Kinematics kinematics;
    private final double lightest;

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

    /** Masses below {@code lightest} stay in the denominators alone. */
    FeynmanRules(Subprocess process, Model model, Kinematics kinematics, double lightest) {
        this.model = model;
        this.kinematics = kinematics;
        this.lightest = lightest;
        poles = new Poles(process, model);
        couplings = new Couplings(poles.coupled(), model);
    }

    /** How a boson acts on a fermion or an antifermion at a vertex. */
    Field field(Vertex vertex, Wave wave, Species fermion) {
        Complex left = couplings.of(vertex).get(0);
        if (wave instanceof Wave.Scalar scalar) {
            return new Field(Vector.ZERO, Vector.ZERO, scalar.value().times(left));
        }
        Vector vector = (Vector) wave;
        Complex right = couplings.of(vertex).get(1);
        // Read from its antifermion end, a line has the couplings of its charge conjugate.
        return fermion.isFermion()
                ? new Field(vector.times(left), vector.times(right), Complex.ZERO)
                : new Field(vector.times(right.times(-1)), vector.times(left.times(-1)), Complex.ZERO);
    }

    /**
     * The current into which a fermion and an antifermion join.
     *
     * @param longitudinal whether to add the longitudinal part of the boson's propagator, which the Dirac equation
     *     gives for external fermions
     */
    Wave pair(Branch boson, Dirac f, Dirac a, boolean longitudinal) {
        Complex left = couplings.of(boson.vertex()).get(0);
        if (boson.vertex().lorentz() == Vertex.Lorentz.YUKAWA) {
            return new Wave.Scalar(f.addBilinear(a, Complex.ZERO).times(left));
        }
        Complex right = couplings.of(boson.vertex()).get(1);
        Vector current = Vector.of(f.angle(), a.square())
                .times(left.times(2))
                .plus(Vector.of(a.angle(), f.square()).times(right.times(2)));
        if (!longitudinal) {
            return current;
        }
        double first = mass(boson.vertex().legs().get(0));
        double second = mass(boson.vertex().legs().get(1));
        Complex divergence = a.square()
                .cross(f.square())
                .times(left.times(first).minus(right.times(second)))
                .plusProduct(f.angle().cross(a.angle()), right.times(first).minus(left.times(second)));
        return withLongitudinal(boson, current, divergence);
    }

    /** The current of a branch whose parts are bosons, as a function of their waves. */
    Function<List<Wave>, Wave> bosons(Branch parent) {
        int[] slots = parent.slots();
        int open = Branch.openSlot(slots);
        List<Complex> numbers = couplings.of(parent.vertex());
        return switch (parent.vertex().lorentz()) {
            case TRIPLE ->
                waves -> triple(parent, slots[(open + 1) % 3], slots[(open + 2) % 3], open, waves)
                        .times(numbers.get(0));
            case QUARTIC ->
                waves -> quartic(slot -> (Vector) waves.get(slots[slot]), open, numbers)
                        .times(numbers.get(0));
            case CONTACT -> waves -> contact(waves, numbers.get(0));
            case FIELD_STRENGTHS -> waves -> fieldStrengths(parent, waves, numbers.get(0));
            case CURRENT, YUKAWA -> throw new IllegalArgumentException("the vertex has fermions");
        };
    }

    /** The wave at the near end of a line with this current at its far end, but for any longitudinal part. */
    Wave propagate(Branch line, Wave current) {
        if (poles.isParent(line.legs())) {
            return current;
        }
        Real virtuality = kinematics.invariant(line.legs());
        Model.Resonance pole = poles.of(line.legs(), line.species());
        double mass = pole.mass();
        // A fixed width stays in space-like propagators: that keeps the photon's gauge invariance.
        Real damping = model.widths() == Model.Widths.RUNNING && pole.width() > 0
                ? virtuality.max(Real.ZERO).times(pole.width() / mass)
                : Real.of(mass * pole.width());
        Complex propagator = new Complex(virtuality.minus(mass * mass), damping).inverse();
        if (current instanceof Dirac dirac) {
            Complex flip = model.widths() == Model.Widths.COMPLEX && mass * pole.width() > 0
                    ? massSquared(pole).sqrt()
                    : Complex.of(mass(line.species()), 0);
            Dirac source = flip.isZero()
                    ? dirac
                    : new Dirac(dirac.angle().expanded(), dirac.square().expanded());
            Vector momentum = Vector.of(kinematics.momentum(line.legs()));
            return source.times(momentum, momentum).plus(source.times(flip)).times(propagator.times(-1));
        }
        if (poles.isNarrow(line.legs(), line.species())) {
            propagator = propagator.times(HiggsLine.factor(model, virtuality));
        }
        if (line.species().isPhoton() && model.corrections().runningAlpha()) {
            propagator = propagator.times(RunningAlpha.ratio(model.alpha(), virtuality));
        }
        return current instanceof Vector vector
                ? vector.times(propagator)
                : new Wave.Scalar(
                        ((Wave.Scalar) current).value().times(propagator).times(-1));
    }

    /** The current of a massive vector with the longitudinal part of its propagator. */
    Vector withLongitudinal(Branch line, Vector current) {
        return withLongitudinal(line, current, current.dot(Vector.of(kinematics.momentum(line.legs()))));
    }

    /**
     * The photon of a beam's electron in the light-cone gauge of that beam. This takes out the part along its momentum,
     * which is huge for a forward electron and would cancel only in the sum of the diagrams.
     */
    Vector inLightConeGauge(Vector photon, int sender) {
        Momentum k = kinematics.momentum(sender);
        Bispinor.Matrix j = photon.matrix();
        boolean forward = Legs.contains(sender, Legs.FIRST_BEAM);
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

    private Vector withLongitudinal(Branch line, Vector current, Complex divergence) {
        return current.plus(Vector.of(kinematics.momentum(line.legs()))
                .times(divergence
                        .over(massSquared(poles.of(line.legs(), line.species())))
                        .times(-1)));
    }

    /** That of the pole, which the photon's gauge invariance needs in a numerator too. */
    private Complex massSquared(Model.Resonance pole) {
        return Complex.of(
                pole.mass() * pole.mass(), model.widths() == Model.Widths.RUNNING ? 0 : -pole.mass() * pole.width());
    }

    /** The parts a and b follow the open leg in the cyclic order of the vertex. */
    private Vector triple(Branch parent, int a, int b, int open, List<Wave> waves) {
        Vector x = (Vector) waves.get(a);
        Vector y = (Vector) waves.get(b);
        TripleVertex vertex = new TripleVertex(
                x.direction(),
                kinematics.momentum(parent.parts().get(a).legs()),
                y.direction(),
                kinematics.momentum(parent.parts().get(b).legs()));
        List<Complex> factors = couplings.of(parent.vertex());
        Vector current = vertex.standard().times(factors.get(1));
        if (!factors.get(2).isZero()) {
            current = current.plus(vertex.magnetic(
                            Integer.signum(parent.vertex().legs().get(open).thirds()))
                    .times(factors.get(2)));
        }
        if (!factors.get(3).isZero()) {
            current = current.plus(vertex.quadrupole().times(factors.get(3)));
        }
        return current.times(x.scale().times(y.scale()));
    }

    /** The three ways to pair four legs are told by the exclusive or of the slots of a pair. */
    private static Vector quartic(IntFunction<Vector> waves, int open, List<Complex> factors) {
        Vector sum = Vector.ZERO;
        for (int pairing = 1; pairing <= 3; pairing++) {
            int other = open ^ (pairing % 3 + 1);
            sum = sum.plus(waves.apply(open ^ pairing)
                    .times(waves.apply(other).dot(waves.apply(other ^ pairing)).times(factors.get(pairing))));
        }
        return sum;
    }

    private Wave fieldStrengths(Branch parent, List<Wave> waves, Complex coupling) {
        int own = waves.get(0) instanceof Vector ? 0 : 1;
        Vector wave = (Vector) waves.get(own);
        Vector k = Vector.of(kinematics.momentum(parent.parts().get(own).legs()));
        boolean toScalar = waves.get(1 - own) instanceof Vector;
        Vector q = Vector.of(
                toScalar
                        ? kinematics.momentum(parent.parts().get(1 - own).legs())
                        : kinematics.momentum(parent.legs()).negate());
        Vector current =
                wave.times(k.dot(q)).plus(k.times(wave.dot(q).times(-1))).times(coupling);
        return toScalar
                ? new Wave.Scalar(current.dot((Vector) waves.get(1 - own)))
                : current.times(((Wave.Scalar) waves.get(1 - own)).value());
    }

    private static Wave contact(List<Wave> waves, Complex coupling) {
        Complex factor = coupling;
        List<Vector> vectors = new ArrayList<>();
        for (Wave wave : waves) {
            if (wave instanceof Vector vector) {
                vectors.add(vector);
            } else {
                factor = factor.times(((Wave.Scalar) wave).value());
            }
        }
        return vectors.size() == 1
                ? vectors.get(0).times(factor)
                : new Wave.Scalar(
                        vectors.isEmpty() ? factor : factor.times(vectors.get(0).dot(vectors.get(1))));
    }

    private double mass(Species fermion) {
        return model.mass(fermion) >= lightest || fermion.isHeavy() ? model.mass(fermion) : 0;
    }
}
