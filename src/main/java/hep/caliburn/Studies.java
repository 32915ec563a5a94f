package hep.caliburn;

import hep.caliburn.card.Key;
import hep.caliburn.card.TextFile;
import hep.caliburn.event.CrossSection;
import hep.caliburn.model.Tabulated;
import hep.caliburn.model.Vertices;
import hep.caliburn.process.DiagramSelection;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The studies of the paper's section 5, and energy scans. */
public final class Studies {
    private Studies() {}

    /** The cross section at one energy, in GeV. */
    public record ScanPoint(double sqrtS, CrossSection crossSection) {}

    /**
     * A final state that gives a visible signature.
     *
     * @param all its cross section with every diagram
     * @param signal that with the signal's diagrams alone; absent for a non-interfering background
     */
    public record Contribution(CrossSection.State all, Optional<CrossSection.State> signal) {}

    /** The cross section at each energy of {@code beams.sqrt_s}. */
    public static List<ScanPoint> scan(Run run) {
        Set<String> heard = new HashSet<>();
        Monitor once = new Monitor() {
            @Override
            public void note(String message) {
                if (heard.add(message)) {
                    run.monitor().note(message);
                }
            }

            @Override
            public void warning(String message) {
                if (heard.add(message)) {
                    run.monitor().warning(message);
                }
            }
        };
        List<Double> energies = run.settings().energies();
        for (double sqrtS : energies) {
            if (run.with(Key.SQRT_S.toString(), sqrtS)
                    .settings()
                    .beams()
                    .spectrum()
                    .filter(spectrum -> energies.size() > 1 && spectrum.origin().inGeV())
                    .isPresent()) {
                throw new RequestException(run.settings().text(Key.SPECTRUM)
                        + " has its own energies in GeV, so a scan of beams.sqrt_s would repeat one point."
                        + " Run each energy with its own file, or give a file of energy fractions.");
            }
        }
        // The loops of W pairs are the same table at every energy.
        Optional<Tabulated> table = run.settings().model().corrections().pairs();
        List<ScanPoint> points = new ArrayList<>();
        for (double sqrtS : energies) {
            run.monitor().progress("scanning", (double) points.size() / energies.size());
            Run at = run.monitor(once).with(Key.SQRT_S.toString(), sqrtS);
            table.ifPresent(shared ->
                    at.settings().model().corrections().pairs().orElseThrow().restore(shared.values()));
            points.add(new ScanPoint(sqrtS, at.crossSection()));
        }
        run.monitor().progress("scanning", 1);
        return points;
    }

    /**
     * The final states that look the same in a detector.
     *
     * @param signature particles and classes, where {@code missing} stands for neutrinos in the remaining places, as in
     *     "mu+ mu- missing", "lepton 2 jets missing" or "4 jets"
     * @param signal a value of the setting {@code diagrams}
     */
    public static List<Contribution> signature(Run run, String signature, String signal) {
        Run all = run.with(Key.PROCESS.toString(), pattern(signature))
                .with(Key.DIAGRAMS.toString(), "all")
                .with(Key.VARIATION.toString(), List.of());
        DiagramSelection set =
                all.with(Key.DIAGRAMS.toString(), signal).settings().diagrams();
        Vertices vertices = all.settings().vertices();
        if (all.settings().named().stream()
                .allMatch(state -> set.select(state, vertices).diagrams().isEmpty())) {
            throw new RequestException(
                    "the signal " + set + " never gives " + Words.quote(signature) + ". Choose another with --signal.");
        }
        List<CrossSection.State> totals = all.crossSection().processes();
        List<CrossSection.State> signals = all.with(Key.DIAGRAMS.toString(), signal)
                .with(Key.HISTOGRAM.toString(), List.of())
                .monitor(Monitor.SILENT)
                .crossSection()
                .processes();
        return totals.stream()
                .map(total -> new Contribution(
                        total,
                        signals.stream()
                                .filter(part -> part.number() == total.number())
                                .findFirst()))
                .toList();
    }

    private static String pattern(String signature) {
        List<String> counts = List.of("one", "two", "three", "four");
        List<String> words = new ArrayList<>();
        boolean missing = false;
        int repeat = 1;
        for (String word :
                TextFile.plain(signature).toLowerCase(Locale.ROOT).strip().split("[\\s,]+", -1)) {
            if (word.matches("[1-4]") || counts.contains(word)) {
                repeat = word.length() == 1 ? Integer.parseInt(word) : counts.indexOf(word) + 1;
            } else if (word.equals("missing")) {
                missing = true;
            } else if (!word.matches("and|\\+|energy")) {
                words.addAll(Collections.nCopies(repeat, word.replaceFirst("^(jet|quark|lepton|neutrino)s$", "$1")));
                repeat = 1;
            }
        }
        if (missing ? words.size() > 3 : words.size() != 4) {
            throw new RequestException(
                    Words.quote(signature)
                            + " is not a signature. Name four particles, or fewer and \"missing\", as in \"mu+ mu- missing\" or \"4 jets\".");
        }
        words.addAll(Collections.nCopies(4 - words.size(), "neutrino"));
        return String.join(" ", words);
    }
}
