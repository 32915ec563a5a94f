package hep.caliburn.run;

import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.model.Model;
import hep.caliburn.model.Species;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.Subprocess;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.List;
import java.util.Optional;

/** What a run with the one-loop corrections to W pairs must have, and where they are weak. */
public final class PairCorrections {
    /** Within this many widths of the threshold, the expansion about the two poles fails. */
    private static final double THRESHOLD_WIDTHS = 5;

    /** In GeV. Beyond, the squares of the large logarithms matter. */
    private static final double HIGHEST_ENERGY = 500;

    private PairCorrections() {}

    static void requireSupported(List<Subprocess> processes, Settings settings) {
        if (settings.model().corrections().pairs().isEmpty()) {
            return;
        }
        if (!settings.flag(Key.ISR)) {
            throw new RequestException(
                            "model.corrections = \"ww\" completes the radiation from the beams, which is off."
                                    + " Set beams.isr = true, or model.corrections to none.")
                    .at(settings.card().place(Key.CORRECTIONS));
        }
        List<FinalState> states = processes.stream()
                .map(Subprocess::state)
                .filter(FinalState::hasFourFermions)
                .toList();
        List<Species> beams = settings.incoming();
        Optional<String> obstacle = states.isEmpty()
                ? Optional.of("is for four fermions, and no selected state has them")
                : !beams.equals(List.of(
                                beams.get(0).particle(), beams.get(0).particle().anti()))
                        ? Optional.of("is for a lepton along +z and its antiparticle")
                        : states.stream()
                                .filter(state -> state.photons() != 0)
                                .findFirst()
                                .map(state ->
                                        "is for four fermions, and has the photon of " + state + " in it already");
        if (obstacle.isPresent()) {
            throw new RequestException("model.corrections = \"ww\" " + obstacle.get() + ". Set it to none.")
                    .at(settings.card().place(Key.CORRECTIONS));
        }
    }

    /** For a run that makes W pairs with the corrections. */
    public static void advise(Settings settings, Monitor monitor) {
        Model.Resonance w = settings.model().w();
        double threshold = 2 * w.mass() + THRESHOLD_WIDTHS * w.width();
        double sqrtS = settings.beams().sqrtS();
        if (sqrtS < threshold) {
            monitor.note("below " + Words.rounded(threshold, 3)
                    + " GeV the double-pole approximation of model.corrections is weak: allow 2% for W pairs at their"
                    + " threshold, and more below it.");
        } else if (sqrtS > HIGHEST_ENERGY) {
            monitor.note("above " + Words.number(HIGHEST_ENERGY)
                    + " GeV one loop is not enough for W pairs: allow 1 to 2% in total, and at wide angles 5% at 1 TeV"
                    + " and more beyond.");
        }
    }
}
