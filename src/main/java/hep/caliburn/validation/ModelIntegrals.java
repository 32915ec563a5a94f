package hep.caliburn.validation;

import hep.caliburn.beam.Beams;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.event.Fermions;
import hep.caliburn.event.Particle;
import hep.caliburn.integration.Estimate;
import hep.caliburn.integration.Integrand;
import hep.caliburn.integration.Integrator;
import hep.caliburn.integration.Target;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.lanes.Backend;
import hep.caliburn.model.MassScheme;
import hep.caliburn.model.Model;
import hep.caliburn.model.Species;
import hep.caliburn.model.Vertices;
import hep.caliburn.parallel.Streams;
import hep.caliburn.parallel.Workers;
import hep.caliburn.phasespace.Mapping;
import hep.caliburn.phasespace.Mapping.Axis;
import hep.caliburn.phasespace.Mapping.Mass;
import hep.caliburn.phasespace.Mapping.Split;
import hep.caliburn.phasespace.Mappings;
import hep.caliburn.phasespace.Peak;
import hep.caliburn.phasespace.Region;
import hep.caliburn.process.Catalogue;
import hep.caliburn.process.DiagramSelection;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.ProcessPattern;
import hep.caliburn.process.Subprocess;
import hep.caliburn.request.Monitor;
import hep.caliburn.selection.Acceptance;
import hep.caliburn.selection.Cut;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The 21 model matrix elements of the paper's appendix, and the phase-space volume, through the production channels.
 */
public final class ModelIntegrals {
    private static final double W = 200;
    private static final double S = W * W;
    private static final double W0 = 10;
    private static final double WM = 190;
    private static final double COS_PSI0 = 0.9;

    /** The power of the angular peaks of models 17 to 21. */
    private static final double ALPHA = 0.4;

    private static final double COMMON_FACTOR =
            Integrand.PICOBARN * Math.pow(Math.PI / 2, 3) / (2 * S * Math.pow(2 * Math.PI, 8));
    private static final String PHOTON_CUT = "m(3, 4) > " + W0;
    private static final ClosedForms EXACT = new ClosedForms(W, W0);
    private static final String SUM_CUT = "m(3, 4) + m(5, 6) < " + WM;
    private static final Model PAPER = new Settings(MatrixElementTables.scheme("paper")).model();

    private ModelIntegrals() {}

    private static final Peak W_PEAK = Peak.of(Species.W);
    private static final Peak Z_PEAK = Peak.of(Species.Z);

    private record Toy(ToDoubleFunction<Fermions> square, double integral, Mapping mapping, List<String> cuts) {
        /** With the factor 1/(1 - cos psi), for the angle of one particle to the e- beam. */
        Toy scattering(int particle, Mapping other) {
            return new Toy(
                    p -> square.applyAsDouble(p) / (1 - p.get(particle).cosTheta()),
                    integral * Math.log((1 + COS_PSI0) / (1 - COS_PSI0)) / 2,
                    other,
                    Stream.concat(cuts.stream(), Stream.of("abs(costheta(" + particle + ")) < " + COS_PSI0))
                            .toList());
        }

        Toy peaked(int particle, int partner, int direction, Mapping other) {
            return new Toy(
                    p -> square.applyAsDouble(p) * restFramePeak(p, particle, partner, direction),
                    integral * Math.pow(2, -ALPHA) / (1 - ALPHA),
                    other,
                    cuts);
        }
    }

    /** Each model with its own channel, and with the mixture of all. */
    public static Suite suite(double precision) {
        List<Toy> toys = toys();
        List<Mapping> mixture = toys.stream().map(Toy::mapping).distinct().toList();
        List<LongFunction<Outcome>> checks = new ArrayList<>();
        for (int i = 0; i < toys.size(); i++) {
            Toy toy = toys.get(i);
            for (List<Mapping> mappings : List.of(List.of(toy.mapping), mixture)) {
                String name = "T" + (i + 1) + (mappings.size() == 1 ? " own channel" : " mixture");
                checks.add(seed -> Outcome.of(
                        name,
                        integrate(toy.square, toy.cuts, mappings, PAPER, precision, seed),
                        Value.exact(COMMON_FACTOR * toy.integral)));
            }
        }
        return new Suite("Model integrals", checks);
    }

    /** Every channel of every final state, alone. Wide resonances keep the variance of a constant low. */
    public static Suite volumes() {
        Model wide = new Settings(MatrixElementTables.scheme("paper")
                        .with(Key.WIDTH_W, 40)
                        .with(Key.WIDTH_Z, 40)
                        .with(Key.WIDTH_H, 40))
                .model();
        Vertices vertices = new Vertices(new Vertices.Content(true, false, Set.of()));
        Set<Mapping> mappings = new LinkedHashSet<>();
        for (FinalState state : Catalogue.all()) {
            for (String set : state.photons() == 0 ? List.of("all", "higgs") : List.<String>of()) {
                Subprocess process = new DiagramSelection(set).select(state, vertices);
                mappings.addAll(Mappings.of(process, new Region(acceptance(process, List.of()), wide, 1)));
            }
        }
        return new Suite(
                "Phase-space volume",
                mappings.stream()
                        .<LongFunction<Outcome>>map(mapping -> seed -> Outcome.of(
                                mapping.toString(),
                                integrate(p -> 1 / (S * S), List.of(), List.of(mapping), wide, 5e-3, seed),
                                Value.exact(COMMON_FACTOR / 12)))
                        .toList());
    }

    private static List<Toy> toys() {
        return Stream.of(
                        conversions(),
                        fusions(),
                        annihilations(),
                        finalStateEmissions(),
                        initialStateEmissions(),
                        multiperipherals())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Toy> conversions() {
        return List.of(
                new Toy(
                        p -> conversion(p) / (s1(p) * s2(p)),
                        EXACT.twoPhotons(),
                        decays(Peak.MASSLESS, Peak.MASSLESS, Peak.FERMION),
                        List.of(PHOTON_CUT, "m(5, 6) > " + W0)),
                new Toy(
                        p -> S * conversion(p) * resonance(PAPER.z(), s1(p)) / s2(p),
                        EXACT.photonAndResonance(PAPER.z(), W),
                        decays(Z_PEAK, Peak.MASSLESS, Peak.FERMION),
                        List.of("m(5, 6) > " + W0)),
                new Toy(
                        p -> S * S * conversion(p) * bothResonances(p),
                        EXACT.twoResonances(PAPER.z(), PAPER.w(), W),
                        decays(Z_PEAK, W_PEAK, Peak.FERMION),
                        List.of()));
    }

    private static List<Toy> fusions() {
        Toy resonant = new Toy(
                p -> resonance(PAPER.z(), s1(p)),
                EXACT.fusionToResonance(PAPER.z()),
                fusion(Z_PEAK, W_PEAK),
                List.of());
        return List.of(
                new Toy(
                        p -> 1 / (S * s1(p)),
                        EXACT.fusionToPhoton(),
                        fusion(Peak.MASSLESS, W_PEAK),
                        List.of(PHOTON_CUT)),
                resonant,
                resonant.scattering(5, fusion(Z_PEAK, Peak.MASSLESS)));
    }

    private static List<Toy> annihilations() {
        return List.of(
                new Toy(
                        p -> S * S * S / lambda(p) * bothResonances(p),
                        EXACT.twoResonances(PAPER.z(), PAPER.w(), WM),
                        decays(Z_PEAK, W_PEAK, Peak.FLAT),
                        List.of(SUM_CUT)),
                new Toy(
                        p -> S * S / lambda(p) * resonance(PAPER.z(), s2(p)) / s1(p),
                        EXACT.photonAndResonance(PAPER.z(), WM),
                        decays(Peak.MASSLESS, Z_PEAK, Peak.FLAT),
                        List.of(PHOTON_CUT, SUM_CUT)),
                emittedPhoton(Peak.FLAT),
                emittedResonance(Peak.FLAT));
    }

    /**
     * The angle is that of the particle that does not radiate, which the paper's figures 19 and 23 number differently.
     */
    private static List<Toy> finalStateEmissions() {
        return List.of(
                emittedPhoton(W_PEAK),
                emittedResonance(W_PEAK),
                emittedPhoton(W_PEAK).scattering(6, emission(Peak.MASSLESS, Peak.MASSLESS)),
                emittedResonance(W_PEAK).scattering(6, emission(Z_PEAK, Peak.MASSLESS)));
    }

    private static List<Toy> initialStateEmissions() {
        Split decay = Split.decay(Legs.named("34"));
        Toy photon = new Toy(
                p -> conversion(p) / (S * s1(p)),
                EXACT.initialStatePhoton(),
                pairs(Peak.MASSLESS, Peak.FLAT, Peak.FERMION, decay, back(W_PEAK)),
                List.of(PHOTON_CUT));
        Toy resonant = new Toy(
                p -> conversion(p) * resonance(PAPER.z(), s1(p)),
                EXACT.initialStateResonance(PAPER.z()),
                pairs(Z_PEAK, Peak.FLAT, Peak.FERMION, decay, back(W_PEAK)),
                List.of());
        return List.of(
                photon,
                resonant,
                photon.peaked(6, 5, -1, pairs(Peak.MASSLESS, Peak.FLAT, Peak.FERMION, decay, back(Peak.MASSLESS))),
                resonant.peaked(6, 5, -1, pairs(Z_PEAK, Peak.FLAT, Peak.FERMION, decay, back(Peak.MASSLESS))));
    }

    private static List<Toy> multiperipherals() {
        Toy heavy = new Toy(p -> conversion(p) / (S * S), 1.0 / 6, ladder(W_PEAK, W_PEAK), List.of());
        Toy onePhoton = heavy.peaked(3, 4, 1, ladder(Peak.MASSLESS, W_PEAK));
        return List.of(heavy, onePhoton, onePhoton.peaked(6, 5, -1, ladder(Peak.MASSLESS, Peak.MASSLESS)));
    }

    private static Toy emittedPhoton(Peak exchange) {
        return new Toy(
                p -> 1 / (s1(p) * Math.pow(p.mass(3, 4, 5), 2)),
                EXACT.finalStatePhoton(),
                emission(Peak.MASSLESS, exchange),
                List.of(PHOTON_CUT));
    }

    private static Toy emittedResonance(Peak exchange) {
        return new Toy(
                p -> S * resonance(PAPER.z(), s1(p)) / Math.pow(p.mass(3, 4, 5), 2),
                EXACT.finalStateResonance(PAPER.z()),
                emission(Z_PEAK, exchange),
                List.of());
    }

    private static Mapping decays(Peak first, Peak second, Peak exchange) {
        return pairs(first, second, exchange, Split.decay(Legs.named("34")), Split.decay(Legs.named("56")));
    }

    private static Mapping ladder(Peak front, Peak back) {
        return pairs(Peak.FLAT, Peak.FLAT, Peak.FERMION, split("3", "4", Axis.ELECTRON, front), back(back));
    }

    private static Split back(Peak exchange) {
        return split("6", "5", Axis.POSITRON, exchange);
    }

    private static double bothResonances(Fermions p) {
        return resonance(PAPER.z(), s1(p)) * resonance(PAPER.w(), s2(p));
    }

    private static Value integrate(
            ToDoubleFunction<Fermions> square,
            List<String> cuts,
            List<Mapping> mappings,
            Model model,
            double precision,
            long seed) {
        Acceptance acceptance = acceptance(new Subprocess(ProcessPattern.single("mu- vm~ u d~"), List.of()), cuts);
        return integrate(
                new Integrand(acceptance, new Region(acceptance, model, 1), mappings, null, square), precision, seed);
    }

    static Value integrate(Integrand integrand, double precision, long seed) {
        try (Workers workers = new Workers(1, Backend.fastest())) {
            Estimate estimate = Integrator.run(
                            List.of(new Integrator.Request(integrand, 1, new Streams(seed))),
                            Target.of(precision),
                            workers,
                            Monitor.SILENT)
                    .get(0)
                    .estimate();
            return new Value(estimate.sigma(), estimate.error());
        }
    }

    private static Acceptance acceptance(Subprocess process, List<String> cuts) {
        return new Acceptance(
                process, Beams.plain(W), cuts.stream().map(Cut::new).toList(), MassScheme.MASSLESS, Set.of());
    }

    private static Mapping pairs(Peak first, Peak second, Peak exchange, Split firstDecay, Split secondDecay) {
        return Sketches.twoPairs(
                new Mass(Legs.named("34"), first),
                new Mass(Legs.named("56"), second),
                exchange,
                firstDecay,
                secondDecay);
    }

    private static Mapping fusion(Peak pair, Peak exchange) {
        return Sketches.cascade(
                new Mass(Legs.named("34"), pair),
                Peak.FLAT,
                split("5", "346", Axis.ELECTRON, exchange),
                split("6", "34", Axis.POSITRON, W_PEAK),
                Split.decay(Legs.named("34")));
    }

    private static Mapping emission(Peak pair, Peak exchange) {
        return Sketches.cascade(
                new Mass(Legs.named("34"), pair),
                Peak.FERMION,
                split("6", "345", Axis.ELECTRON, exchange),
                split("5", "34", Axis.FLIGHT, Peak.FLAT),
                Split.decay(Legs.named("34")));
    }

    private static Split split(String first, String second, Axis axis, Peak exchange) {
        return new Split(Legs.named(first), Legs.named(second), axis, exchange);
    }

    private static double s1(Fermions p) {
        return Math.pow(p.mass(3, 4), 2);
    }

    private static double s2(Fermions p) {
        return Math.pow(p.mass(5, 6), 2);
    }

    private static double resonance(Model.Resonance boson, double s) {
        return 1 / (Math.pow(s - boson.mass() * boson.mass(), 2) + Math.pow(boson.mass() * boson.width(), 2));
    }

    private static double lambda(Fermions p) {
        return Math.sqrt(Math.pow(S - s1(p) - s2(p), 2) - 4 * s1(p) * s2(p));
    }

    /** tau(s1, s2) / |Q^2|, in forms that do not cancel when the masses are small. */
    private static double conversion(Fermions p) {
        double s1 = s1(p);
        double s2 = s2(p);
        double tau = S / Math.log(Math.pow(S - s1 - s2 + lambda(p), 2) / (4 * s1 * s2));
        double pt2 = Math.pow(p.get(3).px() + p.get(4).px(), 2)
                + Math.pow(p.get(3).py() + p.get(4).py(), 2);
        double plus = (lightCone(p.get(3), -1) + lightCone(p.get(4), -1)) / W;
        return tau * plus / (pt2 + s1 * (lightCone(p.get(5), -1) + lightCone(p.get(6), -1)) / W);
    }

    /** (1 - cos psi)^-alpha, for the angle between a particle and a beam in the rest frame of its pair. */
    private static double restFramePeak(Fermions p, int particle, int partner, int direction) {
        double own = lightCone(p.get(particle), direction);
        return Math.pow(2 * own / (own + lightCone(p.get(partner), direction)), -ALPHA);
    }

    /** E - direction pz. */
    private static double lightCone(Particle p, int direction) {
        return direction * p.pz() > 0
                ? p.pt() * p.pt() / (p.energy() + Math.abs(p.pz()))
                : p.energy() + Math.abs(p.pz());
    }
}
