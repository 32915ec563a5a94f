package hep.caliburn.card;

import hep.caliburn.beam.Beams;
import hep.caliburn.histogram.Booking;
import hep.caliburn.lanes.Backend;
import hep.caliburn.model.MassScheme;
import hep.caliburn.model.Masses;
import hep.caliburn.model.Model;
import hep.caliburn.model.Species;
import hep.caliburn.model.Vertices;
import hep.caliburn.process.Catalogue;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.DiagramSelection;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.NamedState;
import hep.caliburn.process.Subprocess;
import hep.caliburn.request.RequestException;
import hep.caliburn.selection.Acceptance;
import hep.caliburn.selection.Cut;
import hep.caliburn.selection.Definitions;
import hep.caliburn.selection.Quantity;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A card with its defaults and presets filled in, read as physics. */
public final class Settings {
    private static final long DEFAULT_EVENTS = 10_000;

    private final Card card;
    private final Parameters parameters;
    private final BeamSettings beams;
    private final ProcessSettings processes;
    private final Selections selections;
    private final boolean strict;
    private final Map<Key, Object> values = new EnumMap<>(Key.class);

    /** A named parameter point. */
    public record Variation(String name, Model model) {}

    public Settings(Card card) {
        this(card, true);
    }

    /**
     * Without {@code strict}, a cut may be about particles that no state has, as when one analysis meets many samples.
     */
    public Settings(Card card, boolean strict) {
        this.strict = strict;
        this.card = card;
        for (Key key : Key.values()) {
            card.get(key).ifPresent(value -> values.put(key, value));
        }
        card.scanned().stream().findFirst().ifPresent(key -> {
            throw new RequestException(key + " has a list of values, but only xsec scans a setting. Give one.")
                    .at(card.place(key));
        });
        values.putIfAbsent(Key.ISR_SCALE, Preset.of(card).isMeasured() ? "process" : "s");
        parameters = new Parameters(card);
        values.putAll(parameters.values());
        beams = new BeamSettings(this);
        beams.collisionEnergy().ifPresent(energy -> values.put(Key.SQRT_S, List.of(energy)));
        processes = new ProcessSettings(this);
        values.putAll(processes.implied());
        selections = new Selections(card, processes);
    }

    public Card card() {
        return card;
    }

    public boolean flag(Key key) {
        return (Boolean) required(key);
    }

    public double number(Key key) {
        return ((Number) required(key)).doubleValue();
    }

    public long whole(Key key) {
        return (Long) required(key);
    }

    public String text(Key key) {
        return (String) required(key);
    }

    public List<String> files() {
        return texts(Key.FILES);
    }

    public List<String> texts(Key key) {
        return card.each(key, Object::toString);
    }

    public Model model() {
        return parameters.model();
    }

    public DiagramSelection diagrams() {
        return new DiagramSelection(text(Key.DIAGRAMS));
    }

    public MassScheme massScheme() {
        return parameters.massScheme();
    }

    /** The vertices of the model. */
    public Vertices vertices() {
        Masses heavy = parameters.heavyMasses();
        Masses yukawa = parameters.yukawaMasses().plus(heavy);
        return new Vertices(new Vertices.Content(
                flag(Key.QCD),
                flag(Key.CKM),
                flag(Key.HIGGS),
                Species.ALL.stream()
                        .filter(one -> flag(Key.HIGGS) && one.isFermion() && yukawa.of(one) > 0)
                        .collect(Collectors.toSet()),
                heavy));
    }

    /** The particles of the two beams. */
    public List<Species> particles() {
        return ((List<?>) required(Key.PARTICLES))
                .stream()
                        .map(name -> Species.named(name.toString()).orElseThrow())
                        .toList();
    }

    /** Those that enter the processes: the same, or photons in place of leptons. */
    public List<Species> incoming() {
        return processes.incoming();
    }

    /** The model of a preset alone, with this card's scheme of widths. */
    public Model presetModel(String preset) {
        return new Parameters(Card.empty().with(Key.PRESET, preset).with(Key.WIDTHS, text(Key.WIDTHS))).model();
    }

    /** The cuts on a subprocess. */
    public Acceptance acceptance(Subprocess process, List<Cut> cuts) {
        return new Acceptance(process, beams(), cuts, massScheme(), untagged());
    }

    /** The keys of the masses, with their fermions. */
    public static Map<Key, Species> massKeys() {
        return new TreeMap<>(Parameters.MASS_KEYS);
    }

    /** The keys of the factors on the Higgs couplings, with their particles. */
    public static Map<Key, Species> kappaKeys() {
        return new TreeMap<>(Parameters.KAPPA_KEYS);
    }

    public int threads() {
        return card.has(Key.THREADS)
                ? (int) whole(Key.THREADS)
                : Runtime.getRuntime().availableProcessors();
    }

    public Backend backend() {
        return flag(Key.VECTOR) ? Backend.fastest() : Backend.scalar();
    }

    public long tuningSeed() {
        return whole(card.has(Key.TUNING_SEED) ? Key.TUNING_SEED : Key.SEED);
    }

    public List<Double> energies() {
        return ((List<?>) required(Key.SQRT_S)).stream().map(Double.class::cast).toList();
    }

    public Beams beams() {
        return beams.beams();
    }

    /** The file of the beams' spectrum, if they have one. */
    public Optional<Path> spectrumFile() {
        return beams.file();
    }

    /** The beams as far as they can be told without reading a spectrum. */
    public Beams nominalBeams() {
        return beams.withoutSpectrum();
    }

    /** The cuts on a subprocess as far as they can be told without reading a spectrum. */
    public Acceptance nominalAcceptance(Subprocess process, List<Cut> cuts) {
        return new Acceptance(process, beams.withoutSpectrum(), cuts, massScheme(), untagged());
    }

    public Set<Species> untagged() {
        return switch (text(Key.FORWARD_ELECTRONS)) {
            case "e-" -> Set.of(Species.ELECTRON);
            case "e+" -> Set.of(Species.POSITRON);
            case "both" -> Set.of(Species.ELECTRON, Species.POSITRON);
            default -> Set.of();
        };
    }

    /** The states named that have one of the selected diagrams. */
    public List<Subprocess> subprocesses() {
        required(Key.PROCESS);
        return processes.subprocesses();
    }

    /** The one state that the process names. A pattern that fits one state without quark mixing means that one. */
    public Subprocess single() {
        List<Subprocess> all = subprocesses();
        List<Subprocess> unmixed = all.stream()
                .filter(process -> !Catalogue.needsMixing(process.state()))
                .toList();
        if (all.size() > 1 && unmixed.size() != 1) {
            throw new RequestException("the process stands for " + all.size() + " final states. Name one, such as \""
                    + all.get(0).state() + "\".");
        }
        return all.size() > 1 ? unmixed.get(0) : all.get(0);
    }

    /** Refuses a request that is too large to set up. A selection of diagrams may leave any part of it. */
    public void requireFeasible(boolean tuning) {
        required(Key.PROCESS);
        if (diagrams().toString().equals("all")) {
            if (tuning) {
                processes.sizes().requireTime(threads());
            }
            processes.sizes().requireRoom();
        }
    }

    /** The states named, whatever the diagrams. */
    public List<NamedState> named() {
        return processes.named();
    }

    /** Those that no cut on a count rules out. */
    public List<NamedState> possible() {
        return processes.possible();
    }

    public Definitions definitions() {
        return selections.definitions();
    }

    /** The cuts, each of which must match in one of the states named, whatever the diagrams. */
    public List<Cut> cuts() {
        return selections.cuts(strict);
    }

    public List<Booking> bookings(List<FinalState> states) {
        return bookings(states, quantity -> {});
    }

    /** The same, and hands on each observable that they have. */
    public List<Booking> bookings(List<FinalState> states, Consumer<Quantity> observer) {
        return selections.bookings(states, flag(Key.SPLIT), observer);
    }

    public List<Variation> variations() {
        return Variations.read(card, parameters);
    }

    /** The size of the whole sample, all shards together, for a cross section in pb. */
    public long events(double sigma) {
        return card.has(Key.LUMINOSITY)
                ? Math.round(number(Key.LUMINOSITY) * 1e3 * sigma)
                : card.has(Key.EVENTS) ? whole(Key.EVENTS) : DEFAULT_EVENTS;
    }

    /** K and N of the shard; 0 and 1 for a whole sample. */
    public int[] shard() {
        return Arrays.stream(values.getOrDefault(Key.SHARD, "0/1").toString().split("/", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
    }

    /** Whether a model key has another value than its preset gives it. */
    public boolean departsFromPreset(Key key) {
        return !Objects.equals(values.get(key), new Settings(card.without(key)).values.get(key));
    }

    /** Each of these keys whose meaning differs here and there, as "key is ... here but ... there". */
    public List<String> differences(Settings other, Predicate<Key> keys, String here, String there) {
        return Arrays.stream(Key.values())
                .filter(keys)
                // Equal texts can differ in meaning only through another key, and meanings take long to find.
                .filter(key -> !shown(key).equals(other.shown(key)))
                .filter(key -> !meaning(key).equals(other.meaning(key)))
                .map(key -> key + " is " + shown(key) + " " + here + " but " + other.shown(key) + " " + there)
                .toList();
    }

    /** The full card, without the settings that cannot change a result. */
    public String toToml() {
        Map<Key, Object> recorded = new EnumMap<>(values);
        recorded.keySet().removeAll(List.of(Key.THREADS, Key.VECTOR, Key.FILES));
        beams.checksum().ifPresent(sum -> recorded.put(Key.SPECTRUM_SHA256, sum));
        return TomlWriter.card(recorded);
    }

    private Object meaning(Key key) {
        return switch (key) {
            case PROCESS ->
                subprocesses().stream()
                        .collect(Collectors.toMap(
                                Subprocess::state,
                                process -> process.diagrams().stream()
                                        .map(Diagram::tree)
                                        .toList()));
            case CUTS -> selections.cuts(false).stream().map(Cut::meaning).collect(Collectors.toSet());
            case ACCEPTANCE ->
                definitions().acceptance().stream().map(Cut::meaning).toList();
            // A file is known by its checksum, wherever it lies.
            case SPECTRUM -> beams.file().isPresent() ? "a file" : shown(key).toLowerCase(Locale.ROOT);
            // Files of releases that had no top width fit a new run that has no top.
            case WIDTH_T ->
                subprocesses().stream()
                                .flatMap(process -> process.diagrams().stream())
                                .anyMatch(diagram -> diagram.has(Species.TOP))
                        ? shown(key)
                        : "";
            // Files of releases that had one scale fit a new run in which no particle goes on.
            case ISR_SCALE ->
                flag(Key.ISR)
                                && subprocesses().stream()
                                        .anyMatch(process -> !process.senders().isEmpty())
                        ? shown(key)
                        : "";
            default -> shown(key);
        };
    }

    private String shown(Key key) {
        Object value = key == Key.SPECTRUM_SHA256 ? beams.checksum().orElse(null) : values.get(key);
        return value == null
                ? "not set"
                : TomlWriter.value(
                                key == Key.SQRT_S && energies().size() == 1
                                        ? energies().get(0)
                                        : value)
                        .replaceAll(",?\\n(?=])|\\n ", "");
    }

    private Object required(Key key) {
        Object value = values.get(key);
        if (value == null) {
            String example = key == Key.PROCESS
                    ? "--process \"mu- vm~ u d~\""
                    : key == Key.SQRT_S ? "--sqrt-s 240" : "--set " + key + "=...";
            throw new RequestException(key + " is not set. Give it in a card, or as " + example + ".");
        }
        return value;
    }
}
