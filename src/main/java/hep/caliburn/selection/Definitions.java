package hep.caliburn.selection;

import hep.caliburn.model.Species;
import hep.caliburn.process.ParticleClass;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.List;
import java.util.Map;

/**
 * What a card defines for its cuts and histograms.
 *
 * @param acceptance what a visible particle must meet to be seen
 * @param candidates by their names in lower case
 */
public record Definitions(List<Cut> acceptance, Map<String, Candidate> candidates) {
    public static final Definitions NONE = new Definitions(List.of(), Map.of());

    /** Reads one condition of an acceptance, which must be about single particles. */
    public static Cut acceptance(String text) {
        Cut cut = new Cut(text);
        if (cut.measurements()
                .anyMatch(m -> m.arguments().size() != 1
                        || m.observable() == Observable.COUNT
                        || !Bindings.isName(m.arguments().get(0))
                        || Species.ALL.stream()
                                .filter(ParticleClass.named(m.arguments().get(0))
                                        .members())
                                .noneMatch(Scenes.VISIBLE))) {
            throw new RequestException(
                    Words.quote(text.strip())
                            + " is no acceptance. Write a condition on one visible particle, as in \"abs(costheta(visible)) < 0.99 and E(visible) > 2\".");
        }
        return cut;
    }
}
