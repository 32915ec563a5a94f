package hep.caliburn.corrections.loop;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;

/**
 * The vertices of the 't Hooft-Feynman gauge that have a gauge boson, from the generators of SU(2) x U(1). No others
 * occur: the beams have no mass, and tadpoles are renormalised away.
 */
final class Rules {
    private static final double ROUNDING = 1e-12;
    private static final double ROOT_HALF = Math.sqrt(0.5);

    private final Electroweak parameters;
    private final double g;
    private final double sinw;
    private final double cosw;
    private final Map<List<Field>, List<Rule>> known = new HashMap<>();

    /** The Lorentz structures. Legs are in the order of {@link Field.Kind}, and a fermion's is in its chain. */
    enum Shape {
        FERMION,
        METRIC,
        SCALARS,
        GHOSTS,
        TRIPLE,
        QUARTIC;

        Expression of(List<Leg> legs) {
            char a = legs.get(0).symbol();
            char b = legs.get(1).symbol();
            char c = legs.get(2).symbol();
            return switch (this) {
                case FERMION -> throw new IllegalStateException("a fermion's vertex is part of its chain");
                case METRIC -> Expression.dots(a, b);
                case SCALARS -> difference(legs.get(2), legs.get(1), a);
                case GHOSTS -> Expression.dot(legs.get(2).momentum(), a);
                case TRIPLE ->
                    Expression.dots(a, b)
                            .times(difference(legs.get(0), legs.get(1), c))
                            .plus(Expression.dots(b, c).times(difference(legs.get(1), legs.get(2), a)))
                            .plus(Expression.dots(c, a).times(difference(legs.get(2), legs.get(0), b)));
                case QUARTIC ->
                    Expression.dots(a, c, b, legs.get(3).symbol())
                            .minus(Expression.dots(a, legs.get(3).symbol(), b, c));
            };
        }

        private static Expression difference(Leg first, Leg second, char symbol) {
            return Expression.dot(first.momentum().subtract(second.momentum()), symbol);
        }
    }

    /**
     * One term of a vertex, with its factor i.
     *
     * @param order which of the vertex's legs are the first, second and so on of the shape
     */
    record Rule(Complex coupling, Shape shape, List<Integer> order) {}

    Rules(Electroweak parameters) {
        this.parameters = parameters;
        sinw = Math.sqrt(parameters.sin2w());
        cosw = Math.sqrt(parameters.cos2w());
        g = Math.sqrt(4 * Math.PI * parameters.alpha()) / sinw;
    }

    /** The terms of the vertex of three or four incoming fields; none if they do not meet. */
    List<Rule> of(List<Field> fields) {
        int thirds = 0;
        for (Field field : fields) {
            thirds += field.thirds();
        }
        return thirds != 0
                ? List.of()
                : known.computeIfAbsent(
                        fields,
                        unused -> terms(fields).stream()
                                .filter(rule -> rule.coupling.abs() > ROUNDING)
                                .toList());
    }

    private List<Rule> terms(List<Field> fields) {
        List<Integer> order = new ArrayList<>();
        List<Field> f = new ArrayList<>();
        StringBuilder kinds = new StringBuilder();
        for (Field.Kind kind : Field.Kind.values()) {
            for (int i = 0; i < fields.size(); i++) {
                if (fields.get(i).kind() == kind) {
                    order.add(i);
                    f.add(fields.get(i));
                    kinds.append(kind.name().charAt(0));
                }
            }
        }
        Field a = f.get(0);
        Field b = f.get(1);
        Field c = f.get(2);
        return switch (kinds.toString()) {
            case "VFF" -> List.of(new Rule(Complex.I.multiply(fermion(a, b, c)), Shape.FERMION, order));
            case "VGA" -> List.of(new Rule(structureConstant(c, a, b).multiply(g), Shape.GHOSTS, order));
            case "VVV" -> List.of(new Rule(structureConstant(a, b, c).multiply(g), Shape.TRIPLE, order));
            case "VSS" -> {
                double[][] generator = onDoublet(a, 0.5);
                Complex coupling = between(b, generator, c).subtract(between(c, generator, b));
                yield List.of(new Rule(Complex.I.multiply(coupling), Shape.SCALARS, order));
            }
            case "VVS" ->
                List.of(new Rule(seagull(a, b, c, Field.HIGGS).multiply(2 * parameters.mw() / g), Shape.METRIC, order));
            case "VVSS" -> List.of(new Rule(seagull(a, b, c, f.get(3)), Shape.METRIC, order));
            case "VVVV" -> List.of(quartic(f, 1, 2, 3), quartic(f, 2, 1, 3), quartic(f, 3, 1, 2));
            default -> List.of();
        };
    }

    private double fermion(Field boson, Field first, Field second) {
        if (first.sign() == second.sign()
                || first.left() != second.left()
                || first.multiplet().doublet != second.multiplet().doublet) {
            return 0;
        }
        Field in = first.sign() > 0 ? first : second;
        Field out = first.sign() > 0 ? second : first;
        double charge = in.thirds() / 3.0;
        return in.left()
                ? onDoublet(boson, charge - 0.5 + in.component())[out.component()][in.component()]
                : charge * hyperchargeCoupling(boson);
    }

    private Complex seagull(Field a, Field b, Field first, Field second) {
        double[][] both = bracket(onDoublet(a, 0.5), onDoublet(b, 0.5), 1);
        return between(first, both, second).add(between(second, both, first)).multiply(Complex.I);
    }

    private Rule quartic(List<Field> f, int b, int c, int d) {
        double trace = trace(
                bracket(isospin(f.get(0)), isospin(f.get(b)), -1), bracket(isospin(f.get(c)), isospin(f.get(d)), -1));
        return new Rule(new Complex(0, 2 * g * g * trace), Shape.QUARTIC, List.of(0, b, c, d));
    }

    private Complex structureConstant(Field a, Field b, Field c) {
        return new Complex(0, -2 * trace(bracket(isospin(a), isospin(b), -1), isospin(c)));
    }

    /** The generator of SU(2) that belongs to a gauge boson or to its ghost. */
    private double[][] isospin(Field boson) {
        double third = boson.multiplet() == Field.Multiplet.PHOTON ? sinw / 2 : boson.sign() == 0 ? cosw / 2 : 0;
        return new double[][] {{third, boson.sign() > 0 ? ROOT_HALF : 0}, {boson.sign() < 0 ? ROOT_HALF : 0, -third}};
    }

    private double hyperchargeCoupling(Field boson) {
        return boson.multiplet() == Field.Multiplet.PHOTON ? g * sinw : boson.sign() == 0 ? -g * sinw * sinw / cosw : 0;
    }

    /** What multiplies a gauge boson in the covariant derivative of a doublet whose Q - T3 is given. */
    private double[][] onDoublet(Field boson, double hypercharge) {
        double[][] t = isospin(boson);
        double y = hypercharge * hyperchargeCoupling(boson);
        return new double[][] {{g * t[0][0] + y, g * t[0][1]}, {g * t[1][0], g * t[1][1] + y}};
    }

    /** A matrix between the parts that two scalars have in the conjugate Higgs doublet and in the doublet. */
    private static Complex between(Field first, double[][] matrix, Field second) {
        return share(first.anti())
                .conjugate()
                .multiply(share(second))
                .multiply(matrix[1 - Math.abs(first.sign())][1 - Math.abs(second.sign())]);
    }

    private static Complex share(Field scalar) {
        return switch (scalar.multiplet()) {
            case W -> scalar.sign() > 0 ? Complex.ONE : Complex.ZERO;
            case Z -> new Complex(0, ROOT_HALF);
            default -> new Complex(ROOT_HALF, 0);
        };
    }

    /** The commutator for the sign -1, the anticommutator for 1. */
    private static double[][] bracket(double[][] a, double[][] b, int sign) {
        double[][] result = new double[2][2];
        for (int i = 0; i < 2; i++) {
            for (int j = 0; j < 2; j++) {
                result[i][j] = a[i][0] * b[0][j] + a[i][1] * b[1][j] + sign * (b[i][0] * a[0][j] + b[i][1] * a[1][j]);
            }
        }
        return result;
    }

    private static double trace(double[][] a, double[][] b) {
        return a[0][0] * b[0][0] + a[0][1] * b[1][0] + a[1][0] * b[0][1] + a[1][1] * b[1][1];
    }
}
