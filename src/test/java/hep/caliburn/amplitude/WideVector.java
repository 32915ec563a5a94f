package hep.caliburn.amplitude;

/** A four-vector with fifty digits. */
record WideVector(Wide t, Wide x, Wide y, Wide z) {
    static WideVector of(double t, double x, double y, double z) {
        return new WideVector(Wide.of(t, 0), Wide.of(x, 0), Wide.of(y, 0), Wide.of(z, 0));
    }

    static WideVector massless(double x, double y, double z) {
        WideVector space = of(0, x, y, z);
        return new WideVector(space.dot(space).root(), space.x, space.y, space.z);
    }

    WideVector plus(WideVector other) {
        return new WideVector(t.plus(other.t), x.plus(other.x), y.plus(other.y), z.plus(other.z));
    }

    WideVector minus(WideVector other) {
        return plus(other.times(Wide.of(-1, 0)));
    }

    WideVector times(Wide factor) {
        return new WideVector(t.times(factor), x.times(factor), y.times(factor), z.times(factor));
    }

    Wide dot(WideVector other) {
        return t.times(other.t).minus(x.times(other.x)).minus(y.times(other.y)).minus(z.times(other.z));
    }

    /** Its product with the Pauli matrices of one chirality, applied to a Weyl spinor. */
    Wide[] slash(int chirality, Wide[] spinor) {
        Wide upper = z.times(spinor[0]).plus(x.minus(y.times(Wide.I)).times(spinor[1]));
        Wide lower = x.plus(y.times(Wide.I)).times(spinor[0]).minus(z.times(spinor[1]));
        return new Wide[] {
            t.times(spinor[0]).minus(upper.times(chirality)), t.times(spinor[1]).minus(lower.times(chirality))
        };
    }

    /** The Weyl spinor of a massless momentum, up to a phase. */
    Wide[] spinor(int chirality) {
        Wide[] spinor = slash(-chirality, new Wide[] {Wide.of(1, 0), Wide.of(1, 0)});
        Wide norm = t.plus(x.times(chirality)).times(2).root();
        return new Wide[] {spinor[0].over(norm), spinor[1].over(norm)};
    }
}
