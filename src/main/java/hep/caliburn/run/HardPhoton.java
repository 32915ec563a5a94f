package hep.caliburn.run;

import hep.caliburn.card.Settings;
import hep.caliburn.model.Flavour;
import hep.caliburn.model.Model;
import hep.caliburn.process.FinalState;
import hep.caliburn.request.RequestException;
import java.util.List;
import java.util.stream.Stream;

/** The settings that a state with a photon cannot have. */
public final class HardPhoton {
    private HardPhoton() {}

    public static void requireSupported(FinalState state, Settings settings) {
        if (state.photon() == 0) {
            return;
        }
        if (settings.massScheme().shifts()) {
            throw new RequestException(
                    state + " has a photon, whose angles to the fermions would move as they are put on shell."
                            + " Set model.masses to exact or massless.");
        }
        if (!settings.untagged().isEmpty() && settings.massScheme().dynamic().of(Flavour.ELECTRON) == 0) {
            throw new RequestException(
                    state + " has a photon, for which forward_electrons cannot stand in for the electron's mass."
                            + " Set model.masses to exact.");
        }
        List<Model> models = Stream.concat(
                        Stream.of(settings.model()),
                        settings.variations().stream().map(Settings.Variation::model))
                .toList();
        if (models.stream()
                .anyMatch(model -> model.anomalous().lambdaGamma() != 0
                        || model.anomalous().lambdaZ() != 0)) {
            throw new RequestException(
                    state + " has a photon, for which the couplings lambda need quartic vertices that Caliburn lacks."
                            + " Set them to 0.");
        }
        if (settings.model().widths() == Model.Widths.RUNNING) {
            throw new RequestException(
                    state + " has a photon, whose gauge invariance running widths break. Use another model.widths.");
        }
    }
}
