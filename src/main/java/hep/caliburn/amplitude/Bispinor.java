package hep.caliburn.amplitude;

import hep.caliburn.kinematics.Momentum;
import hep.caliburn.kinematics.Weyl;
import hep.caliburn.lanes.Complex;

/** A four-vector as a matrix with an undotted and a dotted index; a momentum p is {@code |p>[p|}. */
sealed interface Bispinor {
    /** {@code <angle|V}. */
    Weyl afterAngle(Weyl angle);

    /** {@code [square|V}. */
    Weyl afterSquare(Weyl square);

    Matrix matrix();

    static Matrix of(Momentum p) {
        Complex transverse = new Complex(p.px(), p.py());
        return new Matrix(Complex.of(p.plus()), transverse.conjugate(), transverse, Complex.of(p.minus()));
    }

    /** The Minkowski product. */
    default Complex dot(Bispinor other) {
        if (this instanceof Dyad dyad) {
            return dyad.square.cross(other.afterAngle(dyad.angle)).times(0.5);
        }
        if (other instanceof Dyad) {
            return other.dot(this);
        }
        Matrix a = matrix();
        Matrix b = other.matrix();
        return a.plus.times(b.minus)
                .plusProduct(a.minus, b.plus)
                .plusProduct(a.left.times(-1), b.right)
                .plusProduct(a.right.times(-1), b.left)
                .times(0.5);
    }

    /** {@code |angle>[square|}, the current of a massless pair. Its products are those of the paper's formulas. */
    record Dyad(Weyl angle, Weyl square) implements Bispinor {
        @Override
        public Weyl afterAngle(Weyl spinor) {
            return square.times(spinor.cross(angle));
        }

        @Override
        public Weyl afterSquare(Weyl spinor) {
            return angle.times(square.cross(spinor));
        }

        @Override
        public Matrix matrix() {
            return new Matrix(
                    angle.up().times(square.up()),
                    angle.up().times(square.down()),
                    angle.down().times(square.up()),
                    angle.down().times(square.down()));
        }
    }

    /** The components V0 + V3, V1 - i V2, V1 + i V2 and V0 - V3. */
    record Matrix(Complex plus, Complex left, Complex right, Complex minus) implements Bispinor {
        static final Matrix ZERO = new Matrix(Complex.ZERO, Complex.ZERO, Complex.ZERO, Complex.ZERO);

        @Override
        public Weyl afterAngle(Weyl spinor) {
            Complex down = spinor.down().times(-1);
            return Weyl.of(
                            spinor.up().times(right).plusProduct(down, plus),
                            spinor.up().times(minus).plusProduct(down, left))
                    .times(spinor.scale());
        }

        @Override
        public Weyl afterSquare(Weyl spinor) {
            Complex up = spinor.up().times(-1);
            return Weyl.of(
                            up.times(left).plusProduct(spinor.down(), plus),
                            up.times(minus).plusProduct(spinor.down(), right))
                    .times(spinor.scale());
        }

        @Override
        public Matrix matrix() {
            return this;
        }

        Matrix plusProduct(Complex factor, Matrix other) {
            return new Matrix(
                    plus.plusProduct(factor, other.plus),
                    left.plusProduct(factor, other.left),
                    right.plusProduct(factor, other.right),
                    minus.plusProduct(factor, other.minus));
        }
    }
}
