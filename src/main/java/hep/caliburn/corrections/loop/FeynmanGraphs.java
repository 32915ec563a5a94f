package hep.caliburn.corrections.loop;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Enumerates the diagrams of some outer legs from the {@link Rules}. A one-loop diagram is a ring with trees on it. */
final class FeynmanGraphs {
    /** The lines of trees are numbered by their outer legs, and those of the loop from here on. */
    private static final int FIRST_LOOP_LINE = 16;

    private final Rules rules;
    private final List<Leg> outer;
    private final Map<Integer, List<Trees>> singles = new HashMap<>();
    private final Map<List<Field>, List<Field>> continuations = new HashMap<>();

    /** One or more trees side by side, with the legs by which they enter a vertex. */
    private record Trees(List<Leg> ends, List<List<Leg>> vertices, List<FeynmanGraph.Line> lines) {
        Trees with(Trees other) {
            return new Trees(join(ends, other.ends), join(vertices, other.vertices), join(lines, other.lines));
        }
    }

    FeynmanGraphs(Rules rules, List<Leg> outer) {
        this.rules = rules;
        this.outer = outer;
    }

    List<FeynmanGraph> trees() {
        int last = outer.size() - 1;
        List<FeynmanGraph> graphs = new ArrayList<>();
        for (int count = 2; count <= 3; count++) {
            for (Trees trees : forests((1 << last) - 1, count, last)) {
                List<Leg> vertex = join(trees.ends, List.of(outer.get(last)));
                if (!rules.of(fields(vertex)).isEmpty()) {
                    graphs.add(new FeynmanGraph(join(trees.vertices, List.of(vertex)), trees.lines, List.of(), 1));
                }
            }
        }
        return graphs;
    }

    /** Without tadpoles, and for more than two legs without the self-energies of those. */
    List<FeynmanGraph> loops() {
        List<FeynmanGraph> graphs = new ArrayList<>();
        for (List<Integer> ring : rings((1 << outer.size()) - 1, true)) {
            // Of a ring and its mirror image, one is enough.
            if (ring.size() > 2 && ring.get(1) > ring.get(ring.size() - 1)) {
                continue;
            }
            for (Field first : Field.ALL) {
                Leg leg = new Leg(first, Symbols.index(FIRST_LOOP_LINE), Flow.LOOP);
                extend(
                        ring,
                        new FeynmanGraph(
                                List.of(),
                                List.of(),
                                List.of(new FeynmanGraph.Line(leg, 0)),
                                ring.size() > 2 ? 1 : 0.5),
                        graphs);
            }
        }
        return graphs;
    }

    /** The ways to deal a set of legs out to the vertices of a ring, which starts at the first leg. */
    private static List<List<Integer>> rings(int legs, boolean start) {
        if (legs == 0) {
            return List.of(List.of());
        }
        List<List<Integer>> rings = new ArrayList<>();
        for (int part = legs; part > 0; part = (part - 1) & legs) {
            if (!start || (part & 1) != 0) {
                for (List<Integer> rest : rings(legs & ~part, false)) {
                    rings.add(join(List.of(part), rest));
                }
            }
        }
        return rings;
    }

    /** Adds the next vertex of a ring in every way, and in the end closes it. */
    private void extend(List<Integer> ring, FeynmanGraph part, List<FeynmanGraph> graphs) {
        int place = part.loop().size() - 1;
        FeynmanGraph.Line arriving = part.loop().get(place);
        boolean last = place + 1 == ring.size();
        int largest = Math.max(1, outer.size() - 2);
        for (Trees trees : join(forests(ring.get(place), 1, largest), forests(ring.get(place), 2, largest))) {
            // A scalar could reach the massless beams only through a loop that vanishes.
            if (trees.ends.stream().anyMatch(end -> end.field().kind() == Field.Kind.SCALAR)) {
                continue;
            }
            List<Leg> known = join(trees.ends, List.of(arriving.leg()));
            for (Field leaving : continuations(known)) {
                Leg leg = new Leg(leaving, Symbols.index(FIRST_LOOP_LINE + (last ? 0 : place + 1)), total(known));
                List<List<Leg>> vertices =
                        join(join(part.vertices(), trees.vertices), List.of(join(known, List.of(leg.reversed()))));
                List<FeynmanGraph.Line> tree = join(part.tree(), trees.lines);
                boolean massive = leaving.multiplet() == Field.Multiplet.TOP;
                for (Field field : massive ? List.of(leaving, leaving.flipped()) : List.of(leaving)) {
                    FeynmanGraph.Line line = new FeynmanGraph.Line(
                            new Leg(field, leg.symbol(), leg.momentum()), arriving.outer() | ring.get(place));
                    if (!last) {
                        extend(
                                ring,
                                new FeynmanGraph(vertices, tree, join(part.loop(), List.of(line)), part.weight()),
                                graphs);
                    } else if (field.equals(part.loop().get(0).leg().field())) {
                        boolean closed = part.loop().stream()
                                .allMatch(each -> each.leg().field().anticommutes());
                        double weight = part.weight() * (closed ? -field.multiplet().copies : 1);
                        graphs.add(new FeynmanGraph(vertices, tree, part.loop(), weight));
                    }
                }
            }
        }
    }

    /** The fields that can leave a vertex which these legs enter. */
    private List<Field> continuations(List<Leg> legs) {
        return continuations.computeIfAbsent(fields(legs), known -> {
            int thirds = known.stream().mapToInt(Field::thirds).sum();
            return Field.ALL.stream()
                    .filter(field -> field.thirds() == thirds
                            && !rules.of(join(known, List.of(field.anti()))).isEmpty())
                    .toList();
        });
    }

    /** The ways to grow a number of trees, none larger than the limit, from a set of outer legs. */
    private List<Trees> forests(int legs, int count, int largest) {
        if (count == 1) {
            return Integer.bitCount(legs) > largest ? List.of() : singles(legs);
        }
        List<Trees> forests = new ArrayList<>();
        for (int part = (legs - 1) & legs; part > 0; part = (part - 1) & legs) {
            if ((part & Integer.lowestOneBit(legs)) != 0) {
                for (Trees first : forests(part, 1, largest)) {
                    forests(legs & ~part, count - 1, largest).forEach(rest -> forests.add(first.with(rest)));
                }
            }
        }
        return forests;
    }

    private List<Trees> singles(int legs) {
        List<Trees> known = singles.get(legs);
        if (known != null) {
            return known;
        }
        List<Trees> grown = new ArrayList<>();
        if (Integer.bitCount(legs) == 1) {
            grown.add(new Trees(List.of(outer.get(Integer.numberOfTrailingZeros(legs))), List.of(), List.of()));
        }
        for (Trees parts : join(forests(legs, 2, outer.size()), forests(legs, 3, outer.size()))) {
            for (Field field : continuations(parts.ends)) {
                Leg leg = new Leg(field, Symbols.index(legs), total(parts.ends));
                grown.add(new Trees(
                        List.of(leg),
                        join(parts.vertices, List.of(join(parts.ends, List.of(leg.reversed())))),
                        join(parts.lines, List.of(new FeynmanGraph.Line(leg, legs)))));
            }
        }
        singles.put(legs, grown);
        return grown;
    }

    private static Flow total(List<Leg> legs) {
        Flow sum = legs.get(0).momentum();
        for (Leg leg : legs.subList(1, legs.size())) {
            sum = sum.add(leg.momentum());
        }
        return sum;
    }

    static List<Field> fields(List<Leg> legs) {
        List<Field> fields = new ArrayList<>(legs.size());
        legs.forEach(leg -> fields.add(leg.field()));
        return fields;
    }

    static <T> List<T> join(List<T> first, List<T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }
}
