package hep.caliburn.process;

import hep.caliburn.model.Vertices;
import hep.caliburn.request.Words;
import java.util.List;
import hep.caliburn.request.RequestException;

/** Refuses at once a request that has too many graphs even to list. */
public final class Sizes {
    /** A listed diagram takes this many bytes, with its lines and its mappings. */
    private static final double BYTES_PER_DIAGRAM = 4000;

    private static final double MOST_DIAGRAMS = 1e6;

    private Sizes() {}

    public static void requireListable(List<NamedState> named, Vertices vertices) {
        double most = Math.min(MOST_DIAGRAMS, Runtime.getRuntime().maxMemory() / 2 / BYTES_PER_DIAGRAM);
        long diagrams = named.stream()
                .filter(one -> one.state().particles().size() > 5 && one.routes().stream().anyMatch(route -> route.demands().isEmpty()))
                .mapToLong(one -> DiagramCount.of(one.state(), vertices))
                .sum();
        if (diagrams > most) {
            throw tooLarge(named.stream().map(NamedState::state).toList(), diagrams,
                    most < MOST_DIAGRAMS ? "more than the heap holds" : "too many to set up in ten minutes");
        }
    }

    /** The refusal, with a way to split the request. */
    public static RequestException tooLarge(List<FinalState> states, long diagrams, String why) {
        FinalState first = states.get(0);
        return new RequestException(Words.format("this request has %d final state%s with %d graphs, which is %s. ", states.size(), states.size() == 1 ? "" : "s", diagrams, why)
                + (states.size() > 1
                        ? "Split it into runs that each name a part of the states, as \"" + first + "\" does; \"caliburn processes\" lists them."
                        : "Choose fewer graphs, with a decay chain or a /, or turn off model.qcd, model.ckm or model.higgs."));
    }
}
