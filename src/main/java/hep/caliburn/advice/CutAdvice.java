package hep.caliburn.advice;

import hep.caliburn.card.Settings;
import hep.caliburn.histogram.Axis;
import hep.caliburn.histogram.Booking;
import hep.caliburn.integration.Integrand;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.NamedState;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.Words;
import hep.caliburn.run.Plan;
import hep.caliburn.selection.Acceptance;
import hep.caliburn.selection.Cut;
import hep.caliburn.selection.Formula;
import hep.caliburn.selection.Pitfalls;
import java.util.ArrayList;
import java.util.List;

/** Warns of cuts and histograms that are written in the ways of other generators, or hardly mean what they say. */
public final class CutAdvice {
    private CutAdvice() {}

    /** Also refuses an observable that has no value. */
    public static void give(Settings settings, Plan plan, List<Booking> bookings, Monitor monitor) {
        List<Acceptance> acceptances =
                plan.integrands().stream().map(Integrand::acceptance).toList();
        List<NamedState> named = settings.named().stream()
                .filter(one -> plan.states().contains(one.state()))
                .toList();
        List<Cut> cuts = settings.cuts();
        List<Formula> expressions = new ArrayList<>(cuts);
        settings.bookings(plan.states(), expressions::add);
        expressions.forEach(
                expression -> acceptances.forEach(acceptance -> Pitfalls.requireDefined(expression, acceptance)));
        expressions.stream()
                .flatMap(expression -> Pitfalls.openNumbers(expression, named).stream())
                .distinct()
                .forEach(monitor::warning);
        List<FinalState> all = settings.named().stream().map(NamedState::state).toList();
        cuts.forEach(cut -> cut.unmatched(all)
                .ifPresent(observable -> monitor.warning("in the cut " + Words.quote(cut.toString()) + ", " + observable
                        + " matches no particle of this sample.")));
        cuts.forEach(cut -> Pitfalls.everyMatch(cut, acceptances).ifPresent(monitor::warning));
        for (Cut cut : Cut.inRadians(cuts)) {
            monitor.warning("the limits of " + Words.quote(cut.toString())
                    + " look like radians, but are read in degrees. Write their unit after each: rad, mrad or deg.");
        }
        for (Booking booking : bookings) {
            for (Axis axis : booking.axes()) {
                double turns = axis.edge(axis.bins()) / Math.PI;
                if (axis.label().endsWith("[degrees]") && (Math.abs(turns - 1) < 0.02 || Math.abs(turns - 2) < 0.04)) {
                    monitor.warning(
                            "the range of the histogram " + Words.quote(booking.name())
                                    + " looks like radians, but is read in degrees. For radians, divide the observable by (1 rad).");
                }
            }
        }
    }
}
