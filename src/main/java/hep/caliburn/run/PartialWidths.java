package hep.caliburn.run;

import hep.caliburn.beam.Beams;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.integration.Channel;
import hep.caliburn.integration.Divergences;
import hep.caliburn.integration.Integrand;
import hep.caliburn.integration.Integrator;
import hep.caliburn.integration.Sampler;
import hep.caliburn.integration.Target;
import hep.caliburn.lanes.Backend;
import hep.caliburn.model.HiggsWidths;
import hep.caliburn.model.Model;
import hep.caliburn.model.Species;
import hep.caliburn.model.Vertices;
import hep.caliburn.parallel.Streams;
import hep.caliburn.parallel.Workers;
import hep.caliburn.parallel.Workspace;
import hep.caliburn.phasespace.Mappings;
import hep.caliburn.phasespace.Region;
import hep.caliburn.process.NamedState;
import hep.caliburn.process.ProcessPattern;
import hep.caliburn.process.Subprocess;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import hep.caliburn.selection.Acceptance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The widths of a heavy particle's decays, in GeV, each integrated as a process with one incoming particle.
 *
 * @param total the sum over all decays, also of those that were not asked for
 */
public record PartialWidths(Species parent, double total, List<Mode> channels) {
    /** The Higgs boson's four fermions count as the pair of bosons that they come from, unless they were asked for. */
    public record Mode(String finalState, double width, double error) {}

    /**
     * Integrates decays with the model of a card.
     *
     * @param text a particle, or a decay as a chain writes it
     */
    public static PartialWidths of(String text, Card card, Monitor monitor) {
        String name = text.split("=>|>", -1)[0].replaceAll("^[\\s(]+|\\s+-?$", "");
        Species parent = Species.named(name.equalsIgnoreCase("w") ? "w+" : name)
                .filter(Species::isHeavy)
                .orElseThrow(() -> new RequestException(
                        Words.quote(name) + " is none of the particles that decay here: w+, w-, z, h, t and t~."));
        Card whole = card.has(Key.HADRON_THRESHOLDS) ? card : card.with(Key.HADRON_THRESHOLDS, false);
        Settings settings = new Settings(whole.without(Key.CORRECTIONS).with(Key.TUNING_SEED, 1));
        if (settings.massScheme().shifts() || !(settings.model().mass(parent) > 0)) {
            throw new RequestException(
                    settings.massScheme().shifts()
                            ? "decays have exact masses or none. Set model.masses to exact or massless."
                            : "model.mt is 0. Give the top quark a mass.");
        }
        if (parent.is(Species.HIGGS) && !HiggsWidths.holdFor(settings.model())) {
            throw new RequestException(Words.format(
                    "the decays of the Higgs boson are known for model.mh from %.0f to %.0f GeV.",
                    HiggsWidths.LIGHTEST, HiggsWidths.HEAVIEST));
        }
        try (Workers workers = new Workers(settings.threads(), settings.backend())) {
            Function<String, List<Mode>> states = decay -> integrate(decay, settings, workers, monitor);
            if (text.contains(">")) {
                List<Mode> asked = states.apply(text);
                return new PartialWidths(
                        parent,
                        parent.is(Species.HIGGS)
                                ? HiggsWidths.of(settings.model()).total()
                                : sum("", all(parent, states)).width,
                        asked);
            }
            List<Mode> all = all(parent, states);
            return new PartialWidths(parent, sum("", all).width, all);
        }
    }

    private static List<Mode> all(Species parent, Function<String, List<Mode>> states) {
        Stream<Mode> channels = parent.is(Species.HIGGS)
                ? HiggsWidths.CHANNELS.stream().map(pair -> sum(pair.toString(), states.apply("h > " + pair)))
                : states
                        .apply(parent + " > "
                                + (parent.isBoson() ? "all" : parent.isFermion() ? "quark w+" : "quark w-"))
                        .stream();
        return channels.filter(channel -> channel.width > 0)
                .sorted(Comparator.comparingDouble(channel -> -channel.width))
                .toList();
    }

    private static Mode sum(String name, List<Mode> parts) {
        return new Mode(
                name,
                parts.stream().mapToDouble(Mode::width).sum(),
                Math.sqrt(parts.stream()
                        .mapToDouble(part -> part.error * part.error)
                        .sum()));
    }

    private static List<Mode> integrate(String decay, Settings settings, Workers workers, Monitor monitor) {
        Model model = settings.model();
        Vertices vertices = settings.vertices();
        List<Integrator.Request> requests = new ArrayList<>();
        List<Mode> channels = new ArrayList<>();
        for (NamedState named : ProcessPattern.decay(decay, settings.flag(Key.QCD), settings.flag(Key.CKM))) {
            Subprocess process = settings.diagrams().select(named, vertices);
            if (process.diagrams().isEmpty()) {
                continue;
            }
            Acceptance acceptance = new Acceptance(
                    process,
                    Beams.plain(model.mass(named.state().beams().get(0))),
                    List.of(),
                    settings.massScheme(),
                    Set.of());
            Region region = new Region(acceptance, model, 1);
            Integrand integrand = new Integrand(acceptance, region, Mappings.of(process, region), model, null);
            Divergences.find(integrand).ifPresent(flaw -> {
                throw new RequestException("the width of " + named.state().beamNames() + " > " + named.state()
                        + " is infinite: it has a soft or collinear pole, or a line with no width.");
            });
            Streams streams =
                    new Streams(settings.tuningSeed()).under(named.state().toString());
            if (named.state().particles().size() > 2) {
                requests.add(new Integrator.Request(integrand, 1, streams));
                continue;
            }
            // Every point of two bodies has the same weight.
            Sampler sampler = new Sampler(integrand, Channel.untuned(integrand.mappings()));
            channels.add(new Mode(
                    named.state().toString(),
                    sampler.sum(streams.open(), 2, 1, new Workspace(Backend.scalar()))
                            .mean(),
                    0));
        }
        if (!requests.isEmpty()) {
            Integrator.run(requests, Target.of(settings.number(Key.PRECISION)), workers, monitor)
                    .forEach(tuned -> channels.add(new Mode(
                            tuned.sampler().integrand().state().toString(),
                            tuned.estimate().sigma(),
                            tuned.estimate().error())));
        }
        if (channels.isEmpty()) {
            throw new RequestException(Words.quote(decay) + " has no diagram with these settings.");
        }
        return channels;
    }
}
