package hep.caliburn;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.card.TextFile;
import hep.caliburn.event.CrossSection;
import hep.caliburn.model.Model;
import hep.caliburn.model.Species;
import hep.caliburn.parallel.Streams;
import hep.caliburn.parallel.Workers;
import hep.caliburn.process.Catalogue;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.NamedState;
import hep.caliburn.process.ProcessPattern;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.Once;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import hep.caliburn.run.Interference;
import hep.caliburn.run.Plan;
import hep.caliburn.selection.Cut;
import hep.caliburn.selection.Signature;
import hep.caliburn.unweighting.Unweighter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The final states that show one signature, each with its signal and its background. It serves {@link Studies} and the
 * command.
 */
public final class Lookalikes {
    private static final String ACCEPTANCE = "abs(costheta(visible)) < 0.99 and E(visible) > 2";
    private static final String FOUR = "* * * *";
    private static final double PRECISION = 0.005;
    /** A state with less of the signal than this is not examined for interference. */
    private static final double NOTICEABLE = 1e-3;

    private final Signature signature;
    private final Run all;
    private final boolean higgs;
    private final List<Row> rows = new ArrayList<>();
    private final Map<Integer, CrossSection.State> interference = new TreeMap<>();

    /**
     * One final state.
     *
     * @param all its cross section with every diagram
     * @param background the part of that which does not interfere with the signal
     * @param how how it comes to show the signature
     */
    public record Row(CrossSection.State all, Optional<CrossSection.State> signal, double background, String how) {}

    /**
     * Integrates signal and backgrounds.
     *
     * @param processes those to look through; by default two and four fermions, and six from heavy particles
     */
    public Lookalikes(Run run, String visible, String signal, Signature.Taus taus, List<String> processes) {
        signature = new Signature(TextFile.plain(visible), taus);
        higgs = signal.strip().equalsIgnoreCase("higgs");
        Run base = run.monitor(new Once(run.monitor(), true))
                .studying(card -> card.with(Key.PROCESS, FOUR).without(Key.DIAGRAMS));
        all = base.studying(card -> selecting(card, base.settings(), run.monitor())
                .with(Key.PROCESS, processes.isEmpty() ? groups(base.settings()) : processes));
        Run signals = all.studying(card -> higgs
                ? card.with(Key.PROCESS, "ffh, h > all").with(Key.HIGGS, true).without(Key.CORRECTIONS)
                : card.with(Key.PROCESS, FOUR).with(Key.DIAGRAMS, signal));
        Settings own = signals.settings();
        if (own.possible().stream()
                .allMatch(state ->
                        own.diagrams().select(state, own.vertices()).diagrams().isEmpty())) {
            throw new RequestException("the signal " + signal.strip() + " never gives " + Words.quote(visible)
                    + ". Choose another with --signal.");
        }
        Map<Integer, CrossSection.State> others =
                all.settings().possible().isEmpty() ? Map.of() : states(background(), !higgs);
        Map<Integer, CrossSection.State> parts = states(signals, higgs);
        if (higgs) {
            measureInterference(others, parts);
        }
        for (int number : Stream.concat(others.keySet().stream(), parts.keySet().stream())
                .distinct()
                .toList()) {
            List<CrossSection.State> terms = (higgs ? Stream.of(others, parts, interference) : Stream.of(others))
                    .flatMap(map -> Stream.ofNullable(map.get(number)))
                    .toList();
            CrossSection.State other = others.get(number);
            if (!terms.isEmpty()) {
                rows.add(new Row(
                        sum(terms),
                        Optional.ofNullable(parts.get(number)),
                        (higgs || !parts.containsKey(number)) && other != null ? other.sigma() : 0,
                        signature.explain(new FinalState(
                                ProcessPattern.particles(terms.get(0).finalState())))));
            }
        }
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** For a Higgs signal, the sum over the states of four fermions. */
    public Optional<CrossSection.State> interference() {
        return Optional.of(sum(
                        Stream.concat(Stream.of(new CrossSection.State(0, "", 0, 0)), interference.values().stream())
                                .toList()))
                .filter(unused -> higgs);
    }

    /**
     * The card that makes the backgrounds which do not interfere, with those cuts and histograms of a card that are
     * about them.
     */
    public Card backgrounds(Card given) {
        List<String> states = rows.stream()
                .filter(row -> row.background > 0)
                .map(row -> row.all.finalState())
                .toList();
        if (states.isEmpty()) {
            throw new RequestException(
                    "every state of this signature interferes with the signal, so there is no card to write.");
        }
        // A chain stands for its graphs, which the names of its last particles would not.
        List<String> chains = all.settings().texts(Key.PROCESS).stream()
                .filter(text -> text.contains(","))
                .filter(text -> !all.studying(other -> other.with(Key.PROCESS, text))
                        .settings()
                        .possible()
                        .isEmpty())
                .toList();
        Card card = background()
                .given()
                .without(Key.FILES)
                .with(
                        Key.PROCESS,
                        Stream.concat(
                                        states.stream()
                                                .filter(state -> chains.isEmpty() || state.split(" ").length < 6),
                                        chains.stream())
                                .toList());
        Settings settings = new Settings(card, false);
        List<FinalState> named =
                settings.named().stream().map(NamedState::state).toList();
        List<Cut> cuts = settings.cuts().stream()
                .filter(cut -> cut.unmatched(named).isEmpty()
                        || settings.subprocesses().stream()
                                .anyMatch(process -> !settings.nominalAcceptance(process, List.of())
                                        .meaning(cut)
                                        .equals("always")))
                .toList();
        card = card.with(Key.CUTS, cuts.stream().map(Cut::toString).toList());
        if (higgs && cuts.stream().anyMatch(cut -> cut.unmatched(named).isPresent())) {
            // The signature leaves the same states of the groups, and those have every particle.
            card = card.with(Key.PROCESS, all.settings().texts(Key.PROCESS));
        }
        List<?> histograms = ((List<?>) given.get(Key.HISTOGRAM).orElse(List.of()))
                .stream().filter(table -> fits(table, settings.card(), named)).toList();
        return histograms.isEmpty()
                ? card
                : card.with(Key.HISTOGRAM, histograms).with(Key.SPLIT, true);
    }

    private static boolean fits(Object histogram, Card card, List<FinalState> states) {
        try {
            new Settings(card.with(Key.HISTOGRAM, List.of(histogram))).bookings(states);
            return true;
        } catch (RequestException matchesNoState) {
            return false;
        }
    }

    private Run background() {
        return higgs ? all.studying(card -> card.without(Key.HIGGS)) : all;
    }

    /** With the signature as its first cut. Only exact masses keep the rate of lost particles finite. */
    private Card selecting(Card card, Settings settings, Monitor monitor) {
        Card result = card.has(Key.PRECISION) ? card : card.with(Key.PRECISION, PRECISION);
        if (!card.has(Key.ACCEPTANCE)
                && signature.isOpen()
                && settings.massScheme().isExact()
                && settings.untagged().isEmpty()) {
            monitor.note("a particle is seen if " + ACCEPTANCE
                    + ", and else lost. Set detector.acceptance for your own detector.");
            result = result.with(Key.ACCEPTANCE, ACCEPTANCE);
        }
        return result.with(
                Key.CUTS,
                Stream.concat(
                                Stream.of(signature.cuts(settings.beams().loseEnergy())),
                                settings.texts(Key.CUTS).stream())
                        .distinct()
                        .toList());
    }

    /** Without exact masses, two fermions would need cuts of their own, and there may be no top quark to decay. */
    private static List<String> groups(Settings settings) {
        if (!settings.massScheme().isExact()) {
            return List.of(FOUR);
        }
        Model model = settings.model();
        double sqrtS = settings.beams().sqrtS();
        List<String> groups = new ArrayList<>(List.of("* *", FOUR));
        Map<String, Double> thresholds = new TreeMap<>(Map.of(
                "t t~, t > all, t~ > all",
                2 * model.mass(Species.TOP) - 10,
                "w+ w- z, w+ > all, w- > all, z > all",
                2 * model.w().mass() + model.z().mass(),
                "z z z, z > all",
                3 * model.z().mass()));
        thresholds.forEach((chain, threshold) -> {
            if (threshold > 0 && sqrtS > threshold) {
                groups.add(chain);
            }
        });
        return groups;
    }

    /** Only one of the runs gives advice, since the other lacks graphs that the settings are for. */
    private static Map<Integer, CrossSection.State> states(Run run, boolean advised) {
        Plan plan = (advised ? run : run.monitor(Monitor.SILENT)).plan();
        try (Workers workers = run.workers()) {
            return run.integrate(plan, run.target(false), workers).crossSection().processes().stream()
                    .filter(state -> state.sigma() > 0)
                    .collect(Collectors.toMap(
                            CrossSection.State::number, state -> state, (a, b) -> a, LinkedHashMap::new));
        }
    }

    private void measureInterference(Map<Integer, CrossSection.State> others, Map<Integer, CrossSection.State> parts) {
        double signal =
                parts.values().stream().mapToDouble(CrossSection.State::sigma).sum();
        List<String> shared = parts.values().stream()
                .filter(part -> part.sigma() > NOTICEABLE * signal
                        && others.containsKey(part.number())
                        && Catalogue.size(part.number()) == 4)
                .map(CrossSection.State::finalState)
                .filter(state -> !state.endsWith("g g"))
                .toList();
        if (shared.isEmpty()) {
            return;
        }
        Run both = all.monitor(Monitor.SILENT)
                .studying(card ->
                        card.with(Key.PROCESS, shared).with(Key.HIGGS, true).with(Key.PRECISION, 0.01));
        try (Workers workers = both.workers()) {
            for (Unweighter state :
                    both.integrate(both.plan(), both.target(false), workers).unweighters(List.of())) {
                all.monitor().progress("interference", (double) interference.size() / shared.size());
                int number = Catalogue.number(state.integrand().state());
                interference.put(
                        number,
                        Interference.of(
                                state,
                                new Streams(both.seed()).under("interference").under(number),
                                workers));
            }
        }
        all.monitor().progress("interference", 1);
    }

    private static CrossSection.State sum(List<CrossSection.State> terms) {
        return terms.stream()
                .reduce((a, b) -> new CrossSection.State(
                        a.number(), a.finalState(), a.sigma() + b.sigma(), Math.hypot(a.error(), b.error())))
                .orElseThrow();
    }
}
