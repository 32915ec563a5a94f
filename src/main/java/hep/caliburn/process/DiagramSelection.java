package hep.caliburn.process;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Species;
import hep.caliburn.model.Vertices;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The setting {@code diagrams}: names of sets and of lines, joined by {@code and}, {@code or} and {@code not}. A
 * diagram is selected if the setting holds for it in any order of the particles that fits the process, which takes in
 * the exchange of identical ones. Unless a line names it, an outgoing photon plays no part in the choice: it attaches
 * to the selected diagrams in every way, which keeps it gauge invariant.
 */
public final class DiagramSelection {
    private static final int LONGEST = 500;
    private static final Pattern TOKEN = Pattern.compile("\\s*([()]|[^\\s()]+)");
    private static final Map<String, Species> LINES = Map.of(
            "a",
            Species.PHOTON,
            "gamma",
            Species.PHOTON,
            "photon",
            Species.PHOTON,
            "z",
            Species.Z,
            "w",
            Species.W,
            "h",
            Species.HIGGS,
            "g",
            Species.GLUON,
            "t",
            Species.TOP);

    private final String text;
    private final Rule rule;
    private int position;
    private boolean namesHiggs;

    /** A diagram, and the orders that fit its state. */
    private record Case(FinalState state, Diagram diagram, List<int[]> orders) {}

    /** What the selection, or a part of it, says. */
    private interface Test {
        /**
         * Whether it holds.
         *
         * @param order the leg that each number stands for
         * @param taken the numbers that other parts have given their meaning
         */
        boolean holds(Case one, int[] order, int taken);
    }

    /** With the set of the numbers to which it gives a meaning. */
    private record Rule(String text, int numbers, Test test) {
        boolean holdsInAnyOrder(Case one, int[] kept, int taken) {
            return one.orders.stream()
                    .filter(order -> Arrays.stream(Legs.of(taken))
                            .allMatch(number -> numbered(number, order) == numbered(number, kept)))
                    .anyMatch(order -> test.holds(one, order, taken));
        }
    }

    public DiagramSelection(String text) {
        this.text = text.strip();
        if (text.length() > LONGEST) {
            throw error("it is longer than " + LONGEST + " characters");
        }
        rule = either();
        if (position < this.text.length()) {
            throw error("expected \"and\", \"or\" or the end before "
                    + Words.quote(this.text.substring(position).strip()));
        }
    }

    /** Whether its meaning can depend on the order of the particles. */
    public boolean hasNumbers() {
        return text.chars().anyMatch(Character::isDigit);
    }

    /** Whether it names the Higgs boson, as a set or a line. */
    public boolean namesHiggs() {
        return namesHiggs;
    }

    /**
     * Selects among the diagrams of a state. Where the vertices have no Higgs boson, a selection that names it can
     * still have its production from two gauge bosons with the decay to b quarks.
     */
    public Subprocess select(NamedState named, Vertices vertices) {
        FinalState state = named.state();
        List<int[]> orders = (hasNumbers() ? named : NamedState.of(state)).orders();
        List<Diagram> candidates = new ArrayList<>(Route.diagrams(state, vertices, named.routes()));
        List<Diagram> signal = namesHiggs && !vertices.content().higgs()
                ? Route.diagrams(
                                state,
                                new Vertices(vertices.content().withYukawa(Set.of(Species.BOTTOM))),
                                named.routes())
                        .stream()
                        .filter(diagram -> DiagramSet.containing(state, diagram) == DiagramSet.HIGGS)
                        .toList()
                : List.of();
        candidates.addAll(signal);
        Map<Boolean, List<Diagram>> selected = candidates.stream()
                .collect(Collectors.partitioningBy(
                        diagram -> rule.holdsInAnyOrder(new Case(state, diagram, orders), orders.get(0), 0)));
        List<Diagram> chosen = Objects.requireNonNull(selected.get(true));
        List<Diagram> omitted = Objects.requireNonNull(selected.get(false));
        // Only the gauge invariance of an exchanged photon hangs on what a chain leaves out.
        if (!named.isPlain() && !new Subprocess(state, chosen).senders().isEmpty()) {
            Set<Branch> trees = chosen.stream().map(Diagram::tree).collect(Collectors.toSet());
            omitted =
                    Route.diagrams(
                                    state,
                                    vertices,
                                    named.routes().stream()
                                            .map(Route::loosened)
                                            .distinct()
                                            .toList())
                            .stream()
                            .filter(diagram -> !trees.contains(diagram.tree()))
                            .toList();
        }
        return new Subprocess(state, chosen, omitted);
    }

    /** The same for a state whose particles were each named. */
    public Subprocess select(FinalState state, Vertices vertices) {
        return select(NamedState.of(state), vertices);
    }

    private Rule either() {
        Rule first = both();
        if (!accept("or")) {
            return first;
        }
        Rule second = either();
        return new Rule(
                first.text + " or " + second.text,
                first.numbers | second.numbers,
                (one, order, taken) -> first.test.holds(one, order, taken) || second.test.holds(one, order, taken));
    }

    private Rule both() {
        Rule first = atom();
        if (!accept("and")) {
            return first;
        }
        Rule second = both();
        return new Rule(
                first.text + " and " + second.text,
                first.numbers | second.numbers,
                (one, order, taken) -> first.test.holds(one, order, taken | second.numbers)
                        && second.test.holds(one, order, taken | first.numbers));
    }

    private Rule atom() {
        if (accept("not")) {
            boolean named = namesHiggs;
            Rule inner = atom();
            namesHiggs = named;
            return new Rule("not " + inner.text, 0, (one, order, taken) -> !inner.holdsInAnyOrder(one, order, taken));
        }
        if (accept("(")) {
            Rule inner = either();
            if (!accept(")")) {
                throw error("a parenthesis is not closed");
            }
            return new Rule("(" + inner.text + ")", inner.numbers, inner.test);
        }
        String word = next();
        Species species = LINES.get(word.toLowerCase(Locale.ROOT));
        return species != null && accept("(") ? line(species) : set(word);
    }

    private Rule set(String word) {
        if (word.equalsIgnoreCase("all")) {
            return new Rule("all", 0, (one, order, taken) -> true);
        }
        if (word.equalsIgnoreCase("QED")) {
            return new Rule(
                    "QED",
                    0,
                    (one, order, taken) -> one.diagram
                            .vertices()
                            .flatMap(vertex -> vertex.legs().stream())
                            .allMatch(leg -> !leg.isBoson() || leg.isPhoton()));
        }
        DiagramSet set = Arrays.stream(DiagramSet.values())
                .filter(known -> known.toString().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> error((word.isEmpty() ? "a name is missing" : "there is no set " + Words.quote(word))
                        + ". There are all, QED, "
                        + Arrays.stream(DiagramSet.values())
                                .map(DiagramSet::toString)
                                .collect(Collectors.joining(", "))
                        + ", and lines such as Z(3, 4)"));
        namesHiggs |= set == DiagramSet.HIGGS;
        return new Rule(set.toString(), 0, (one, order, taken) -> DiagramSet.containing(one.state, one.diagram) == set);
    }

    private Rule line(Species species) {
        int end = text.indexOf(')', position);
        if (end < 0) {
            throw error("a parenthesis is not closed");
        }
        List<String> ends = Arrays.stream(text.substring(position, end).split(",", -1))
                .map(String::strip)
                .map(word -> {
                    if (Capitals.isAmbiguous(word)) {
                        throw Capitals.refusal(word);
                    }
                    return word;
                })
                .map(word -> word.matches("[1-9]|10")
                        ? word
                        : Species.named(word)
                                .filter(unused -> !word.matches("-?\\d+"))
                                .orElseThrow(() ->
                                        error(Words.quote(word) + " is neither a number from 1 to 10 nor a particle"))
                                .toString())
                .sorted()
                .toList();
        position = end + 1;
        if (ends.size() < 2) {
            throw error("a line needs the particles on one of its sides, as in Z(3, 4)");
        }
        namesHiggs |= species.is(Species.HIGGS);
        return new Rule(
                species.label() + "(" + String.join(", ", ends) + ")",
                Legs.set(ends.stream()
                        .filter(one -> one.matches("\\d+"))
                        .mapToInt(one -> Integer.parseInt(one) - 1)
                        .toArray()),
                (one, order, taken) -> one.diagram.propagators().stream()
                        .anyMatch(line -> line.species().is(species)
                                && (isSide(ends, line.legs(), one.state, order)
                                        || isSide(ends, line.others(), one.state, order))));
    }

    /** Sorted ends have the numbers first, so that a name takes a leg that no number asks for. */
    private static boolean isSide(List<String> ends, int legs, FinalState state, int[] numbers) {
        int left = legs;
        for (String end : ends) {
            int fitting = left
                    & (end.matches("\\d+")
                            ? numbered(Integer.parseInt(end) - 1, numbers)
                            : state.legs(flavour -> flavour.toString().equals(end)));
            if (fitting == 0) {
                return false;
            }
            left &= ~Integer.lowestOneBit(fitting);
        }
        return (left & ~state.photons()) == 0;
    }

    private static int numbered(int number, int[] order) {
        return number < order.length ? Legs.set(order[number]) : 0;
    }

    private String next() {
        Matcher token = TOKEN.matcher(text).region(position, text.length());
        if (!token.lookingAt()) {
            return "";
        }
        position = token.end();
        return token.group(1);
    }

    private boolean accept(String word) {
        int start = position;
        boolean found = next().equalsIgnoreCase(word);
        position = found ? position : start;
        return found;
    }

    private RequestException error(String cause) {
        return new RequestException("cannot read " + Words.quote(text) + ": " + cause + ".");
    }

    /** The same text for all spellings. */
    @Override
    public String toString() {
        return rule.text;
    }
}
