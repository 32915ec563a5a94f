package hep.caliburn.card;

import hep.caliburn.process.DiagramSelection;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Every setting. This one definition feeds parsing, validation, the command's help and the reference page. */
public enum Key {
    PROCESS(
            "process",
            Type.texts(),
            "",
            "A final state, a pattern such as `* * b b~`, a [group](processes.md#patterns-and-groups) such as `2f`, `4f` or `ffh`, or a list of these."),
    DIAGRAMS(
            "diagrams",
            new Type(
                    "a set, or an expression", raw -> new DiagramSelection(TextFile.plain(Type.words(raw))).toString()),
            "all",
            "The graphs that enter: `all`, `WW`, `ZZ`, `W+ev`, `W-ev`, `Zee`, `Zvv`, `background`, `higgs`, `QED` or a line such as `Z(3, 4)`, joined by `and`, `or` and `not`."),
    CUTS("cuts", Type.texts(), "[]", "Conditions on the outgoing particles, all of which must hold."),
    FORWARD_ELECTRONS(
            "forward_electrons",
            Type.choice("none", "e-", "e+", "both"),
            "none",
            "Lets the e-, the e+ or both go untagged: angular cuts on classes pass over them. Without exact masses they go down to the angle that mimics the electron mass, with leading-logarithm accuracy."),
    CANDIDATES(
            "candidates",
            Type.namedTexts(),
            "",
            "Each `candidates.NAME` [chooses](cuts.md#candidates) one set of particles in each event, as `closest(m(mu-, mu+), 91.19)` does."),
    ACCEPTANCE(
            "detector.acceptance",
            Type.texts(),
            "",
            "A condition on `visible`. A particle that fails it is [lost](cuts.md#a-detector)."),
    PARTICLES(
            "beams.particles",
            Type.beams(),
            "e- e+",
            "The two beams; the first runs along +z. Incoming leptons in `process` set them too."),
    SQRT_S(
            "beams.sqrt_s",
            Type.energies(1, 1e5),
            "",
            "The collision energy in GeV. For a scan with `xsec`, a list, or a range `\"first:last:step\"`."),
    ENERGIES(
            "beams.energies",
            Type.numbers(2, Type.energy(0.5, 1e5)),
            "",
            "The energies of unequal beams in GeV, in place of `sqrt_s`."),
    CROSSING_ANGLE(
            "beams.crossing_angle",
            Type.angle(0.2),
            "0",
            "The full angle at which the beams cross. It boosts the written events along +x; cuts and histograms stay head-on."),
    ISR("beams.isr", Type.bool(), "false", "Initial-state radiation."),
    ISR_SCALE(
            "beams.isr_scale",
            Type.choice("process", "s"),
            "",
            "The scale of that radiation: `process` is the momentum transfer for a beam particle that goes on forward, and the default of `gmu` and `zpole`."),
    PHOTON_SOURCE(
            "beams.photon_source",
            Type.pair(Type.choice("equivalent", "spectrum")),
            "equivalent",
            "Where an [incoming photon](photons.md) comes from, if its beam is of leptons."),
    PHOTON_Q2_MAX(
            "beams.photon_q2_max",
            Type.number(1e-12, 1e10),
            "16",
            "The largest virtuality of an equivalent photon, in GeV^2."),
    PHOTON_X_MIN("beams.photon_x_min", Type.number(0, 0.999), "0", "Its least share of the beam's energy."),
    PHOTONS(
            "beams.photons",
            Type.choice("collinear", "resolved"),
            "collinear",
            "Whether the photons of `beams.isr`, and the leptons that gave off equivalent photons, get transverse momentum, against which the rest recoils."),
    SPECTRUM(
            "beams.spectrum",
            Type.text(),
            "",
            "Beamstrahlung: a CIRCE2 file, a list of collisions such as GUINEA-PIG's, or `circe1:ILC:10`."),
    SPECTRUM_DESIGN(
            "beams.spectrum_design",
            Type.text(),
            "",
            "The block of a CIRCE2 file that has several for this energy; `*` stands for any letters."),
    SPECTRUM_SHA256(
            "beams.spectrum_sha256",
            Type.text(),
            "",
            "The checksum that the spectrum's file must have. Every output records it."),
    POLARIZATION(
            "beams.polarization",
            Type.numbers(2, -1, 1),
            "[0, 0]",
            "The longitudinal polarization of the first and the second beam; -1 is left-handed."),
    ENERGY_SPREAD(
            "beams.energy_spread",
            Type.pair(Type.number(0, 0.05)),
            "0",
            "The relative Gaussian spread of each beam's energy."),
    PRESET(
            "model.preset",
            Type.choice("gmu", "excalibur", "whizard", "zpole"),
            "gmu",
            "The set of parameters that the other `model` keys override."),
    ALPHA(
            "model.alpha",
            Type.number(1e-6, 1),
            "",
            "The electromagnetic coupling. In `gmu` it follows from the Fermi constant and the masses."),
    SIN2W(
            "model.sin2w",
            Type.number(0.001, 0.999),
            "",
            "The squared sine of the weak mixing angle. In `gmu`, and with complex masses, it follows from the masses."),
    MW("model.mw", Type.energy(1, 1e4), "", "The W mass."),
    WIDTH_W("model.width_w", Type.energy(0, 100), "", "The W width."),
    MZ("model.mz", Type.energy(1, 1e4), "", "The Z mass."),
    WIDTH_Z("model.width_z", Type.energy(0, 100), "", "The Z width."),
    BOSON_MASSES(
            "model.boson_masses",
            Type.choice("propagator", "pdg"),
            "propagator",
            "What the masses and widths of W and Z stand for: the numbers in the propagator, or the [PDG's](physics.md#parameters), which belong to a running width and are converted."),
    MT("model.mt", Type.energy(0, 1e4), "", "The top mass."),
    WIDTH_T("model.width_t", Type.energy(0, 100), "", "The top width."),
    MH("model.mh", Type.energy(1, 1e4), "", "The Higgs mass."),
    WIDTH_H(
            "model.width_h",
            Type.energy(0, 1000),
            "",
            "The Higgs width with every kappa at 1. The one in the propagator follows them."),
    HIGGS(
            "model.higgs",
            Type.bool(),
            "false",
            "The graphs with a Higgs boson, which then interfere with the others. An outgoing `h` turns them on."),
    YUKAWA(
            "model.yukawa",
            Type.choice("running", "pole"),
            "",
            "The masses in the Higgs couplings: those at the Higgs mass, or the `mass_*` values."),
    YUKAWA_MB(
            "model.yukawa_mb",
            Type.energy(0, 100),
            "",
            "The b mass in the Higgs coupling, whatever `model.yukawa` says."),
    HIGGS_FRACTIONS(
            "model.higgs_fractions",
            Type.choice("table", "tree"),
            "table",
            "The [branching fractions](higgs.md#decays) of a Higgs boson in a chain, or of one that goes out: those of the LHC Higgs working group, or our own partial widths."),
    KAPPA_W("model.kappa_w", Type.number(-100, 100), "1", "The factor on the coupling of the Higgs boson to the W."),
    KAPPA_Z("model.kappa_z", Type.number(-100, 100), "1", "The factor on the coupling of the Higgs boson to the Z."),
    KAPPA_T("model.kappa_t", Type.number(-100, 100), "1", "The factor on the coupling of the Higgs boson to the top."),
    KAPPA_B(
            "model.kappa_b",
            Type.number(-100, 100),
            "1",
            "The factor on the coupling of the Higgs boson to the b quark."),
    KAPPA_C(
            "model.kappa_c",
            Type.number(-100, 100),
            "1",
            "The factor on the coupling of the Higgs boson to the c quark."),
    KAPPA_TA(
            "model.kappa_ta", Type.number(-100, 100), "1", "The factor on the coupling of the Higgs boson to the tau."),
    KAPPA_MU(
            "model.kappa_mu",
            Type.number(-100, 100),
            "1",
            "The factor on the coupling of the Higgs boson to the muon."),
    KAPPA_LAMBDA(
            "model.kappa_lambda", Type.number(-100, 100), "1", "The factor on the coupling of three Higgs bosons."),
    RUNNING_ALPHA(
            "model.running_alpha",
            Type.bool(),
            "",
            "Lets the coupling of a photon fall to 1/137.036 towards its mass shell. Off where the card gives `alpha`."),
    ALPHA_S("model.alpha_s", Type.number(1e-6, 1), "", "The strong coupling, which does not run."),
    WIDTHS(
            "model.widths",
            Type.choice("fixed", "running", "complex"),
            "",
            "How widths enter the propagators and couplings."),
    MASSES(
            "model.masses",
            Type.choice("massless", "physical", "exact"),
            "",
            "Where fermion masses enter: nowhere, in the written momenta alone, or in amplitudes and phase space too."),
    MASS_E("model.mass_e", Type.energy(0, 100), "", "The mass of the electron."),
    MASS_MU("model.mass_mu", Type.energy(0, 100), "", "The mass of the muon."),
    MASS_TA("model.mass_ta", Type.energy(0, 100), "", "The mass of the tau."),
    MASS_U("model.mass_u", Type.energy(0, 100), "", "The mass of the u quark."),
    MASS_D("model.mass_d", Type.energy(0, 100), "", "The mass of the d quark."),
    MASS_S("model.mass_s", Type.energy(0, 100), "", "The mass of the s quark."),
    MASS_C("model.mass_c", Type.energy(0, 100), "", "The mass of the c quark."),
    MASS_B("model.mass_b", Type.energy(0, 100), "", "The mass of the b quark."),
    HADRON_THRESHOLDS(
            "model.hadron_thresholds", Type.bool(), "", "Cuts that keep pairs of quarks heavy enough to hadronize."),
    CKM("model.ckm", Type.bool(), "false", "Quark mixing, and the final states that need it."),
    CKM_ANGLES(
            "model.ckm_angles",
            Type.numbers(3, 0, 1),
            "",
            "The sines s12, s23 and s13 of the mixing matrix, which has no phase."),
    QCD("model.qcd", Type.bool(), "false", "The graphs with gluons, and the states that have them."),
    COULOMB("model.coulomb", Type.bool(), "false", "The Coulomb correction to the W-pair graphs."),
    W_DECAYS(
            "model.w_decays",
            Type.choice("tree", "corrected"),
            "tree",
            "Corrected: the branching ratios of the W add up to 1, with the QCD factor on quark pairs."),
    Z_DECAYS(
            "model.z_decays",
            Type.choice("tree", "corrected"),
            "",
            "Corrected: neutral pairs of quarks get the QCD factor of the Z's width, and b quarks their vertex correction."),
    CORRECTIONS(
            "model.corrections",
            Type.choice("none", "ww"),
            "none",
            "The one-loop corrections to [W pairs](w-pairs.md). They include the Coulomb term and corrected decays, and need `beams.isr`."),
    DG1Z("model.dg1z", Type.number(-100, 100), "0", "The anomalous coupling g1(Z) - 1."),
    DKAPPA_GAMMA("model.dkappa_gamma", Type.number(-100, 100), "0", "The anomalous coupling kappa(gamma) - 1."),
    DKAPPA_Z("model.dkappa_z", Type.number(-100, 100), "0", "The anomalous coupling kappa(Z) - 1."),
    LAMBDA_GAMMA("model.lambda_gamma", Type.number(-100, 100), "0", "The anomalous coupling lambda(gamma)."),
    LAMBDA_Z("model.lambda_z", Type.number(-100, 100), "0", "The anomalous coupling lambda(Z)."),
    SEED(
            "run.seed",
            Type.whole(0, Long.MAX_VALUE),
            "",
            "The seed. Without one, a fresh seed is drawn; it is always printed and recorded."),
    EVENTS(
            "run.events",
            Type.whole(1, 1_000_000_000_000L),
            "",
            "The number of events, of all shards together; 10000 if neither it nor a luminosity is given."),
    LUMINOSITY(
            "run.luminosity",
            Type.luminosity(),
            "",
            "The sample's size as a luminosity, in 1/fb or with a unit, as in `\"5 /ab\"`."),
    WEIGHTED("run.weighted", Type.bool(), "false", "Weighted events, in place of unweighted ones."),
    SHARD("run.shard", Type.shard(), "", "Makes only part K, counted from 0, of N parts of the sample."),
    PRECISION(
            "run.precision",
            Type.number(1e-6, 0.5),
            "0.001",
            "The relative error of the total cross section at which integration stops."),
    TIME_LIMIT(
            "run.time_limit",
            Type.duration(),
            "",
            "Ends tuning and integration after this time, with the result so far and its error. A seed then no longer fixes the result."),
    OVERWEIGHT(
            "run.overweight",
            Type.number(1e-7, 0.5),
            "0.0001",
            "The largest share of the cross section that may lie above the cap of unweighting."),
    TUNING(
            "run.tuning",
            Type.choice("auto", "full"),
            "auto",
            "`auto` fits the effort to the job; `full` is what `tune` does."),
    TUNING_SEED(
            "run.tuning_seed",
            Type.whole(0, Long.MAX_VALUE),
            "",
            "The seed of tuning and integration, if other than `run.seed`."),
    PHOTON_EXPONENT(
            "run.photon_exponent",
            Type.number(0.5, 1.5),
            "1",
            "The power of 1/t with which t-channel photons are sampled. It changes the speed, not the result."),
    THREADS(
            "run.threads",
            Type.whole(1, 1024),
            "",
            "The number of threads; all cores by default. It never changes a result."),
    VECTOR(
            "run.vector",
            Type.bool(),
            "true",
            "Vector instructions, where the JVM offers them. They never change a result."),
    FILES(
            "output.files",
            Type.texts(),
            "",
            "The files that `generate` writes; each extension picks a format, and `-` is LHE on standard output."),
    SPLIT("output.split", Type.bool(), "false", "Fills every histogram for each final state as well."),
    HISTOGRAM_POINTS(
            "output.histogram_points",
            Type.whole(1000, 1_000_000_000_000L),
            "",
            "The weighted points that fill the histograms; by default five for each event, and at least 100,000 to a million, as their weights scatter."),
    STDHEP_EXTENDED(
            "output.stdhep_extended",
            Type.bool(),
            "false",
            "Gives unweighted StdHep events block 201, with helicity, colour and process number. Weighted ones always have it."),
    LCIO_DOUBLES(
            "output.lcio_doubles",
            Type.choice("weighted", "always", "never"),
            "weighted",
            "Which LCIO events have their weights as doubles too. Readers before LCIO 2.17, such as lcsim's, fail at those."),
    HEPSIM(
            "output.hepsim",
            Type.bool(),
            "false",
            "Writes HepSim's description of the sample in the folder of a ProMC file, for all its shards there."),
    HISTOGRAM(
            "histogram",
            Type.tables(),
            "",
            "Histograms, each with `name`, `observable`, and `bins` and `range` or `edges`; optionally `title` and `split`."),
    VARIATION(
            "variation",
            Type.tables(),
            "",
            "Parameter points, which get a cross section and a further weight in each event, each with a `name` and the [parameters](#parameter-points) that it changes.");

    @SuppressWarnings("ImmutableEnumChecker") // a description and a pure function
    final Type type;

    private final String path;
    private final String fallback;
    private final String meaning;

    Key(String path, Type type, String fallback, String meaning) {
        this.path = path;
        this.type = type;
        this.fallback = fallback;
        this.meaning = meaning;
    }

    public static Key named(String name) {
        String path = name.strip().toLowerCase(Locale.ROOT).replaceFirst("^(candidates)\\..*", "$1");
        return Arrays.stream(values())
                .filter(key -> key.path.equals(path))
                .findFirst()
                .orElseThrow(() -> new RequestException("there is no setting " + Words.quote(name) + "."
                        + Words.hint(
                                path, Arrays.stream(values()).map(Key::toString).toList(), Synonyms.OF_KEYS)
                        + " \"caliburn settings\" lists them."));
    }

    /** The reference of all settings, as a Markdown table. */
    public static String reference() {
        return "| key | values | default | meaning |\n|---|---|---|---|\n"
                + Arrays.stream(values()).map(Key::row).collect(Collectors.joining());
    }

    private String row() {
        String shown = fallback.isEmpty() ? (isModel() ? "preset" : "") : "`" + fallback + "`";
        return "| `" + this + "` | " + type.description() + " | " + shown + " | " + meaning + " |\n";
    }

    /** What it means, which values it takes and its default, as plain text. */
    public String help() {
        return (meaning + " Takes " + type.description() + (fallback.isEmpty() ? "" : "; default " + fallback) + ".")
                .replace("`", "");
    }

    /** Whether it changes what is integrated, or how: a grid is good only for its own values of these. */
    public boolean isPhysics() {
        return compareTo(SEED) < 0 || this == PHOTON_EXPONENT;
    }

    /** Reads a value for this key, or refuses it. */
    public Object read(Object raw) {
        return takesScan() ? Type.scan(type).read(raw) : type.read(raw);
    }

    boolean takesScan() {
        return isPhysics() && this != SQRT_S && type.description().matches("a number[^,]*");
    }

    public boolean isModel() {
        return path.startsWith("model.");
    }

    Optional<Object> fallback() {
        return fallback.isEmpty() ? Optional.empty() : Optional.of(type.read(fallback));
    }

    @Override
    public String toString() {
        return path;
    }
}
