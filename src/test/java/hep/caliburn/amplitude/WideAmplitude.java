package hep.caliburn.amplitude;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The squared matrix element with the paper's parameters, from explicit Weyl matrices in fifty digits. It shares
 * nothing with the generator, and takes states with at most one quark pair.
 */
final class WideAmplitude {
    private static final double CHARGE = Math.sqrt(4 * Math.PI / 129);
    private static final double SIN2W = 0.23;
    private static final int[][] PERMUTATIONS = {{0, 1, 2}, {0, 2, 1}, {1, 2, 0}, {1, 0, 2}, {2, 0, 1}, {2, 1, 0}};

    private enum Vector {
        PHOTON,
        Z,
        W
    }

    /** A leg with its outgoing momentum. */
    private record Leg(int flavour, WideVector momentum) {}

    /** A fermion line that ends in a boson; the current has the boson's propagator. */
    private record Source(Vector boson, int thirds, WideVector momentum, WideVector current) {}

    private record Line(Leg bra, Leg ket, int chirality, Wide[] left, Wide[] right) {
        Wide close(Wide[] spinor) {
            return left[0].conjugate().times(spinor[0]).plus(left[1].conjugate().times(spinor[1]));
        }

        List<Source> sources() {
            List<Source> sources = new ArrayList<>();
            WideVector q = bra.momentum.plus(ket.momentum);
            WideVector current = new WideVector(
                    component(1, 0, 0, 0), component(0, -1, 0, 0), component(0, 0, -1, 0), component(0, 0, 0, -1));
            for (Vector boson : Vector.values()) {
                double coupling = coupling(boson, bra.flavour, ket.flavour, chirality);
                Wide pole = boson == Vector.W
                        ? Wide.of(80.5 * 80.5, -80.5 * 2.3)
                        : boson == Vector.Z ? Wide.of(91.19 * 91.19, -91.19 * 2.5) : Wide.ZERO;
                if (coupling != 0) {
                    sources.add(new Source(
                            boson,
                            thirds(ket.flavour) - thirds(bra.flavour),
                            q,
                            current.times(Wide.of(coupling, 0).over(q.dot(q).minus(pole)))));
                }
            }
            return sources;
        }

        private Wide component(double t, double x, double y, double z) {
            return close(WideVector.of(t, x, y, z).slash(chirality, right));
        }
    }

    private WideAmplitude() {}

    /** The codes and momenta are in the order fermion, antifermion, fermion, antifermion. */
    static double average(int[] codes, double sqrtS, List<WideVector> p) {
        List<Leg> bras = List.of(
                new Leg(11, WideVector.of(-sqrtS / 2, 0, 0, sqrtS / 2)),
                new Leg(codes[0], p.get(0)),
                new Leg(codes[2], p.get(2)));
        List<Leg> kets = List.of(
                new Leg(11, WideVector.of(-sqrtS / 2, 0, 0, -sqrtS / 2)),
                new Leg(-codes[1], p.get(1)),
                new Leg(-codes[3], p.get(3)));
        Map<Integer, Wide> amplitudes = new HashMap<>();
        for (int n = 0; n < PERMUTATIONS.length; n++) {
            for (int rightHanded = 0; rightHanded < 8; rightHanded++) {
                List<Line> lines = new ArrayList<>();
                int helicities = rightHanded;
                for (int i = 0; i < 3; i++) {
                    int bit = rightHanded >> i & 1;
                    Leg ket = kets.get(PERMUTATIONS[n][i]);
                    helicities |= bit << 3 + PERMUTATIONS[n][i];
                    lines.add(new Line(
                            bras.get(i),
                            ket,
                            2 * bit - 1,
                            bras.get(i).momentum.spinor(2 * bit - 1),
                            ket.momentum.spinor(2 * bit - 1)));
                }
                amplitudes.merge(helicities, graphs(lines).times(n % 2 == 0 ? 1 : -1), Wide::plus);
            }
        }
        return amplitudes.values().stream()
                        .mapToDouble(a -> a.times(a.conjugate()).re().doubleValue())
                        .sum()
                * (codes[2] < 10 ? 3 : 1)
                / 4;
    }

    private static Wide graphs(List<Line> lines) {
        List<List<Source>> sources = lines.stream().map(Line::sources).toList();
        Wide sum = Wide.ZERO;
        for (int[] order : PERMUTATIONS) {
            for (Source first : sources.get(order[0])) {
                for (Source second : sources.get(order[1])) {
                    sum = sum.plus(abelian(lines.get(order[2]), first, second));
                    for (Source third :
                            first.thirds > 0 && second.thirds < 0 ? sources.get(order[2]) : List.<Source>of()) {
                        double coupling = CHARGE * (third.boson == Vector.Z ? Math.sqrt(1 / SIN2W - 1) : 1);
                        sum = sum.plus(term(first, second, third)
                                .plus(term(second, third, first))
                                .plus(term(third, first, second))
                                .times(coupling));
                    }
                }
            }
        }
        return sum;
    }

    private static Wide abelian(Line line, Source first, Source second) {
        int inner = first.boson == Vector.W ? partner(line.bra.flavour) : line.bra.flavour;
        double coupling = coupling(first.boson, line.bra.flavour, inner, line.chirality)
                * coupling(second.boson, inner, line.ket.flavour, line.chirality);
        if (coupling == 0 || thirds(inner) + first.thirds != thirds(line.bra.flavour)) {
            return Wide.ZERO;
        }
        WideVector k = line.bra.momentum.plus(first.momentum);
        Wide[] chain = first.current.slash(
                line.chirality, k.slash(-line.chirality, second.current.slash(line.chirality, line.right)));
        return line.close(chain).times(coupling).over(k.dot(k));
    }

    private static Wide term(Source a, Source b, Source c) {
        return a.current.dot(b.current).times(b.momentum.minus(a.momentum).dot(c.current));
    }

    private static double coupling(Vector boson, int bra, int ket, int chirality) {
        if (bra != (boson == Vector.W ? partner(ket) : ket)) {
            return 0;
        }
        double isospin = chirality > 0 ? 0 : bra % 2 == 0 ? 0.5 : -0.5;
        return CHARGE
                * switch (boson) {
                    case PHOTON -> thirds(bra) / 3.0;
                    case Z -> (isospin - thirds(bra) / 3.0 * SIN2W) / Math.sqrt(SIN2W * (1 - SIN2W));
                    case W -> chirality > 0 ? 0 : 1 / Math.sqrt(2 * SIN2W);
                };
    }

    private static int partner(int flavour) {
        return flavour % 2 == 0 ? flavour - 1 : flavour + 1;
    }

    private static int thirds(int flavour) {
        return (flavour < 10 ? 2 : 0) - 3 * (flavour % 2);
    }
}
