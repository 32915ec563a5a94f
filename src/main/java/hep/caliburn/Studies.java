package hep.caliburn;

import hep.caliburn.card.Key;
import hep.caliburn.event.CrossSection;
import hep.caliburn.model.Tabulated;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.Once;
import hep.caliburn.request.RequestException;
import hep.caliburn.selection.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
        Monitor once = new Once(run.monitor(), false);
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
     * @param signature particles and classes, as in "mu+ mu- missing", "lepton 2 jets missing" or "4 jets". {@code
     *     missing} stands for neutrinos and lost particles, and {@code anything} for whatever else an event has
     * @param signal a value of the setting {@code diagrams}; "higgs" is the Higgs boson with every decay
     */
    public static List<Contribution> signature(Run run, String signature, String signal) {
        return new Lookalikes(run, signature, signal, Signature.Taus.LEPTONS, List.of())
                .rows().stream()
                        .map(row -> new Contribution(row.all(), row.signal()))
                        .toList();
    }

    /** The cross section at each of some values of a setting. */
    public static List<CrossSection> scan(Run run, String key, List<Double> values) {
        Monitor once = new Once(run.monitor(), false);
        List<CrossSection> points = new ArrayList<>();
        for (double value : values) {
            run.monitor().progress("scanning", (double) points.size() / values.size());
            points.add(run.monitor(once).with(key, value).crossSection());
        }
        run.monitor().progress("scanning", 1);
        return points;
    }
}
