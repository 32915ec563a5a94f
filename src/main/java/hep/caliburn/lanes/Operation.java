package hep.caliburn.lanes;

/**
 * The instruction set, with its scalar kernels. Only correctly rounded operations occur, and no fused multiply-add, so
 * results do not depend on the processor, the vector width or the state of the JIT compiler.
 */
enum Operation implements Kernel {
    LINEAR {
        @Override
        public void apply(double[] m, Step s, int count) {
            for (int i = 0; i < count; i++) {
                m[s.out + i] = m[s.a + i] * s.k(0) + m[s.b + i] * s.k(1);
            }
        }
    },
    PRODUCT {
        @Override
        public void apply(double[] m, Step s, int count) {
            for (int i = 0; i < count; i++) {
                m[s.out + i] = m[s.a + i] * m[s.b + i];
            }
        }
    },
    PRODUCT_PLUS {
        @Override
        public void apply(double[] m, Step s, int count) {
            for (int i = 0; i < count; i++) {
                m[s.out + i] = m[s.a + i] * m[s.b + i] * s.k(0) + m[s.c + i] * s.k(1);
            }
        }
    },
    TWO_PRODUCTS {
        @Override
        public void apply(double[] m, Step s, int count) {
            for (int i = 0; i < count; i++) {
                m[s.out + i] = m[s.a + i] * m[s.b + i] * s.k(0) + m[s.c + i] * m[s.d + i] * s.k(1);
            }
        }
    },
    QUOTIENT {
        @Override
        public void apply(double[] m, Step s, int count) {
            for (int i = 0; i < count; i++) {
                m[s.out + i] = m[s.a + i] / m[s.b + i];
            }
        }
    },
    /** The root of k a, or 0 where rounding has left that negative. */
    ROOT {
        @Override
        public void apply(double[] m, Step s, int count) {
            for (int i = 0; i < count; i++) {
                double x = m[s.a + i] * s.k(0);
                m[s.out + i] = Math.sqrt((x + Math.abs(x)) * 0.5);
            }
        }
    },
    MINIMUM {
        @Override
        public void apply(double[] m, Step s, int count) {
            for (int i = 0; i < count; i++) {
                double x = m[s.a + i] * s.k(0);
                double y = m[s.b + i] * s.k(1);
                m[s.out + i] = y < x ? y : x;
            }
        }
    },
    SELECT {
        @Override
        public void apply(double[] m, Step s, int count) {
            for (int i = 0; i < count; i++) {
                m[s.out + i] = 0 < m[s.a + i] * s.k(0) ? m[s.b + i] * s.k(1) : m[s.c + i] * s.k(2);
            }
        }
    },
    /** (k a + k b) c. */
    SUM_TIMES {
        @Override
        public void apply(double[] m, Step s, int count) {
            for (int i = 0; i < count; i++) {
                m[s.out + i] = (m[s.a + i] * s.k(0) + m[s.b + i] * s.k(1)) * m[s.c + i];
            }
        }
    },
    /** (k a + k b) + k c. */
    THREE_TERMS {
        @Override
        public void apply(double[] m, Step s, int count) {
            for (int i = 0; i < count; i++) {
                m[s.out + i] = m[s.a + i] * s.k(0) + m[s.b + i] * s.k(1) + m[s.c + i] * s.k(2);
            }
        }
    },
    THREE_FACTORS {
        @Override
        public void apply(double[] m, Step s, int count) {
            for (int i = 0; i < count; i++) {
                m[s.out + i] = m[s.a + i] * m[s.b + i] * m[s.c + i];
            }
        }
    },
    /**
     * A polynomial in k a, with twelve further constants as its coefficients. Estrin's scheme keeps the chains short.
     */
    POLYNOMIAL {
        @Override
        public void apply(double[] m, Step s, int count) {
            for (int i = 0; i < count; i++) {
                double x = m[s.a + i] * s.k(0);
                double square = x * x;
                double low = (x * s.k(4) + s.k(3)) * square + (x * s.k(2) + s.k(1));
                double middle = (x * s.k(8) + s.k(7)) * square + (x * s.k(6) + s.k(5));
                double high = (x * s.k(12) + s.k(11)) * square + (x * s.k(10) + s.k(9));
                double fourth = square * square;
                m[s.out + i] = (high * fourth + middle) * fourth + low;
            }
        }
    },
    ABSOLUTE {
        @Override
        public void apply(double[] m, Step s, int count) {
            for (int i = 0; i < count; i++) {
                m[s.out + i] = Math.abs(m[s.a + i]);
            }
        }
    },
    /** The binary exponent of k a, and as a second result its mantissa, between the roots of 1/2 and 2. */
    SPLIT {
        @Override
        public void apply(double[] m, Step s, int count) {
            long rootHalf = Double.doubleToRawLongBits(Math.sqrt(0.5));
            for (int i = 0; i < count; i++) {
                long bits = Double.doubleToRawLongBits(m[s.a + i] * s.k(0)) - rootHalf;
                m[s.out + i] = (int) (bits >> 52);
                m[s.second + i] = Double.longBitsToDouble((bits & ((1L << 52) - 1)) + rootHalf);
            }
        }
    },
    /** b times two to the power whose biased exponent stands in the lowest bits of a. */
    SCALE {
        @Override
        public void apply(double[] m, Step s, int count) {
            for (int i = 0; i < count; i++) {
                m[s.out + i] = m[s.b + i] * Double.longBitsToDouble(Double.doubleToRawLongBits(m[s.a + i]) << 52);
            }
        }
    },
    /**
     * Bilinear interpolation in a table, at the row k a and the column k b, which must lie within it. The third
     * constant is the length of a row, and the rows follow.
     */
    LOOK_UP {
        @Override
        public void apply(double[] m, Step s, int count) {
            int columns = (int) s.k(2);
            int rows = (s.constantCount() - 3) / columns;
            for (int i = 0; i < count; i++) {
                double x = m[s.a + i] * s.k(0);
                double y = m[s.b + i] * s.k(1);
                int row = Math.max(0, Math.min((int) x, rows - 2));
                int column = Math.max(0, Math.min((int) y, columns - 2));
                int at = 3 + row * columns + column;
                double low = s.k(at) + (y - column) * (s.k(at + 1) - s.k(at));
                double high = s.k(at + columns) + (y - column) * (s.k(at + columns + 1) - s.k(at + columns));
                m[s.out + i] = low + (x - row) * (high - low);
            }
        }
    },
    /** (a + ib)(c + id); the constants carry conjugations and scale factors. */
    COMPLEX_PRODUCT {
        @Override
        public void apply(double[] m, Step s, int count) {
            for (int i = 0; i < count; i++) {
                double a = m[s.a + i];
                double b = m[s.b + i] * s.k(0);
                double c = m[s.c + i];
                double d = m[s.d + i] * s.k(1);
                m[s.out + i] = a * c - b * d;
                m[s.second + i] = a * d + b * c;
            }
        }
    },
    /** (a + ib)(c + id) + (e + if). */
    COMPLEX_PRODUCT_PLUS {
        @Override
        public void apply(double[] m, Step s, int count) {
            for (int i = 0; i < count; i++) {
                double a = m[s.a + i];
                double b = m[s.b + i] * s.k(0);
                double c = m[s.c + i];
                double d = m[s.d + i] * s.k(1);
                double e = m[s.e + i] * s.k(2);
                double f = m[s.f + i] * s.k(3);
                m[s.out + i] = a * c - b * d + e;
                m[s.second + i] = a * d + b * c + f;
            }
        }
    };

    boolean hasTwoResults() {
        return this == COMPLEX_PRODUCT || this == COMPLEX_PRODUCT_PLUS || this == SPLIT;
    }
}
