package hep.caliburn.model;

import hep.caliburn.lanes.Complex;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One term of the Lagrangian. Feynman's rule for it is i times this.
 *
 * @param legs its particles, all taken as outgoing
 * @param isDecay whether a narrow Higgs boson decays at it, with a coupling that stands for all orders
 * @param couplings its numbers for some parameters, as its Lorentz structure lists them
 */
public record Vertex(
        List<Species> legs,
        Lorentz lorentz,
        Colour colour,
        boolean isDecay,
        Function<Couplings, List<Complex>> couplings) {
    public enum Lorentz {
        /** A fermion, an antifermion and a vector. The couplings are the left-handed and the right-handed one. */
        CURRENT,

        /** A fermion, an antifermion and a scalar, with one coupling. */
        YUKAWA,

        /** Three vectors, such as W+, W- and Z. One coupling, and its factors g1, kappa - g1 and lambda / M^2. */
        TRIPLE,

        /** Four vectors. One coupling, and its factors for pairing the first leg with the second, third and fourth. */
        QUARTIC,

        /** Scalars, and perhaps two vectors, with one coupling. */
        CONTACT,

        /** Two vectors, through the product of their field strengths, and a scalar, with one coupling. */
        FIELD_STRENGTHS
    }

    public enum Colour {
        /** The one that its legs allow: a delta, a generator, or a commutator. */
        UNIQUE,

        /**
         * Of four gluons: the commutator of the first with the second, third or fourth, times that of the other two.
         */
        WITH_SECOND,
        WITH_THIRD,
        WITH_FOURTH
    }

    public Vertex(List<Species> legs, Lorentz lorentz, Function<Couplings, List<Complex>> couplings) {
        this(legs, lorentz, Colour.UNIQUE, false, couplings);
    }

    /** Whether it is a further colour term of a vertex that is drawn and counted once. */
    public boolean isRepeat() {
        return colour == Colour.WITH_THIRD || colour == Colour.WITH_FOURTH;
    }

    public boolean joinsBosons() {
        return lorentz != Lorentz.CURRENT && lorentz != Lorentz.YUKAWA;
    }

    /** The tables of two runs have the same rows, whatever their parameters. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Vertex vertex
                && lorentz == vertex.lorentz
                && colour == vertex.colour
                && isDecay == vertex.isDecay
                && legs.equals(vertex.legs);
    }

    @Override
    public int hashCode() {
        return legs.hashCode();
    }
}
