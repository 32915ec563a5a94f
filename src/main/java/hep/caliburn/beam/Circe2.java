package hep.caliburn.beam;

import hep.caliburn.model.Species;
import hep.caliburn.request.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a CIRCE2 file: blocks for a design and an energy, each with channels for a pair of particles and helicities.
 */
final class Circe2 {
    static final String OPENING = "CIRCE2";

    /** In GeV. */
    private static final double ENERGY_TOLERANCE = 1;

    private static final int MOST_BINS = 1000;
    private static final double ANY = Double.MAX_VALUE;

    private final SpectrumText text;
    private final List<Species> particles;
    private final List<Species> machine;

    /** Of all channels of the block that was read last. */
    private double luminosities;

    /** Of those in which the particles of the beams themselves collide. */
    private double ownLuminosity;

    /** Whether the block has the beams the other way round. */
    private boolean flipped;

    private Circe2(SpectrumText text, Beams beams) {
        this.text = text;
        particles = beams.colliding();
        machine = beams.particles();
    }

    /**
     * The cells of the beams' channels of one block, once the opening of the first has been read.
     *
     * @param design its name, in which * stands for any letters
     */
    static Reading read(SpectrumText text, Beams beams, String design) throws IOException {
        double sqrtS = beams.sqrtS();
        Circe2 reader = new Circe2(text, beams);
        List<String> offered = new ArrayList<>();
        Reading found = null;
        Pattern names = Pattern.compile(
                Arrays.stream(design.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*")),
                Pattern.CASE_INSENSITIVE);
        for (List<String> opening = List.of(OPENING); !opening.isEmpty(); opening = text.next()) {
            if (!opening.get(0).equals(OPENING)) {
                throw text.error("expected the start of a CIRCE2 block, or the end of the file");
            }
            List<String> head = reader.values(2, "the design and its energy");
            String name = head.get(0).replace("'", "");
            double roots = text.number(head.get(1), 0, ANY);
            offered.add(name + " at " + Words.number(roots) + " GeV");
            boolean wanted = Math.abs(roots - sqrtS) <= ENERGY_TOLERANCE
                    && (design.isEmpty() || names.matcher(name).matches());
            if (wanted && found != null) {
                throw text.error("a second block fits: the file has " + String.join(" and ", offered)
                        + ". Choose one with beams.spectrum_design");
            }
            List<Cell> cells = reader.block(wanted);
            found = wanted ? new Reading(cells, reader.origin(cells, roots, sqrtS)) : found;
        }
        if (found == null) {
            throw text.error("the file ends with no spectrum " + (design.equals("*") ? "" : Words.quote(design) + " ")
                    + "for " + Words.number(sqrtS) + " GeV; it has " + String.join(", ", offered));
        }
        return found;
    }

    private Origin origin(List<Cell> cells, double roots, double sqrtS) {
        double share = Math.rint(1e9 * cells.stream().mapToDouble(Cell::weight).sum() / luminosities) / 1e9;
        double ratio = cells.stream().mapToDouble(Cell::weight).sum() / ownLuminosity;
        if (!particles.equals(machine) && ownLuminosity == 0) {
            throw text.error("the block has no channel for " + machine.get(0) + " and " + machine.get(1)
                    + ", to whose luminosity rates refer");
        }
        Origin origin = !particles.equals(machine)
                ? Origin.ofFractions()
                        .withLuminosity(ratio)
                        .withNote(particles.get(0) + " " + particles.get(1) + " collisions have "
                                + Words.rounded(ratio, 5) + " times the luminosity of " + machine.get(0) + " "
                                + machine.get(1) + ", and cross sections have that factor.")
                : Origin.ofFractions()
                        .withShare(
                                share,
                                particles.get(0) + " " + particles.get(1) + " collisions have "
                                        + Words.rounded(100 * share, 2)
                                        + "% of the luminosity in "
                                        + text.file()
                                        + ". The others are samples of their own, and cross sections are for that luminosity.");
        return roots == sqrtS
                ? origin
                : origin.withNote("the spectrum was made for " + Words.number(roots) + " GeV, and is scaled to "
                        + Words.number(sqrtS) + " GeV.");
    }

    private List<Cell> block(boolean wanted) throws IOException {
        luminosities = 0;
        ownLuminosity = 0;
        flipped = false;
        List<String> head = values(2, "the number of channels and their polarization");
        int channels = (int) text.number(head.get(0), 1, 100);
        String support = head.get(1).replace("'", "").toLowerCase(Locale.ROOT);
        if (!support.startsWith("a") && !support.startsWith("h")) {
            throw text.error("the polarization must be 'averaged' or 'helicities', not " + head.get(1));
        }
        List<Cell> cells = new ArrayList<>();
        for (int channel = 0; channel < channels; channel++) {
            channel(support.startsWith("h"), wanted, cells);
        }
        if (!text.next(1, "the block").get(0).equals("ECRIC2")) {
            throw text.error("expected ECRIC2, the end of the block");
        }
        if (wanted && cells.isEmpty()) {
            throw text.error("the block has no channel for " + particles.get(0) + " and " + particles.get(1));
        }
        return cells;
    }

    /** Its weights need not add up to 1, and are scaled to the channel's luminosity. */
    private void channel(boolean helicities, boolean wanted, List<Cell> cells) throws IOException {
        List<String> head = values(5, "the particles of a channel");
        int[] codes = IntStream.range(0, 4)
                .map(i -> (int) text.number(head.get(i), -ANY, ANY))
                .toArray();
        double luminosity = text.number(head.get(4), 0, ANY);
        luminosities += luminosity;
        ownLuminosity += Stream.of(codes[0], codes[2])
                        .sorted()
                        .toList()
                        .equals(machine.stream().map(Species::pdg).sorted().toList())
                ? luminosity
                : 0;
        int size = helicities ? 1 : 0;
        if (Math.abs(codes[1]) != size || Math.abs(codes[3]) != size) {
            throw text.error("the helicities must be " + (helicities ? "-1 or 1" : "0") + " in this block");
        }
        List<String> shape = values(3, "the numbers of bins");
        int firstBins = (int) text.number(shape.get(0), 1, MOST_BINS);
        int secondBins = (int) text.number(shape.get(1), 1, MOST_BINS);
        boolean triangle = shape.get(2).matches("(?i)\\.?t.*");
        flipped |=
                codes[0] == machine.get(1).pdg() && codes[2] == machine.get(0).pdg() && codes[0] != codes[2];
        // Files give the lepton beside a photon either charge, so only its place tells its beam.
        boolean byPlace = particles.contains(Species.PHOTON) && !particles.equals(machine);
        IntBinaryOperator miss = (code, beam) -> byPlace
                ? Math.abs(code) - Math.abs(particles.get(beam).pdg())
                : code - particles.get(beam).pdg();
        boolean direct =
                !(byPlace && flipped) && miss.applyAsInt(codes[0], 0) == 0 && miss.applyAsInt(codes[2], 1) == 0;
        boolean mirrored = !direct
                && (flipped || !byPlace)
                && miss.applyAsInt(codes[0], 1) == 0
                && miss.applyAsInt(codes[2], 0) == 0;
        boolean kept = wanted && luminosity > 0 && (mirrored || direct);
        List<Cell.Span> firsts = axis(firstBins);
        List<Cell.Span> seconds = axis(secondBins);
        text.next(1, "the weights");
        List<Cell> own = new ArrayList<>();
        double sum = 0;
        for (Cell.Span second : seconds) {
            for (Cell.Span first : firsts) {
                double weight = text.number(text.next(1, "the weights").get(0), 0, ANY);
                sum += weight;
                if (kept && weight > 0) {
                    boolean swap = mirrored && !triangle;
                    own.add(new Cell(
                            swap ? second : first,
                            swap ? first : second,
                            weight,
                            codes[mirrored ? 3 : 1],
                            codes[mirrored ? 1 : 3],
                            triangle));
                }
            }
        }
        for (Cell cell : own) {
            cells.add(cell.times(luminosity / sum));
        }
    }

    private List<Cell.Span> axis(int bins) throws IOException {
        double low = text.number(values(1, "the bins").get(0), -ANY, ANY);
        List<Cell.Span> spans = new ArrayList<>();
        while (spans.size() < bins) {
            List<String> words = text.next(7, "a bin with its map");
            double high = text.number(words.get(0), -ANY, ANY);
            Cell.Span span = new Cell.Span(low, high, map(words), 0);
            if (!(high >= low && span.lowest() > -1e-9 && span.highest() < 2)) {
                throw text.error("the bins must rise, with energy fractions from 0 to 2");
            }
            spans.add(span);
            low = high;
        }
        return spans;
    }

    private DoubleUnaryOperator map(List<String> words) {
        double[] p = words.stream()
                .skip(2)
                .mapToDouble(word -> text.number(word, -ANY, ANY))
                .toArray();
        double alpha = p[0];
        double xi = p[1];
        double eta = p[2];
        double a = p[3];
        double b = p[4];
        return switch ((int) text.number(words.get(1), 0, 2)) {
            case 0 -> DoubleUnaryOperator.identity();
            case 1 -> u -> StrictMath.pow(Math.max(0, a * (u - xi)), alpha) / b + eta;
            default -> u -> a * StrictMath.tan(a * (u - xi) / (b * b)) + eta;
        };
    }

    /** Passes over a line of labels, and gives the one after it. */
    private List<String> values(int count, String what) throws IOException {
        text.next(1, what);
        return text.next(count, what);
    }
}
