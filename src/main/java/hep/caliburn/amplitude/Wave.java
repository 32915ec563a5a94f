package hep.caliburn.amplitude;

import hep.caliburn.lanes.Complex;

/** The wave function at one end of a line, for one choice of the helicities beyond it. */
sealed interface Wave permits Wave.Scalar, Dirac, Vector {
    boolean isZero();

    /** The sum with a wave of the same spin. */
    Wave plus(Wave other);

    /** A Higgs boson. */
    record Scalar(Complex value) implements Wave {
        @Override
        public boolean isZero() {
            return value.isZero();
        }

        @Override
        public Wave plus(Wave other) {
            return new Scalar(value.plus(((Scalar) other).value));
        }
    }
}
