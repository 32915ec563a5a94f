package hep.caliburn.amplitude;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.lanes.Complex;
import hep.caliburn.model.Species;
import hep.caliburn.model.Vertex;
import hep.caliburn.process.Branch;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.FinalState;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sums diagrams into helicity amplitudes, up to one phase common to all. Each diagram is cut at its centre, and the
 * branches on either side are joined into off-shell currents wherever the selected diagrams allow it. Currents and
 * amplitudes are keyed by their {@link Helicities}.
 */
final class Currents {
    private final FeynmanRules rules;
    private final IntFunction<Map<Integer, Wave>> externals;
    private final Set<Integer> lightCone;
    private final int fermions;
    private final Map<Set<Branch>, Map<Integer, Wave>> waves = new HashMap<>();

    /** Two sets of branches, of which each of the first is joined to each of the second. */
    private record Product(Set<Branch> first, Set<Branch> second) {}

    /** What tells the vertex of a line: the legs of its first part, and the particles of both. */
    private record Joint(int legs, Species first, Species second) {}

    /**
     * The currents of a state.
     *
     * @param externals the wave functions of a leg
     * @param lightCone the senders of the photons that are to be taken in the light-cone gauge
     */
    Currents(FinalState state, FeynmanRules rules, IntFunction<Map<Integer, Wave>> externals, Set<Integer> lightCone) {
        this.rules = rules;
        this.externals = externals;
        this.lightCone = lightCone;
        fermions = Legs.set(IntStream.range(0, state.legCount())
                .filter(leg -> !state.species(leg).isBoson())
                .toArray());
    }

    /** The sum of some diagrams, without their colour factors. */
    Map<Integer, Complex> amplitudes(List<Diagram> diagrams) {
        Map<Integer, Complex> sums = new TreeMap<>();
        List<List<Branch>> halves = diagrams.stream()
                .map(Diagram::halves)
                .map(both -> List.of(both.smaller(), both.larger()))
                .toList();
        for (Product product : factorize(halves)) {
            Branch near = any(product.first);
            Complex sign = sign(near, any(product.second));
            Map<Integer, Wave> far = map(
                    current(product.second, false),
                    wave -> wave instanceof Dirac dirac ? dirac.forContraction() : wave);
            wave(product.first).forEach((own, wave) -> {
                Wave ready =
                        wave instanceof Dirac dirac ? dirac.forContraction().times(sign) : wave;
                far.forEach((others, current) -> sums.put(
                        own | others,
                        contract(near, ready, current, sign, sums.getOrDefault(own | others, Complex.ZERO))));
            });
        }
        sums.values().removeIf(Complex::isZero);
        return sums;
    }

    private static Complex contract(Branch near, Wave wave, Wave current, Complex sign, Complex sum) {
        if (wave instanceof Dirac own && current instanceof Dirac other) {
            return near.species().isFermion() ? own.addBilinear(other, sum) : other.addBilinear(own, sum);
        }
        return wave instanceof Vector vector
                ? vector.collapsed().times(sign).addDot((Vector) current, sum)
                : sum.plusProduct(((Wave.Scalar) wave).value().times(sign), ((Wave.Scalar) current).value());
    }

    /** The sum of branches with the same legs and the same particle, at their near end. */
    private Map<Integer, Wave> wave(Set<Branch> branches) {
        Map<Integer, Wave> known = waves.get(branches);
        if (known != null) {
            return known;
        }
        Branch line = any(branches);
        if (line.isExternal()) {
            known = externals.apply(Legs.first(line.legs()));
        } else {
            boolean heavy = line.species().isHeavy() && line.species().spin() == Species.Spin.VECTOR;
            boolean onShell = Legs.size(line.legs()) == 2 && !line.vertex().joinsBosons();
            known = map(current(branches, heavy && onShell), current -> {
                Wave wave = rules.propagate(
                        line, heavy && !onShell ? rules.withLongitudinal(line, (Vector) current) : current);
                return line.species().isPhoton() && lightCone.contains(line.legs())
                        ? rules.inLightConeGauge((Vector) wave, line.legs())
                        : wave;
            });
        }
        waves.put(branches, known);
        return known;
    }

    /** The same sum at their far end, without their own propagator. */
    private Map<Integer, Wave> current(Set<Branch> branches, boolean longitudinal) {
        Branch line = any(branches);
        Map<Integer, Wave> sums = new TreeMap<>();
        Map<Joint, Vertex> vertices = new HashMap<>();
        List<List<Branch>> pairs = new ArrayList<>();
        for (Branch branch : branches) {
            List<Branch> parts = branch.parts();
            if (parts.size() == 2) {
                List<Branch> pair =
                        comesFirst(parts.get(1), parts.get(0)) ? List.of(parts.get(1), parts.get(0)) : parts;
                pairs.add(pair);
                vertices.put(
                        new Joint(
                                pair.get(0).legs(),
                                pair.get(0).species(),
                                pair.get(1).species()),
                        branch.vertex());
            } else {
                addBosons(branch, parts.stream().map(part -> wave(Set.of(part))).toList(), sums);
            }
        }
        BiFunction<Branch, Branch, Vertex> joint =
                (a, b) -> Objects.requireNonNull(vertices.get(new Joint(a.legs(), a.species(), b.species())));
        for (Product product : factorize(pairs)) {
            if (!line.species().isBoson()) {
                addEmissions(joint, product, sums);
                continue;
            }
            Branch first = any(product.first);
            for (Set<Branch> seconds : byParticle(product.second)) {
                Branch second = any(seconds);
                Branch joined = Branch.of(line.species(), joint.apply(first, second), List.of(first, second));
                if (first.species().isBoson()) {
                    addBosons(joined, List.of(wave(product.first), wave(seconds)), sums);
                    continue;
                }
                Complex sign = sign(first, second);
                wave(product.first)
                        .forEach((own, a) -> wave(seconds)
                                .forEach((others, b) -> add(
                                        sums,
                                        own | others,
                                        rules.pair(joined, ((Dirac) a).times(sign), (Dirac) b, longitudinal))));
            }
        }
        return sums;
    }

    /** Adds the currents of a vertex of bosons, for all helicities of its parts. */
    private void addBosons(Branch vertex, List<Map<Integer, Wave>> parts, Map<Integer, Wave> sums) {
        Map<Integer, List<Wave>> choices = Map.of(0, List.of());
        for (int i = 0; i < parts.size(); i++) {
            Branch part = vertex.parts().get(i);
            Complex sign = vertex.parts().subList(i + 1, parts.size()).stream()
                    .map(later -> sign(part, later))
                    .reduce(Complex.ONE, Complex::times);
            Map<Integer, Wave> own = map(parts.get(i), wave -> prepared(wave, sign));
            Map<Integer, List<Wave>> longer = new TreeMap<>();
            choices.forEach((before, waves) -> own.forEach((helicities, wave) -> longer.put(
                    before | helicities,
                    Stream.concat(waves.stream(), Stream.of(wave)).toList())));
            choices = longer;
        }
        Function<List<Wave>, Wave> rule = rules.bosons(vertex);
        choices.forEach((helicities, waves) -> add(sums, helicities, rule.apply(waves)));
    }

    /** The bosons that a fermion emits are summed before they act on it. */
    private void addEmissions(BiFunction<Branch, Branch, Vertex> joint, Product product, Map<Integer, Wave> sums) {
        Branch fermion = any(product.first);
        Complex sign = sign(fermion, any(product.second));
        Map<Integer, FeynmanRules.Field> fields = new TreeMap<>();
        for (Set<Branch> bosons : byParticle(product.second)) {
            Vertex vertex = joint.apply(fermion, any(bosons));
            wave(bosons)
                    .forEach((helicities, wave) -> fields.merge(
                            helicities, rules.field(vertex, wave, fermion.species()), FeynmanRules.Field::plus));
        }
        fields.forEach((others, field) -> {
            FeynmanRules.Field collapsed = field.collapsed();
            wave(product.first)
                    .forEach((own, wave) -> add(sums, own | others, collapsed.on(((Dirac) wave).times(sign))));
        });
    }

    private static Wave prepared(Wave boson, Complex sign) {
        return boson instanceof Vector vector
                ? vector.collapsed().times(sign)
                : new Wave.Scalar(((Wave.Scalar) boson).value().times(sign));
    }

    /** A fermion comes before an antifermion, and both before a boson. */
    private static boolean comesFirst(Branch a, Branch b) {
        return !a.species().isBoson()
                && (b.species().isBoson() || a.species().pdg() > b.species().pdg());
    }

    /** The Fermi sign of putting the legs of two joined branches in order. */
    private Complex sign(Branch one, Branch other) {
        if (comesFirst(other, one)) {
            return sign(other, one);
        }
        int exchanges = 0;
        for (int leg : Legs.of(one.legs() & fermions)) {
            exchanges += Legs.size(other.legs() & fermions & (Legs.set(leg) - 1));
        }
        return Complex.of(exchanges % 2 == 0 ? 1 : -1, 0);
    }

    /**
     * Writes a sum over pairs of branches as few products. The first set of each has one particle and one set of legs.
     */
    private static Collection<Product> factorize(List<List<Branch>> pairs) {
        Map<Branch, Set<Branch>> partners = new LinkedHashMap<>();
        pairs.forEach(pair -> partners.computeIfAbsent(pair.get(0), unused -> new LinkedHashSet<>())
                .add(pair.get(1)));
        Map<List<Object>, Product> products = new LinkedHashMap<>();
        partners.forEach((first, second) -> products.computeIfAbsent(
                        List.of(first.species(), second), unused -> new Product(new LinkedHashSet<>(), second))
                .first
                .add(first));
        return products.values();
    }

    private static Collection<Set<Branch>> byParticle(Set<Branch> branches) {
        Map<Integer, Set<Branch>> groups = new LinkedHashMap<>();
        branches.forEach(branch -> groups.computeIfAbsent(branch.species().pdg(), unused -> new LinkedHashSet<>())
                .add(branch));
        return groups.values();
    }

    private static Map<Integer, Wave> map(Map<Integer, Wave> waves, UnaryOperator<Wave> function) {
        Map<Integer, Wave> mapped = new TreeMap<>();
        waves.forEach((helicities, wave) -> add(mapped, helicities, function.apply(wave)));
        return mapped;
    }

    private static void add(Map<Integer, Wave> sums, int helicities, Wave wave) {
        if (!wave.isZero()) {
            sums.merge(helicities, wave, Wave::plus);
        }
    }

    private static Branch any(Set<Branch> branches) {
        return branches.iterator().next();
    }
}
