package hep.caliburn.card;

import hep.caliburn.histogram.Booking;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.NamedState;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import hep.caliburn.selection.Candidate;
import hep.caliburn.selection.Cut;
import hep.caliburn.selection.Definitions;
import hep.caliburn.selection.Quantity;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The cuts and histograms of a card, with the detector and the candidates that they use. */
final class Selections {
    private final Card card;
    private final ProcessSettings processes;

    Selections(Card card, ProcessSettings processes) {
        this.card = card;
        this.processes = processes;
    }

    Definitions definitions() {
        List<Cut> acceptance =
                card
                        .each(
                                Key.ACCEPTANCE,
                                text -> parts(text).map(Definitions::acceptance).toList())
                        .stream()
                        .flatMap(List::stream)
                        .toList();
        if (!acceptance.isEmpty() && !card.get(Key.FORWARD_ELECTRONS).equals(Optional.of("none"))) {
            throw new RequestException(
                            "forward_electrons and detector.acceptance both say which electrons go unseen. Keep one.")
                    .at(card.place(Key.FORWARD_ELECTRONS));
        }
        Map<String, Candidate> candidates = new HashMap<>();
        ((Map<?, ?>) card.get(Key.CANDIDATES).orElse(Map.of())).forEach((name, written) -> {
            String text = TextFile.plain(written.toString());
            try {
                candidates.put(name.toString(), new Candidate(name.toString(), text, processes.names(text, states())));
            } catch (RequestException e) {
                throw e.at(Key.CANDIDATES + "." + name).at(card.place(Key.CANDIDATES));
            }
        });
        return new Definitions(acceptance, candidates);
    }

    /** With {@code strict}, each must match in one of the states named, whatever the diagrams. */
    List<Cut> cuts(boolean strict) {
        List<FinalState> states = states();
        Definitions definitions = definitions();
        return card
                .each(
                        Key.CUTS,
                        text -> parts(text)
                                .map(part -> {
                                    Cut cut = new Cut(part, processes.names(part, states), definitions);
                                    Optional<String> unmatched = strict ? cut.unmatched(states) : Optional.empty();
                                    if (unmatched.isPresent()) {
                                        throw new RequestException("in the cut " + Words.quote(part) + ", "
                                                + unmatched.get() + " matches no particle of "
                                                + (states.size() == 1 ? states.get(0) : "any selected final state")
                                                + ". Correct or remove the cut.");
                                    }
                                    return cut;
                                })
                                .toList())
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /** The cuts that may count particles. */
    List<Cut> counts() {
        return card.each(Key.CUTS, Object::toString).stream()
                        .anyMatch(text -> text.toLowerCase(Locale.ROOT).contains("count"))
                ? cuts(false)
                : List.of();
    }

    List<Booking> bookings(List<FinalState> states, boolean split, Consumer<Quantity> observer) {
        Definitions definitions = definitions();
        Function<String, Quantity> read = text -> {
            Quantity quantity = new Quantity(text, processes.names(text, states), definitions);
            observer.accept(quantity);
            return quantity;
        };
        return card.each(Key.HISTOGRAM, table -> Bookings.read(table, states, read, split));
    }

    private List<FinalState> states() {
        return processes.named().stream().map(NamedState::state).toList();
    }

    private static Stream<String> parts(Object text) {
        return Arrays.stream(TextFile.plain(text.toString()).split(";", -1)).filter(part -> !part.isBlank());
    }
}
