package hep.caliburn.corrections.loop;

import hep.caliburn.lanes.Complex;
import hep.caliburn.lanes.Real;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Gives expressions their values, for one helicity of the beams along z and one polarization of each boson. */
final class Waves {
    private final Map<Character, Complex[]> vectors = new HashMap<>();
    private final Map<String, Complex> products = new HashMap<>();
    private final Map<String, Complex> chains = new HashMap<>();
    private final boolean left;
    private final Real norm;

    private Waves(boolean left, Real energy, Map<Character, Real[]> outgoing) {
        this.left = left;
        norm = energy.times(2);
        outgoing.forEach(this::put);
        put(Symbols.ELECTRON, new Real[] {energy, Real.ZERO, Real.ZERO, energy});
        put(Symbols.POSITRON, new Real[] {energy, Real.ZERO, Real.ZERO, energy.negate()});
        vectors.put(Symbols.CURRENT, new Complex[] {
            Complex.ZERO, Complex.of(left ? norm.negate() : norm), new Complex(Real.ZERO, norm), Complex.ZERO
        });
    }

    /**
     * One for each combination of linear polarizations.
     *
     * @param left whether the electron is left-handed; the positron has the other helicity
     * @param bosons the momenta of the W-, the W+ and perhaps a photon, none of them along the beams
     */
    static List<Waves> all(boolean left, Real energy, double mass, List<Real[]> bosons) {
        List<Waves> all = new ArrayList<>();
        List<Real[]> photons = bosons.size() > 2 ? polarizations(bosons.get(2), 0) : List.<Real[]>of(bosons.get(0));
        for (Real[] minus : polarizations(bosons.get(0), mass)) {
            for (Real[] plus : polarizations(bosons.get(1), mass)) {
                for (Real[] photon : photons) {
                    all.add(new Waves(
                            left,
                            energy,
                            Map.of(
                                    Symbols.MINUS, bosons.get(0),
                                    Symbols.PLUS, bosons.get(1),
                                    Symbols.MINUS_WAVE, minus,
                                    Symbols.PLUS_WAVE, plus,
                                    Symbols.PHOTON_WAVE, photon)));
                }
            }
        }
        return all;
    }

    /** The momenta of two W bosons back to back, with the W- in the x-z plane. */
    static List<Real[]> pair(Real energy, double mass, Real cos) {
        Real momentum = energy.minus(mass).times(energy.plus(mass)).sqrt();
        Real x = momentum.times(Real.ONE.minus(cos).times(cos.plus(1)).sqrt());
        Real z = momentum.times(cos);
        return List.of(new Real[] {energy, x, Real.ZERO, z}, new Real[] {energy, x.negate(), Real.ZERO, z.negate()});
    }

    private static List<Real[]> polarizations(Real[] p, double mass) {
        Real across = p[1].squared().plus(p[2].squared());
        Real length = across.plus(p[3].squared()).sqrt();
        Real cosPhi = p[1].over(across.sqrt());
        Real sinPhi = p[2].over(across.sqrt());
        Real cos = p[3].over(length);
        List<Real[]> waves = new ArrayList<>();
        waves.add(new Real[] {Real.ZERO, sinPhi.negate(), cosPhi, Real.ZERO});
        waves.add(new Real[] {
            Real.ZERO,
            cos.times(cosPhi),
            cos.times(sinPhi),
            across.sqrt().over(length).negate()
        });
        if (mass > 0) {
            Real stretch = p[0].over(length).times(1 / mass);
            waves.add(
                    new Real[] {length.times(1 / mass), p[1].times(stretch), p[2].times(stretch), p[3].times(stretch)});
        }
        return waves;
    }

    void put(char symbol, Real[] vector) {
        products.clear();
        chains.clear();
        vectors.put(symbol, Arrays.stream(vector).map(Complex::of).toArray(Complex[]::new));
    }

    /** The tree-level amplitude. */
    Complex amplitude(List<Numerators.Term> terms, Electroweak parameters) {
        Complex sum = Complex.ZERO;
        for (Numerators.Term term : terms) {
            Complex numerator = Complex.ZERO;
            for (Map.Entry<Expression.Product, Expression.Factor> entry :
                    term.expression().terms().entrySet()) {
                numerator = numerator.plusProduct(
                        dots(entry.getKey().dots()).times(entry.getValue().value()),
                        chain(entry.getKey().chain(), term.ends()));
            }
            Real denominator = Real.ONE;
            for (FeynmanGraph.Line line : term.graph().tree()) {
                double mass = parameters.mass(line.leg().field().multiplet());
                denominator = denominator.times(square(line.leg().momentum()).minus(mass * mass));
            }
            sum = sum.plus(numerator.times(denominator.inverse()).times(term.coupling()));
        }
        return sum;
    }

    private Real square(Flow momentum) {
        Real[] sum = {Real.ZERO, Real.ZERO, Real.ZERO, Real.ZERO};
        momentum.terms()
                .forEach((symbol, n) -> Arrays.setAll(
                        sum, mu -> sum[mu].plus(vector(symbol)[mu].re().times(n))));
        return dot(sum, sum);
    }

    static Real dot(Real[] a, Real[] b) {
        return a[0].times(b[0]).minus(a[1].times(b[1])).minus(a[2].times(b[2])).minus(a[3].times(b[3]));
    }

    /** A product of scalar products. */
    Complex dots(String pairs) {
        Complex product = pairs.isEmpty() ? Complex.ONE : products.get(pairs);
        if (product != null) {
            return product;
        }
        if (pairs.length() > 2) {
            product = dots(pairs.substring(0, 2)).times(dots(pairs.substring(2)));
        } else {
            Complex[] a = vector(pairs.charAt(0));
            Complex[] b = vector(pairs.charAt(1));
            product = a[0].times(b[0]);
            for (int mu = 1; mu < 4; mu++) {
                product = product.minus(a[mu].times(b[mu]));
            }
        }
        products.put(pairs, product);
        return product;
    }

    /** A product of Dirac matrices, between the beams' spinors or in a trace with a chiral projector. */
    Complex chain(String chain, Numerators.Ends ends) {
        return chains.computeIfAbsent(chain + ends.name(), unused -> switch (ends) {
            case NONE -> Complex.ONE;
            case BEAMS -> element(chain, left, left ? 0 : 1, left ? 1 : 0).times(norm);
            case LEFT_TRACE, RIGHT_TRACE -> {
                boolean leftHanded = ends == Numerators.Ends.LEFT_TRACE;
                yield element(chain, leftHanded, 0, 0).plus(element(chain, leftHanded, 1, 1));
            }
        });
    }

    /**
     * An element of the product of the matrices a0 + a sigma and a0 - a sigma in turn; a left-handed one starts with +.
     */
    private Complex element(String chain, boolean leftHanded, int row, int column) {
        Complex up = row == 0 ? Complex.ONE : Complex.ZERO;
        Complex down = Complex.ONE.minus(up);
        int sign = leftHanded ? 1 : -1;
        for (int i = 0; i < chain.length(); i++, sign = -sign) {
            Complex[] a = vector(chain.charAt(i));
            Complex iy = new Complex(a[2].im().negate(), a[2].re());
            Complex next = up.times(a[0].plus(a[3].times(sign)))
                    .plusProduct(down, a[1].plus(iy).times(sign));
            down = up.times(a[1].minus(iy).times(sign)).plusProduct(down, a[0].minus(a[3].times(sign)));
            up = next;
        }
        return column == 0 ? up : down;
    }

    private Complex[] vector(char symbol) {
        return Objects.requireNonNull(vectors.get(symbol));
    }
}
