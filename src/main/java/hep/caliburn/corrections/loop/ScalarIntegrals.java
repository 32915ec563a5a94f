package hep.caliburn.corrections.loop;

import org.apache.commons.math3.complex.Complex;

/**
 * The real parts of the scalar triangles and boxes, with the measure d^4q/(i pi^2). A box must have a massless line.
 * Soft and collinear divergences are logarithms of the masses of the photon and the electron.
 */
final class ScalarIntegrals {
    /** The imaginary part of a propagator, relative to the real one. It only picks the side of a cut. */
    private static final double EPSILON = 1e-40;

    /** How far off their mass shell, in GeV^2, the legs of a divergent box are taken. */
    private static final double OFF_SHELL = 1e-15;

    private final Regulators regulators;

    ScalarIntegrals(Regulators regulators) {
        this.regulators = regulators;
    }

    double triangle(Ring ring) {
        double[][] y = cayley(ring, 0);
        int photon = divergentPhoton(ring);
        if (photon < 0) {
            return triangle(y);
        }
        int a = (photon + 1) % 3;
        int b = (photon + 2) % 3;
        for (int line : new int[] {a, b}) {
            if (ring.radiates(photon, line) && y[line][line] == 0) {
                y[line][line] = 2 * regulators.electronMass() * regulators.electronMass();
            }
        }
        return ring.radiates(photon, a) && ring.radiates(photon, b)
                ? -edge(y, a, b, regulators.photonMass() * regulators.photonMass(), 0) / 2
                : triangleFrom(y, photon);
    }

    /**
     * A box is a sum of its triangles and of a box in six dimensions, which is finite. So it can be done with any
     * regulator, if its divergent triangles are then exchanged for those with masses.
     */
    double box(Ring ring) {
        double sum = box(cayley(ring, OFF_SHELL));
        double[] shares = null;
        for (int line = 0; line < 4; line++) {
            Ring rest = ring.without(line);
            if (divergentPhoton(rest) >= 0) {
                shares = shares == null ? Matrices.rowSums(Matrices.inverse(cayley(ring, 0))) : shares;
                sum -= shares[line] * (triangle(rest) - triangle(cayley(rest, OFF_SHELL)));
            }
        }
        return sum;
    }

    /** The photon that makes a triangle diverge, a soft one before a collinear one; or -1. */
    private static int divergentPhoton(Ring ring) {
        int found = -1;
        for (int photon = 0; photon < 3; photon++) {
            int a = (photon + 1) % 3;
            int b = (photon + 2) % 3;
            if (ring.radiates(photon, a) && ring.radiates(photon, b)) {
                return photon;
            }
            if ((ring.radiates(photon, a) && ring.massSquared(a) == 0)
                    || (ring.radiates(photon, b) && ring.massSquared(b) == 0)) {
                found = photon;
            }
        }
        return found;
    }

    private static double[][] cayley(Ring ring, double offShell) {
        double[][] y = new double[ring.size()][ring.size()];
        for (int i = 0; i < y.length; i++) {
            for (int j = 0; j < y.length; j++) {
                y[i][j] = ring.radiates(i, j) || ring.radiates(j, i) ? offShell : ring.cayley(i, j);
            }
        }
        return y;
    }

    private static double triangle(double[][] y) {
        int massless = massless(y, 0);
        return massless >= 0 ? triangleFrom(y, massless) : -overSimplex(y);
    }

    private static double triangleFrom(double[][] y, int massless) {
        int a = (massless + 1) % 3;
        int b = (massless + 2) % 3;
        return -bilinear(y, massless, Complex.ONE, Complex.ONE, Complex.ONE, a, b);
    }

    private static double box(double[][] y) {
        int first = massless(y, 0);
        int second = massless(y, first + 1);
        int[] rest = new int[3];
        for (int line = 0, count = 0; line < 4; line++) {
            if (line != first && line != second) {
                rest[count++] = line;
            }
        }
        if (second >= 0) {
            return bilinear(
                    y,
                    first,
                    causal(y[second][rest[0]]),
                    causal(y[second][rest[1]]),
                    causal(y[first][second]),
                    rest[0],
                    rest[1]);
        }
        // The massless line's parameter integrates to 1/(L Q), and rescaling the others turns L into their sum.
        double[][] scaled = new double[3][3];
        double jacobian = 1;
        for (int i = 0; i < 3; i++) {
            if (y[first][rest[i]] <= 0) {
                throw new IllegalArgumentException("the massless line of this box is at a threshold");
            }
            jacobian /= y[first][rest[i]];
            for (int j = 0; j < 3; j++) {
                scaled[i][j] = y[rest[i]][rest[j]] / (y[first][rest[i]] * y[first][rest[j]]);
            }
        }
        return jacobian * overSimplex(scaled);
    }

    private static int massless(double[][] y, int from) {
        for (int line = from; line < y.length; line++) {
            if (y[line][line] == 0) {
                return line;
            }
        }
        return -1;
    }

    /**
     * The integral of 1/(k u v + u L + v M + Q)^2 over u, v and x, which leaves ln(L M/(k Q))/(L M - k Q). L belongs to
     * the massless line, M is m0 + m1 x, and Q belongs to the lines a and b, whose parameters are 1 and x.
     */
    private static double bilinear(double[][] y, int massless, Complex m0, Complex m1, Complex k, int a, int b) {
        Complex l0 = causal(y[massless][a]);
        Complex l1 = causal(y[massless][b]);
        Complex q0 = causal(y[a][a] / 2);
        Complex q1 = causal(y[a][b]);
        Complex q2 = causal(y[b][b] / 2);
        return new LogIntegral()
                .plus(1, l0, l1)
                .plus(1, m0, m1)
                .plus(-1, k, Complex.ZERO)
                .plus(-1, q0, q1, q2)
                .over(
                        l0.multiply(m0).subtract(k.multiply(q0)),
                        l0.multiply(m1).add(l1.multiply(m0)).subtract(k.multiply(q1)),
                        l1.multiply(m1).subtract(k.multiply(q2)))
                .getReal();
    }

    /** The integral of 2/(x Y x) over a triangle, along the rays from the point where that is stationary. */
    private static double overSimplex(double[][] y) {
        double[] centre = Matrices.rowSums(Matrices.inverse(y));
        double norm = centre[0] + centre[1] + centre[2];
        double stationary = 0.5 / norm;
        double sum = 0;
        for (int corner = 0; corner < 3; corner++) {
            double share = centre[corner] / norm;
            if (Math.abs(share) > 1e-14) {
                sum += share * edge(y, (corner + 1) % 3, (corner + 2) % 3, stationary, stationary) / 2;
            }
        }
        return sum;
    }

    /** The integral of ln(Q/scale)/(Q - shift) along the edge between two lines. */
    private static double edge(double[][] y, int a, int b, double scale, double shift) {
        Complex q0 = causal(y[a][a] / 2);
        Complex q1 = causal(y[a][b]);
        Complex q2 = causal(y[b][b] / 2);
        return new LogIntegral()
                .plus(1, q0, q1, q2)
                .plus(-2, Complex.ONE, Complex.ONE)
                .plus(-1, causal(scale), Complex.ZERO)
                .over(q0.subtract(shift), q1.subtract(2 * shift), q2.subtract(shift))
                .getReal();
    }

    private static Complex causal(double value) {
        return new Complex(value, value < 0 ? EPSILON * value : 0);
    }
}
