package hep.caliburn.lanes;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels of {@link Operation} in vector lanes, bit for bit. Each is a small method behind a virtual call, so the
 * JIT compiler handles it early and on its own, and never runs out of inlining budget and boxes a vector. Loops run to
 * the next whole vector: registers are padded for that.
 */
final class VectorKernels implements Backend.Kernels {
    static final VectorSpecies<Double> SPECIES = VectorSpecies.of(
            double.class,
            VectorShape.forBitSize(
                    Double.SIZE * Integer.getInteger("caliburn.lanes", DoubleVector.SPECIES_PREFERRED.length())));
    static final int LANES = SPECIES.length();

    @Override
    public int lanes() {
        return LANES;
    }

    @Override
    public TableKernels tables() {
        return new VectorTables();
    }

    @Override
    public Kernel of(Operation operation) {
        return switch (operation) {
            case LINEAR -> VectorKernels::linear;
            case PRODUCT -> VectorKernels::product;
            case PRODUCT_PLUS -> VectorKernels::productPlus;
            case TWO_PRODUCTS -> VectorKernels::twoProducts;
            case QUOTIENT -> VectorKernels::quotient;
            case ROOT -> VectorKernels::root;
            case MINIMUM -> VectorKernels::minimum;
            case SELECT -> VectorKernels::select;
            case SUM_TIMES -> VectorKernels::sumTimes;
            case THREE_TERMS -> VectorKernels::threeTerms;
            case THREE_FACTORS -> VectorKernels::threeFactors;
            case POLYNOMIAL -> VectorKernels::polynomial;
            case ABSOLUTE -> VectorKernels::absolute;
            case SPLIT -> VectorKernels::split;
            case SCALE -> VectorKernels::scale;
            case LOOK_UP -> operation;
            case COMPLEX_PRODUCT -> VectorKernels::complexProduct;
            case COMPLEX_PRODUCT_PLUS -> VectorKernels::complexProductPlus;
        };
    }

    private static DoubleVector load(double[] memory, int offset) {
        return DoubleVector.fromArray(SPECIES, memory, offset);
    }

    private static DoubleVector constant(Step step, int index) {
        return DoubleVector.broadcast(SPECIES, step.k(index));
    }

    private static void linear(double[] m, Step s, int count) {
        DoubleVector k0 = constant(s, 0);
        DoubleVector k1 = constant(s, 1);
        for (int i = 0; i < count; i += LANES) {
            load(m, s.a + i).mul(k0).add(load(m, s.b + i).mul(k1)).intoArray(m, s.out + i);
        }
    }

    private static void product(double[] m, Step s, int count) {
        for (int i = 0; i < count; i += LANES) {
            load(m, s.a + i).mul(load(m, s.b + i)).intoArray(m, s.out + i);
        }
    }

    private static void productPlus(double[] m, Step s, int count) {
        DoubleVector k0 = constant(s, 0);
        DoubleVector k1 = constant(s, 1);
        for (int i = 0; i < count; i += LANES) {
            DoubleVector first = load(m, s.a + i).mul(load(m, s.b + i)).mul(k0);
            first.add(load(m, s.c + i).mul(k1)).intoArray(m, s.out + i);
        }
    }

    private static void twoProducts(double[] m, Step s, int count) {
        DoubleVector k0 = constant(s, 0);
        DoubleVector k1 = constant(s, 1);
        for (int i = 0; i < count; i += LANES) {
            DoubleVector first = load(m, s.a + i).mul(load(m, s.b + i)).mul(k0);
            first.add(load(m, s.c + i).mul(load(m, s.d + i)).mul(k1)).intoArray(m, s.out + i);
        }
    }

    private static void quotient(double[] m, Step s, int count) {
        for (int i = 0; i < count; i += LANES) {
            load(m, s.a + i).div(load(m, s.b + i)).intoArray(m, s.out + i);
        }
    }

    private static void root(double[] m, Step s, int count) {
        DoubleVector k0 = constant(s, 0);
        DoubleVector half = DoubleVector.broadcast(SPECIES, 0.5);
        for (int i = 0; i < count; i += LANES) {
            DoubleVector x = load(m, s.a + i).mul(k0);
            x.add(x.abs()).mul(half).sqrt().intoArray(m, s.out + i);
        }
    }

    private static void minimum(double[] m, Step s, int count) {
        DoubleVector k0 = constant(s, 0);
        DoubleVector k1 = constant(s, 1);
        for (int i = 0; i < count; i += LANES) {
            DoubleVector x = load(m, s.a + i).mul(k0);
            DoubleVector y = load(m, s.b + i).mul(k1);
            x.blend(y, y.lt(x)).intoArray(m, s.out + i);
        }
    }

    private static void select(double[] m, Step s, int count) {
        DoubleVector zero = DoubleVector.broadcast(SPECIES, 0.0);
        DoubleVector k0 = constant(s, 0);
        DoubleVector k1 = constant(s, 1);
        DoubleVector k2 = constant(s, 2);
        for (int i = 0; i < count; i += LANES) {
            DoubleVector test = load(m, s.a + i).mul(k0);
            load(m, s.c + i)
                    .mul(k2)
                    .blend(load(m, s.b + i).mul(k1), zero.lt(test))
                    .intoArray(m, s.out + i);
        }
    }

    private static void sumTimes(double[] m, Step s, int count) {
        DoubleVector k0 = constant(s, 0);
        DoubleVector k1 = constant(s, 1);
        for (int i = 0; i < count; i += LANES) {
            load(m, s.a + i)
                    .mul(k0)
                    .add(load(m, s.b + i).mul(k1))
                    .mul(load(m, s.c + i))
                    .intoArray(m, s.out + i);
        }
    }

    private static void threeTerms(double[] m, Step s, int count) {
        DoubleVector k0 = constant(s, 0);
        DoubleVector k1 = constant(s, 1);
        DoubleVector k2 = constant(s, 2);
        for (int i = 0; i < count; i += LANES) {
            load(m, s.a + i)
                    .mul(k0)
                    .add(load(m, s.b + i).mul(k1))
                    .add(load(m, s.c + i).mul(k2))
                    .intoArray(m, s.out + i);
        }
    }

    private static void threeFactors(double[] m, Step s, int count) {
        for (int i = 0; i < count; i += LANES) {
            load(m, s.a + i).mul(load(m, s.b + i)).mul(load(m, s.c + i)).intoArray(m, s.out + i);
        }
    }

    private static void polynomial(double[] m, Step s, int count) {
        for (int i = 0; i < count; i += LANES) {
            DoubleVector x = load(m, s.a + i).mul(s.k(0));
            DoubleVector square = x.mul(x);
            DoubleVector low =
                    x.mul(s.k(4)).add(s.k(3)).mul(square).add(x.mul(s.k(2)).add(s.k(1)));
            DoubleVector middle =
                    x.mul(s.k(8)).add(s.k(7)).mul(square).add(x.mul(s.k(6)).add(s.k(5)));
            DoubleVector high =
                    x.mul(s.k(12)).add(s.k(11)).mul(square).add(x.mul(s.k(10)).add(s.k(9)));
            DoubleVector fourth = square.mul(square);
            high.mul(fourth).add(middle).mul(fourth).add(low).intoArray(m, s.out + i);
        }
    }

    private static void absolute(double[] m, Step s, int count) {
        for (int i = 0; i < count; i += LANES) {
            load(m, s.a + i).abs().intoArray(m, s.out + i);
        }
    }

    private static void split(double[] m, Step s, int count) {
        DoubleVector k0 = constant(s, 0);
        long rootHalf = Double.doubleToRawLongBits(Math.sqrt(0.5));
        // Java 17 has no quick vector cast to double, so the exponent is set in the last bits of a large number.
        long large = Double.doubleToRawLongBits(0x1p52) + (1 << 11);
        for (int i = 0; i < count; i += LANES) {
            LongVector bits = load(m, s.a + i).mul(k0).reinterpretAsLongs().sub(rootHalf);
            bits.lanewise(VectorOperators.LSHR, 52)
                    .lanewise(VectorOperators.XOR, large)
                    .reinterpretAsDoubles()
                    .sub(0x1p52 + (1 << 11))
                    .intoArray(m, s.out + i);
            bits.and((1L << 52) - 1).add(rootHalf).reinterpretAsDoubles().intoArray(m, s.second + i);
        }
    }

    private static void scale(double[] m, Step s, int count) {
        for (int i = 0; i < count; i += LANES) {
            LongVector power = load(m, s.a + i).reinterpretAsLongs().lanewise(VectorOperators.LSHL, 52);
            load(m, s.b + i).mul(power.reinterpretAsDoubles()).intoArray(m, s.out + i);
        }
    }

    private static void complexProduct(double[] m, Step s, int count) {
        DoubleVector k0 = constant(s, 0);
        DoubleVector k1 = constant(s, 1);
        for (int i = 0; i < count; i += LANES) {
            DoubleVector a = load(m, s.a + i);
            DoubleVector b = load(m, s.b + i).mul(k0);
            DoubleVector c = load(m, s.c + i);
            DoubleVector d = load(m, s.d + i).mul(k1);
            a.mul(c).sub(b.mul(d)).intoArray(m, s.out + i);
            a.mul(d).add(b.mul(c)).intoArray(m, s.second + i);
        }
    }

    private static void complexProductPlus(double[] m, Step s, int count) {
        DoubleVector k0 = constant(s, 0);
        DoubleVector k1 = constant(s, 1);
        DoubleVector k2 = constant(s, 2);
        DoubleVector k3 = constant(s, 3);
        for (int i = 0; i < count; i += LANES) {
            DoubleVector a = load(m, s.a + i);
            DoubleVector b = load(m, s.b + i).mul(k0);
            DoubleVector c = load(m, s.c + i);
            DoubleVector d = load(m, s.d + i).mul(k1);
            DoubleVector e = load(m, s.e + i).mul(k2);
            DoubleVector f = load(m, s.f + i).mul(k3);
            a.mul(c).sub(b.mul(d)).add(e).intoArray(m, s.out + i);
            a.mul(d).add(b.mul(c)).add(f).intoArray(m, s.second + i);
        }
    }
}
