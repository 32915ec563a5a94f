package hep.caliburn.beam;

import hep.caliburn.request.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads a file with a collision on each line: GUINEA-PIG's, with two energies in GeV and then the vertex, or WHIZARD's,
 * with two energy fractions. Either may have a header, and a weight as its third and last column.
 */
final class CollisionList {
    private static final int MOST_COLLISIONS = 1_000_000;
    private static final int MOST_HEADER_LINES = 10;
    private static final Pattern WEIGHT = Pattern.compile("(?i)\\W*(w|wt|wgt|weights?)\\W*");

    /** No fraction is above this, and no beam's energy in GeV below. */
    private static final double LARGEST_FRACTION = 2;

    /** Beamstrahlung leaves at least 5% of the collisions at about the nominal energy. */
    private static final double TOP = 0.95;

    private static final double FROM_TOP = 0.02;

    /** So far may the nominal energy lie below the median, or above the top of the harder beam. */
    private static final double BEYOND = 0.003;

    /** The peak is the narrowest range with this share of the collisions. */
    private static final double PEAK = 0.2;

    private final SpectrumText text;
    private final List<Collision> collisions = new ArrayList<>();
    private long opposite;

    private record Collision(double first, double second, double weight) {
        double energy() {
            return 2 * Math.sqrt(first * second);
        }

        double harder() {
            return Math.max(first, second);
        }
    }

    private CollisionList(SpectrumText text) {
        this.text = text;
    }

    static Reading read(SpectrumText text, List<String> firstLine, double sqrtS) throws IOException {
        CollisionList list = new CollisionList(text);
        list.readLines(firstLine);
        return list.reading(sqrtS);
    }

    private void readLines(List<String> firstLine) throws IOException {
        List<String> header = List.of();
        List<String> words = firstLine;
        for (int line = 0; words.size() < 2 || !SpectrumText.isNumber(words.get(0)); line++) {
            if (line == MOST_HEADER_LINES || words.isEmpty()) {
                throw text.error("this is the start of neither a CIRCE2 file nor a GUINEA-PIG luminosity file");
            }
            header = words;
            words = text.next();
        }
        int columns = words.size();
        int weights = weightColumn(header.isEmpty() ? text.lastComment() : header, columns);
        for (; !words.isEmpty(); words = text.next()) {
            if (words.get(0).startsWith("#")) {
                continue;
            }
            if (words.size() != columns) {
                throw text.error("the file is cut off or damaged: this line is not as long as the first");
            }
            if (collisions.size() == MOST_COLLISIONS) {
                throw text.error("the file passes the limit of " + MOST_COLLISIONS + " collisions");
            }
            double first = text.number(words.get(0), -Double.MAX_VALUE, Double.MAX_VALUE);
            double second = text.number(words.get(1), -Double.MAX_VALUE, Double.MAX_VALUE);
            if (weights > 0 && words.get(weights).startsWith("-")) {
                throw text.error(
                        "the third of three columns is a weight, and this one is negative. If it is a place, name the columns in a header, or remove it");
            }
            double weight = weights > 0 ? text.number(words.get(weights), 0, Double.MAX_VALUE) : 1;
            // GUINEA-PIG gives a particle of the other charge a negative energy.
            if (first < 0 || second < 0) {
                opposite++;
            } else if (weight > 0) {
                collisions.add(new Collision(first, second, weight));
            }
        }
        if (collisions.isEmpty()) {
            throw text.error("the file ends with no e- e+ collision");
        }
    }

    /** Its index, or 0 if there is none. Where a header names each column, that decides. */
    private int weightColumn(List<String> header, int columns) {
        List<String> names = header.stream()
                .filter(word -> !word.matches("#+|[\\[(].*[\\])]"))
                .toList();
        if (names.size() == columns && names.stream().noneMatch(SpectrumText::isNumber)) {
            int named = IntStream.range(2, columns)
                    .filter(i -> WEIGHT.matcher(names.get(i)).matches())
                    .findFirst()
                    .orElse(0);
            if (named > 0 || columns != 3 || names.get(2).matches("(?i)v?[xyz](\\W.*|_.*)?")) {
                return named;
            }
        }
        if (columns == 4) {
            throw text.error(
                    "it is not known which of four columns is a weight. Name them in a header, such as \"E1 E2 weight z\"");
        }
        return columns == 3 ? 2 : 0;
    }

    private Reading reading(double sqrtS) {
        boolean fractions =
                collisions.stream().allMatch(one -> one.harder() < LARGEST_FRACTION) && sqrtS > 2 * LARGEST_FRACTION;
        if (fractions && Math.abs(quantile(Collision::harder, TOP) - 1) > 0.1) {
            throw text.error("the file ends, and its numbers are neither energies in GeV nor fractions that peak at 1");
        }
        double unit = fractions ? 1 : 2 / sqrtS;
        List<Cell> cells = collisions.stream()
                .map(one -> new Cell(point(unit * one.first), point(unit * one.second), one.weight, 0, 0, false))
                .toList();
        boolean weighted = collisions.stream().anyMatch(one -> one.weight != collisions.get(0).weight);
        double toGeV = unit * sqrtS / 2;
        String peak = Words.rounded(toGeV * peak(), 4);
        double mean = toGeV
                * collisions.stream()
                        .mapToDouble(one -> one.weight * one.energy())
                        .sum()
                / totalWeight();
        Optional<String> mismatch = Optional.of(
                        text.file() + " has its peak at about " + peak + " GeV, not at " + Words.number(sqrtS)
                                + " GeV. Its collisions keep their own energies, so set beams.sqrt_s to the one that it was made for.")
                .filter(unused -> !fractions && !fits(sqrtS));
        String note = "the collisions of " + text.file() + (fractions ? ", as fractions of the beams' energy," : "")
                + (weighted ? " with their weights" : "") + " peak at " + peak + " GeV, and have a mean of "
                + Words.rounded(mean, 4) + " GeV.";
        long all = collisions.size() + opposite;
        Origin origin = new Origin(!fractions, weighted, mismatch, List.of(note), List.of(), 1)
                .withShare(
                        (double) collisions.size() / all,
                        opposite + " of the " + all + " collisions in " + text.file()
                                + " are left out: a negative energy marks the opposite charge. Cross sections are for the e- e+ collisions.");
        return new Reading(cells, origin);
    }

    private boolean fits(double sqrtS) {
        return Math.abs(quantile(Collision::energy, TOP) / sqrtS - 1) <= FROM_TOP
                && sqrtS > (1 - BEYOND) * quantile(Collision::energy, 0.5)
                && sqrtS < (1 + BEYOND) * 2 * quantile(Collision::harder, TOP);
    }

    /** The middle of the narrowest range; of equal ones, the highest. */
    private double peak() {
        List<Collision> sorted = sorted(Collision::energy);
        double wanted = PEAK * totalWeight();
        double narrowest = Double.POSITIVE_INFINITY;
        double middle = 0;
        double inside = 0;
        int low = 0;
        for (Collision high : sorted) {
            for (inside += high.weight; inside - sorted.get(low).weight >= wanted; low++) {
                inside -= sorted.get(low).weight;
            }
            double width = high.energy() - sorted.get(low).energy();
            if (inside >= wanted && width <= narrowest) {
                narrowest = width;
                middle = high.energy() - width / 2;
            }
        }
        return middle;
    }

    private double quantile(ToDoubleFunction<Collision> value, double share) {
        double left = share * totalWeight();
        double found = 0;
        for (Iterator<Collision> rising = sorted(value).iterator(); rising.hasNext() && left >= 0; ) {
            Collision next = rising.next();
            left -= next.weight;
            found = value.applyAsDouble(next);
        }
        return found;
    }

    private List<Collision> sorted(ToDoubleFunction<Collision> value) {
        return collisions.stream().sorted(Comparator.comparingDouble(value)).toList();
    }

    private double totalWeight() {
        return collisions.stream().mapToDouble(Collision::weight).sum();
    }

    private static Cell.Span point(double fraction) {
        return Cell.Span.flat(fraction, fraction);
    }
}
