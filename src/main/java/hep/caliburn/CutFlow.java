package hep.caliburn;

import hep.caliburn.card.Key;
import hep.caliburn.event.CrossSection;
import hep.caliburn.histogram.Axis;
import hep.caliburn.histogram.Booking;
import hep.caliburn.histogram.Filling;
import hep.caliburn.histogram.Histogram;
import hep.caliburn.integration.Integrand;
import hep.caliburn.lanes.Real;
import hep.caliburn.parallel.Streams;
import hep.caliburn.parallel.Workers;
import hep.caliburn.process.FinalState;
import hep.caliburn.report.CutTable;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import hep.caliburn.run.Integration;
import hep.caliburn.run.Plan;
import hep.caliburn.selection.Acceptance;
import hep.caliburn.selection.Cut;
import hep.caliburn.selection.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The cross sections of a run after each of its cuts in turn. One integration, within the first cut, gives all steps
 * that keep enough of its points. A step that keeps too few starts another, whose channels aim at the cuts so far. It
 * serves the command.
 */
public final class CutFlow {
    private static final double PRECISION = 0.005;
    /** A step that is counted among the points of an earlier one may have this error, or 1.5 times the precision. */
    private static final double TOLERANCE = 0.015;

    private static final double POINTS = 1e6;
    /** A step with less than this share of the first needs no better absolute error, unless the signal is as small. */
    private static final double SMALLEST = 1e-4;

    private final Run run;
    private final List<Cut> cuts;
    private final List<CutTable.Step> steps = new ArrayList<>();
    private double floor;

    private CutFlow(Run run) {
        this.run = run;
        cuts = run.settings().cuts();
    }

    /**
     * The steps of a run; one if it has no cut.
     *
     * @param signal the cross section, in pb, beside which it is a background; infinite if there is none
     */
    public static List<CutTable.Step> of(Run run, double signal) {
        CutFlow flow =
                new CutFlow(run.studying(card -> card.has(Key.PRECISION) ? card : card.with(Key.PRECISION, PRECISION)));
        if (!flow.run.settings().possible().isEmpty()) {
            // Whatever is wrong with the whole card is refused here, so that a part of it can fail only for want of
            // cuts.
            flow.run.plan();
        }
        while (flow.steps.size() < Math.max(1, flow.cuts.size())) {
            flow.integrateNext(signal);
        }
        return flow.steps;
    }

    private void integrateNext(double signal) {
        List<Cut> applied = cuts.subList(0, Math.min(cuts.size(), steps.size() + 1));
        String text = cuts.isEmpty() ? "no cut" : cuts.get(steps.size()).toString();
        Run part = run.studying(
                card -> card.with(Key.CUTS, applied.stream().map(Cut::toString).toList()));
        if (part.settings().possible().isEmpty()
                || (!steps.isEmpty() && steps.get(steps.size() - 1).sigma() == 0)) {
            steps.add(new CutTable.Step(text, 0, 0));
            return;
        }
        part.settings().requireFeasible(true);
        Plan plan;
        try {
            plan = new Plan(part.settings(), null, true);
        } catch (RequestException infinite) {
            steps.add(new CutTable.Step(text, Double.POSITIVE_INFINITY, Double.NaN));
            return;
        }
        try (Workers workers = part.workers()) {
            Integration integration = plan.integrate(part.target(false).withFloor(floor), workers, run.monitor());
            CrossSection total = integration.crossSection();
            steps.add(new CutTable.Step(text, total.sigma(), total.error()));
            floor = floor > 0 ? floor : Math.min(SMALLEST * total.sigma(), 0.01 * signal);
            if (total.sigma() == 0
                    && plan.integrands().stream()
                            .anyMatch(integrand -> !integrand.region().isEmpty())) {
                run.monitor()
                        .warning("no point passed " + Words.quote(text)
                                + ". The cross section counts as 0, but may only be small.");
            } else if (total.sigma() > 0 && steps.size() < cuts.size()) {
                count(integration, workers);
            }
        }
    }

    /** Adds the later steps for as long as the points of an integration tell them well enough. */
    private void count(Integration integration, Workers workers) {
        List<Cut> later = cuts.subList(steps.size(), cuts.size());
        Map<FinalState, Acceptance> acceptances =
                integration.integrands().stream().collect(Collectors.toMap(Integrand::state, Integrand::acceptance));
        Booking booking = new Booking(
                "steps",
                "",
                List.of(Axis.of("", later.size(), -0.5, later.size() - 0.5)),
                new Booking.Compiled(lab -> IntStream.range(0, later.size())
                        .mapToObj(step -> new Entry(
                                Objects.requireNonNull(acceptances.get(lab.state()))
                                        .margin(later.subList(0, step + 1), lab),
                                List.of(Real.of(step))))
                        .toList()),
                false);
        double tolerance = Math.max(TOLERANCE, 1.5 * run.settings().number(Key.PRECISION));
        double points = POINTS * Math.pow(TOLERANCE / tolerance, 2);
        Histogram counts = Filling.fill(
                        List.of(booking),
                        integration.unweighters(List.of()),
                        points,
                        new Streams(run.seed()).under("cut flow").under(steps.size()),
                        workers,
                        run.monitor())
                .get(0);
        CrossSection total = integration.crossSection();
        for (int step = 0; step < later.size(); step++) {
            Histogram.Bin bin = counts.bins().get(step + 1);
            double error = Math.hypot(bin.error(), bin.height() * total.error() / total.sigma());
            // A state none of whose points passed adds nothing to the error, but may have the rate of a few.
            double unseen = 3 * total.sigma() * (1 + total.relativeVariance()) / points;
            if (Math.max(error, unseen) > tolerance * bin.height()) {
                return;
            }
            steps.add(new CutTable.Step(later.get(step).toString(), bin.height(), error));
        }
    }
}
