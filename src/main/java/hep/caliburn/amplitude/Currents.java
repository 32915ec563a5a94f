package hep.caliburn.amplitude;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.lanes.Complex;
import hep.caliburn.model.Boson;
import hep.caliburn.process.Branch;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.FinalState;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Sums diagrams into helicity amplitudes, up to one phase common to all. Each diagram is cut at its centre, and the
 * branches on either side are joined into off-shell currents wherever the selected diagrams allow it. Currents and
 * amplitudes are keyed by the set of legs with outgoing helicity +.
 */
final class Currents {
    private final FeynmanRules rules;
    private final IntFunction<Map<Integer, Wave>> externals;
    private final Set<Integer> lightCone;
    private final int fermions;
    private final Map<Set<Branch>, Map<Integer, Wave>> waves = new HashMap<>();

    /** Two sets of branches, of which each of the first is joined to each of the second. */
    private record Product(Set<Branch> first, Set<Branch> second) {}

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
        fermions = Legs.BEAMS | state.legs(flavour -> !flavour.isBoson());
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
            return near.pdg() > 0 ? own.addBilinear(other, sum) : other.addBilinear(own, sum);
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
            boolean heavy = line.boson() == Boson.W || line.boson() == Boson.Z;
            boolean onShell = Legs.size(line.legs()) == 2;
            known = map(current(branches, heavy && onShell), current -> {
                Wave wave = rules.propagate(
                        line, heavy && !onShell ? rules.withLongitudinal(line, (Vector) current) : current);
                return line.boson() == Boson.PHOTON && lightCone.contains(line.legs())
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
        Boson boson = line.boson();
        Map<Integer, Wave> sums = new TreeMap<>();
        List<List<Branch>> vertices = branches.stream()
                .map(Branch::parts)
                .filter(parts -> parts.size() == 2)
                .map(parts -> comesFirst(parts.get(1), parts.get(0)) ? List.of(parts.get(1), parts.get(0)) : parts)
                .toList();
        for (Product product : factorize(vertices)) {
            if (boson == null) {
                addEmissions(line, product, sums);
                continue;
            }
            Branch first = any(product.first);
            for (Set<Branch> seconds : byParticle(product.second)) {
                Branch second = any(seconds);
                Complex sign = sign(first, second);
                Branch vertex = new Branch(line.legs(), line.pdg(), List.of(first, second));
                wave(product.first)
                        .forEach((own, a) -> wave(seconds)
                                .forEach((others, b) -> add(
                                        sums,
                                        own | others,
                                        a instanceof Dirac fermion
                                                ? rules.pair(
                                                        boson,
                                                        first,
                                                        fermion.times(sign),
                                                        second,
                                                        (Dirac) b,
                                                        longitudinal)
                                                : rules.bosons(vertex, prepared(a, sign), prepared(b, Complex.ONE)))));
            }
        }
        branches.stream().filter(branch -> branch.parts().size() == 3).forEach(branch -> addQuartic(branch, sums));
        return sums;
    }

    private void addQuartic(Branch vertex, Map<Integer, Wave> sums) {
        List<Branch> parts = vertex.parts();
        Complex sign = sign(parts.get(0), parts.get(1))
                .times(sign(parts.get(0), parts.get(2)))
                .times(sign(parts.get(1), parts.get(2)));
        wave(Set.of(parts.get(0)))
                .forEach((first, a) -> wave(Set.of(parts.get(1)))
                        .forEach((second, b) -> wave(Set.of(parts.get(2)))
                                .forEach((third, c) -> add(
                                        sums,
                                        first | second | third,
                                        rules.quartic(
                                                        vertex,
                                                        Stream.of(a, b, c)
                                                                .map(one -> ((Vector) one).collapsed())
                                                                .toList())
                                                .times(sign)))));
    }

    /** The bosons that a fermion emits are summed before they act on it. */
    private void addEmissions(Branch line, Product product, Map<Integer, Wave> sums) {
        Branch fermion = any(product.first);
        Complex sign = sign(fermion, any(product.second));
        Map<Integer, FeynmanRules.Field> fields = new TreeMap<>();
        for (Set<Branch> bosons : byParticle(product.second)) {
            Boson boson = Objects.requireNonNull(any(bosons).boson());
            wave(bosons)
                    .forEach((helicities, wave) -> fields.merge(
                            helicities, rules.field(boson, wave, fermion.pdg(), line.pdg()), FeynmanRules.Field::plus));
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
        return a.boson() == null && (b.boson() != null || a.pdg() > b.pdg());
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
                        List.of(first.pdg(), second), unused -> new Product(new LinkedHashSet<>(), second))
                .first
                .add(first));
        return products.values();
    }

    private static Collection<Set<Branch>> byParticle(Set<Branch> branches) {
        Map<Integer, Set<Branch>> groups = new LinkedHashMap<>();
        branches.forEach(branch -> groups.computeIfAbsent(branch.pdg(), unused -> new LinkedHashSet<>())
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
