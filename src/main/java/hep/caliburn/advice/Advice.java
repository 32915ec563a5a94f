package hep.caliburn.advice;

import hep.caliburn.amplitude.MatrixElement;
import hep.caliburn.beam.Beams;
import hep.caliburn.beam.IncomingPhotons;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.corrections.DecayFactors;
import hep.caliburn.corrections.PairCorrection;
import hep.caliburn.integration.Integrand;
import hep.caliburn.model.MassScheme;
import hep.caliburn.model.Model;
import hep.caliburn.model.Species;
import hep.caliburn.model.Vertex;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.Propagator;
import hep.caliburn.process.Subprocess;
import hep.caliburn.request.Monitor;
import hep.caliburn.run.ForwardRegion;
import hep.caliburn.run.PairCorrections;
import hep.caliburn.selection.Acceptance;
import hep.caliburn.selection.Thresholds;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Tells what a run adds to its settings, which of them have no effect, and where its accuracy ends. */
public final class Advice {
    private static final List<Key> ANOMALOUS =
            List.of(Key.DG1Z, Key.DKAPPA_GAMMA, Key.DKAPPA_Z, Key.LAMBDA_GAMMA, Key.LAMBDA_Z);

    private final Settings settings;
    private final List<Subprocess> processes;
    private final Monitor monitor;

    public Advice(Settings settings, List<Subprocess> processes, Monitor monitor) {
        this.settings = settings;
        this.processes = processes;
        this.monitor = monitor;
    }

    public void onModel() {
        boolean pairs = processes.stream()
                .anyMatch(process -> process.diagrams().stream()
                        .anyMatch(diagram -> PairCorrection.concerns(process.state(), diagram)));
        boolean loops = pairs && settings.model().corrections().pairs().isPresent();
        boolean decays = processes.stream()
                .anyMatch(process ->
                        process.diagrams().stream().anyMatch(diagram -> DecayFactors.acts(process.state(), diagram)));
        idle(
                List.of(Key.MW, Key.WIDTH_W),
                settings.model().sin2w().isEmpty() || any(diagram -> diagram.has(Species.W)),
                "no selected diagram has a W");
        boolean top = any(diagram -> diagram.has(Species.TOP));
        idle(
                List.of(Key.MT),
                loops || top || any(diagram -> diagram.narrowLegs() != 0),
                "no selected diagram has a top quark");
        // A grid of an earlier release sets this to 0 for every state.
        idle(List.of(Key.WIDTH_T), top || settings.number(Key.WIDTH_T) == 0, "no selected diagram has a top quark");
        idle(
                List.of(Key.Z_DECAYS),
                processes.stream().anyMatch(process -> process.state().has(Species::isQuark)),
                "no selected state has quarks");
        boolean higgs = any(diagram -> diagram.has(Species.HIGGS));
        String noHiggs = "no selected diagram has a Higgs boson"
                + (settings.flag(Key.HIGGS) ? "" : "; model.higgs = true adds them");
        idle(List.of(Key.MH), higgs || loops, noHiggs);
        idle(List.of(Key.WIDTH_H, Key.HIGGS), higgs, noHiggs);
        onHiggsCouplings(higgs, noHiggs);
        idle(
                List.of(Key.CKM),
                any(diagram -> diagram.has(Species.W)
                        && Species.FERMIONS.stream().anyMatch(one -> one.isQuark() && diagram.has(one))),
                "no selected diagram has quarks and a W");
        idle(List.of(Key.CKM_ANGLES), settings.flag(Key.CKM), "quarks mix only with model.ckm = true");
        idle(
                List.of(Key.RUNNING_ALPHA),
                !settings.flag(Key.RUNNING_ALPHA) || any(diagram -> diagram.has(Species.PHOTON)),
                "no selected diagram has a photon");
        idle(
                List.copyOf(Settings.massKeys().keySet()),
                higgs || settings.massScheme().kind() != MassScheme.Kind.MASSLESS,
                "the fermions are massless here; set model.masses to exact");
        boolean gluons = any(diagram -> diagram.has(Species.GLUON));
        idle(List.of(Key.QCD), gluons, "no selected diagram has a gluon");
        idle(
                List.of(Key.ALPHA_S),
                gluons
                        || any(diagram -> diagram.narrowLegs() != 0)
                        || (decays && settings.model().corrections().wDecays())
                        || settings.model().corrections().zDecays(),
                "no selected diagram has a gluon");
        idle(
                ANOMALOUS,
                any(diagram -> diagram.vertices()
                        .anyMatch(vertex -> vertex.lorentz() == Vertex.Lorentz.TRIPLE
                                && vertex.legs().contains(Species.W))),
                "no selected diagram has a triple gauge vertex");
        idle(List.of(Key.COULOMB), pairs, "no selected diagram makes a W pair");
        idle(List.of(Key.W_DECAYS), decays, "no selected diagram has a W decay");
        idle(List.of(Key.CORRECTIONS), pairs || decays, "no selected diagram makes a W pair");
        if (loops) {
            PairCorrections.advise(settings, monitor);
        }
        if (settings.model().widths() == Model.Widths.RUNNING && any(MatrixElement::hasChargedHeavyLine)) {
            monitor.warning(
                    "running widths break the gauge cancellations: the result is unreliable for electrons near the beam in single-W states,"
                            + " and for W pairs at energies far above their threshold."
                            + (any(Advice::isPhotonFusion) ? " This run has such single-W graphs." : ""));
        }
        Consistency.of(settings, processes).ifPresent(monitor::warning);
        onBosonMasses();
    }

    private void onHiggsCouplings(boolean higgs, String noHiggs) {
        boolean fractions = any(diagram -> diagram.narrowLegs() != 0
                || diagram.tree().all().stream()
                        .anyMatch(line -> line.isExternal() && line.species().is(Species.HIGGS)));
        idle(
                List.of(Key.HIGGS_FRACTIONS),
                fractions || !settings.model().higgsSector().isStandard(),
                "no Higgs boson goes out, or decays in a chain");
        // Every factor but that of three Higgs bosons acts through the width.
        idle(
                Settings.kappaKeys().keySet().stream()
                        .filter(key -> key != Key.KAPPA_LAMBDA)
                        .toList(),
                higgs,
                noHiggs);
        idle(
                List.of(Key.KAPPA_LAMBDA),
                any(diagram -> diagram.vertices()
                        .anyMatch(vertex -> vertex.legs().equals(Collections.nCopies(3, Species.HIGGS)))),
                "no selected diagram has a vertex of three Higgs bosons");
        boolean table = fractions && settings.model().higgsSector().table();
        idle(
                List.of(Key.YUKAWA, Key.YUKAWA_MB),
                higgs
                        && (!table
                                || any(diagram -> diagram.vertices()
                                        .anyMatch(vertex -> vertex.lorentz() == Vertex.Lorentz.YUKAWA
                                                && !vertex.isDecay()
                                                && vertex.legs().get(0).isQuark()))),
                table
                        ? "the Higgs boson's fractions are those of the table. Use model.kappa_b, or set model.higgs_fractions = \"tree\""
                        : noHiggs);
    }

    /** The two definitions differ by 27 MeV for the W, which moves the rate at its threshold by 2%. */
    private void onBosonMasses() {
        Card card = settings.card();
        boolean varied = ((List<?>) card.get(Key.VARIATION).orElse(List.of()))
                .stream().anyMatch(point -> ((Map<?, ?>) point).containsKey("mw"));
        boolean given = Stream.of(Key.MW, Key.MZ).anyMatch(settings::departsFromPreset);
        if ((given || varied) && !card.has(Key.BOSON_MASSES) && settings.model().widths() != Model.Widths.RUNNING) {
            monitor.note(
                    "masses of the W and Z are taken as they stand in a propagator with a constant width. Those of the PDG and of"
                            + " experiments belong to a running width, and are higher by 0.027 and 0.034 GeV. To give those, set"
                            + " model.boson_masses = \"pdg\"; \"propagator\" ends this note.");
        }
    }

    public void onCuts(List<Integrand> integrands) {
        MassScheme scheme = settings.massScheme();
        List<String> cuts = processes.stream()
                .flatMap(process -> Thresholds.cuts(process, scheme).stream())
                .distinct()
                .toList();
        if (!cuts.isEmpty()) {
            monitor.note((scheme.shifts() ? "physical masses add" : "model.hadron_thresholds adds")
                    + " these cuts, which enter the cross section: " + String.join("; ", cuts));
        }
        HiggsPeak.missing(settings, integrands)
                .ifPresent(state -> monitor.note("the cuts let in the Higgs peak of " + state
                        + ", but its graphs are off. model.higgs = true adds them."));
        if (ForwardRegion.hasElectronMass(integrands.get(0).acceptance())
                && settings.beams().radiation()
                && !settings.beams().ownScale()
                && integrands.stream().anyMatch(integrand -> ForwardRegion.untaggedBeams(integrand) > 0)) {
            monitor.note(
                    "beams.isr radiates at the scale s, which is too strong for an electron that goes on along the beam. Where such electrons matter, set beams.isr_scale = \"process\".");
        }
        onBeams();
        SampleAdvice.give(settings, integrands, monitor);
        if (settings.untagged().isEmpty()) {
            return;
        }
        if (integrands.stream().map(Integrand::acceptance).noneMatch(Acceptance::reachesBeam)) {
            monitor.warning(
                    "forward_electrons has no effect: no selected state has such an electron, or a cut that names it keeps it from the beam.");
            return;
        }
        if (ForwardRegion.hasElectronMass(integrands.get(0).acceptance())) {
            monitor.note("angular cuts on classes such as visible pass over the forward electrons.");
            return;
        }
        monitor.note(
                "forward electrons go down to theta = me (p0 - q0)/(p0 q0), and angular cuts on classes such as visible pass over them."
                        + " The result has leading-logarithm accuracy.");
        List<String> free = integrands.stream()
                .map(Integrand::acceptance)
                .flatMap(acceptance -> ForwardRegion.collinearToPhotons(acceptance).stream())
                .distinct()
                .toList();
        if (!free.isEmpty()) {
            monitor.warning("no plain cut keeps " + String.join(", ", free)
                    + " from the beam. There the missing fermion masses make the cross section too large, many times so with"
                    + " two forward electrons, and the run slow. Add a cut such as \"abs(costheta(" + free.get(0)
                    + ")) < 0.99\", or set model.masses to exact.");
        }
        if (processes.stream()
                .anyMatch(
                        process -> process.senders().stream().anyMatch(sender -> !process.isGaugeInvariant(sender)))) {
            monitor.warning("the diagrams " + settings.diagrams()
                    + " alone are not gauge invariant, which makes the forward region far too large."
                    + " Use all diagrams, with a mass cut to select the signal.");
        }
    }

    private void onBeams() {
        Beams beams = settings.beams();
        idle(
                List.of(Key.PHOTON_Q2_MAX, Key.PHOTON_X_MIN),
                beams.photons().has(IncomingPhotons.Source.EQUIVALENT),
                "no process has an equivalent photon");
        idle(
                List.of(Key.PHOTON_SOURCE),
                !settings.incoming().equals(settings.particles()),
                "no process has a photon from a beam of leptons");
        // Files of earlier releases have the scale s, with radiation or without.
        idle(List.of(Key.ISR_SCALE), beams.radiation() || !beams.ownScale(), "the beams do not radiate");
        if (settings.flag(Key.ISR) && !beams.radiation()) {
            monitor.note("beams.isr has no effect here: only a lepton that enters the process radiates.");
        }
    }

    private static boolean isPhotonFusion(Diagram diagram) {
        return diagram.hasTripleGaugeVertex() && diagram.propagators().stream().anyMatch(Propagator::isSpacelikePhoton);
    }

    private boolean any(Predicate<Diagram> property) {
        return processes.stream()
                .flatMap(process -> process.diagrams().stream())
                .anyMatch(property);
    }

    private void idle(List<Key> keys, boolean used, String reason) {
        keys.stream()
                .filter(key -> !used && settings.departsFromPreset(key))
                .forEach(key -> monitor.warning(key + " has no effect: " + reason + "."));
    }
}
