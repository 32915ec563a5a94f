package hep.caliburn.advice;

import hep.caliburn.beam.Beams;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.histogram.Axis;
import hep.caliburn.histogram.Booking;
import hep.caliburn.histogram.Filling;
import hep.caliburn.integration.Integrand;
import hep.caliburn.parallel.Streams;
import hep.caliburn.parallel.Workers;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import hep.caliburn.run.ForwardRegion;
import hep.caliburn.run.Integration;
import hep.caliburn.selection.Quantity;
import hep.caliburn.unweighting.Unweighter;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says what an integration found beside its cross section, and claims only what its points or its bounds showed. */
public final class Findings {
    /** In GeV^2: the usual four-fermion samples have electrons with more. */
    private static final double UNTAGGED = 16;

    /** They give a share to a percent or so. */
    private static final double POINTS = 30_000;

    private Findings() {}

    /** Refuses a run in which no state has a cross section, and warns of single ones that have none. */
    public static void review(Integration integration, Settings settings, Workers workers, Monitor monitor) {
        List<Integrand> integrands = integration.integrands();
        List<Integer> missing = IntStream.range(0, integrands.size())
                .filter(i -> !integration.estimate(i).isFound())
                .boxed()
                .toList();
        List<Integer> closed = missing.stream()
                .filter(i -> integrands.get(i).region().isEmpty())
                .toList();
        List<Integer> unseen = missing.stream().filter(i -> !closed.contains(i)).toList();
        Function<List<Integer>, String> names = indices -> indices.size() == integrands.size() && indices.size() > 1
                ? "any selected final state"
                : indices.stream()
                        .map(i -> integrands.get(i).state().toString())
                        .collect(Collectors.joining(", "));
        Beams beams = settings.beams();
        boolean hurried = settings.card().has(Key.TIME_LIMIT);
        long tried = unseen.stream()
                .mapToLong(i -> integration.estimate(i).points())
                .min()
                .orElse(0);
        String shown = "the masses and the cuts leave no phase space for " + names.apply(closed) + " at "
                + Words.number(beams.sqrtS()) + " GeV";
        String searched = "no point of " + names.apply(unseen) + " had a weight"
                + (tried > 0 ? ", among " + tried + " tried" : "") + (hurried ? " within run.time_limit" : "");
        if (missing.size() == integrands.size()) {
            throw new RequestException(
                    unseen.isEmpty()
                            ? shown + ". Loosen the cuts, or raise the energy."
                            : searched + ". "
                                    + (hurried
                                            ? "Allow more time, or loosen the cuts."
                                            : "The cuts may leave no phase space"
                                                    + (beams.lacksWeakHelicities()
                                                            ? ", or the polarization no helicity amplitude. Change it, loosen"
                                                            : ". Loosen")
                                                    + " the cuts, or raise the energy."));
        }
        if (!closed.isEmpty()) {
            monitor.warning(shown + "; the cross section is 0.");
        }
        if (!unseen.isEmpty()) {
            monitor.warning(searched + ". The cross section counts as 0, but may only be small"
                    + (hurried ? "; allow more time to find it." : "."));
        }
        noteTwoPhotons(integration, workers, monitor);
        if (integration.nonFinite() > 0) {
            monitor.warning(
                    integration.nonFinite() + " weights were not finite and count as 0; that is too few to matter.");
        }
    }

    /** Speaks only if most of the whole sample has both electrons along the beams. */
    private static void noteTwoPhotons(Integration integration, Workers workers, Monitor monitor) {
        double total = integration.crossSection().sigma();
        if (integration.integrands().size() == 1
                || integration.integrands().get(0).model() == null) {
            return;
        }
        List<Unweighter> fusing = integration.unweighters(List.of()).stream()
                .filter(one -> one.estimate().sigma() > 0.01 * total)
                .filter(one -> ForwardRegion.fusesPhotons(one.integrand())
                        && ForwardRegion.untaggedBeams(one.integrand()) == 2)
                .toList();
        if (fusing.stream().mapToDouble(one -> one.estimate().sigma()).sum() < total / 2) {
            return;
        }
        List<Quantity> larger = List.of(new Quantity("max(min(Q2_hard(e-)), min(Q2_hard(e+)))"));
        Booking booking = Booking.of("transfer", "", larger, List.of(Axis.of("", 1, -UNTAGGED, UNTAGGED)), false);
        double both = Filling.fill(
                        List.of(booking), fusing, POINTS, new Streams(0).under("two photons"), workers, Monitor.SILENT)
                .get(0)
                .inRange()
                .height();
        if (both > total / 2) {
            monitor.note("about " + Math.round(100 * both / total)
                    + "% of the cross section has both electrons along the beams, with Q2_hard below 16 GeV^2,"
                    + " as in collisions of two photons. The usual four-fermion sample has the cuts "
                    + "\"Q2_hard(e-) > 16; Q2_hard(e+) > 16; m(lepton, lepton) > 4; m(quark, quark) > 10\"."
                    + " They also remove the events with one such electron, which a search may need.");
        }
    }
}
