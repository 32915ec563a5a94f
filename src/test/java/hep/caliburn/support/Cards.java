package hep.caliburn.support;

import hep.caliburn.EventSource;
import hep.caliburn.Run;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Event;
import hep.caliburn.event.Particle;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Settings that many tests start from. All are seeded. */
public final class Cards {
    public static final String ACCEPTANCE = "E(visible) > 10; abs(costheta(visible)) < 0.95; m(visible, visible) > 10";

    private Cards() {}

    /** The paper's parameters, with no cuts. */
    public static Card paper(String process, double sqrtS) {
        return modern(process, sqrtS).with(Key.PRESET, "excalibur");
    }

    /** The default parameters, with no cuts. */
    public static Card modern(String process, double sqrtS) {
        return Card.empty().with(Key.PROCESS, process).with(Key.SQRT_S, sqrtS).with(Key.SEED, 1);
    }

    /** The same request at the least cost, for tests of anything but precision. */
    public static Card rough(Card card, int events) {
        return card.with(Key.EVENTS, events).with(Key.PRECISION, 0.02).with(Key.OVERWEIGHT, 0.02);
    }

    /** A small sample of three final states, with radiation and masses. */
    public static Card mixed(int events) {
        return rough(modern("mu- vm~ u d~", 240), events)
                .with(Key.PROCESS, List.of("mu- vm~ u d~", "u u~ d d~", "ta- ta+ b b~"))
                .with(Key.CUTS, ACCEPTANCE)
                .with(Key.ISR, true);
    }

    /** The table of a histogram with equal bins; for two observables, the arguments are lists. */
    public static Map<String, Object> histogram(String name, Object observable, Object bins, List<?> range) {
        return Map.of("name", name, "observable", observable, "bins", bins, "range", range);
    }

    public static CrossSection sigma(Card card, double precision) {
        return Run.of(card.with(Key.PRECISION, precision)).crossSection();
    }

    public static List<Event> events(Card card) {
        try (EventSource source = Run.of(card).events()) {
            return source.stream().toList();
        }
    }

    /** Whether all outgoing particles are on shell and conserve momentum, to a tolerance in GeV. */
    public static boolean isSound(Event event, double sqrtS, double tolerance) {
        double[] sum = {-sqrtS, 0, 0, 0};
        boolean onShell = true;
        for (Particle p : event.particles()) {
            if (p.status() == Particle.Status.FINAL) {
                onShell &= Math.abs(Math.sqrt(p.pt() * p.pt() + p.pz() * p.pz() + p.mass() * p.mass()) - p.energy())
                        < tolerance;
                sum[0] += p.energy();
                sum[1] += p.px();
                sum[2] += p.py();
                sum[3] += p.pz();
            }
        }
        return onShell && Arrays.stream(sum).allMatch(component -> Math.abs(component) < tolerance);
    }
}
