package hep.caliburn.run;

import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.event.Event;
import hep.caliburn.event.Sample;
import hep.caliburn.parallel.Streams;
import hep.caliburn.parallel.Workers;
import hep.caliburn.request.Monitor;
import hep.caliburn.unweighting.Sequence;
import hep.caliburn.unweighting.Unweighter;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** Measures the cross section at each parameter point over the nominal one, from the weights of events. */
public final class WeightRatios {
    /** The most points that a run spends on this, and the fewest. */
    private static final long MOST_EVENTS = 1 << 20;

    private static final long FEWEST_EVENTS = 1 << 13;

    /** Sums over the nominal weight w, and over the excess d of each other weight. */
    private final double[] d;

    private final double[] dd;
    private final double[] dw;
    private double w;
    private double ww;
    private long events;

    public WeightRatios(int variations) {
        d = new double[variations];
        dd = new double[variations];
        dw = new double[variations];
    }

    /**
     * Makes weighted events until every ratio has the precision of the settings, or they end. The tuning seed fixes
     * them, so all shards agree.
     */
    public static List<Sample.Ratio> measure(
            List<Unweighter> unweighters, Settings settings, Workers workers, Monitor monitor) {
        int variations = settings.variations().size();
        if (variations == 0) {
            return List.of();
        }
        double precision = settings.number(Key.PRECISION);
        double sigma =
                unweighters.stream().mapToDouble(one -> one.estimate().sigma()).sum();
        Streams own = new Streams(settings.tuningSeed()).under("parameter points");
        Iterator<List<Event>> chunks = new Sequence(unweighters, sigma, MOST_EVENTS, true, own)
                .range(0, MOST_EVENTS, workers, Sequence.Chunk::events);
        WeightRatios sums = new WeightRatios(variations);
        while (chunks.hasNext()
                && (sums.events < FEWEST_EVENTS
                        || sums.ratios().stream().anyMatch(ratio -> ratio.error() > precision * ratio.value()))) {
            monitor.progress("parameter points", (double) sums.events / MOST_EVENTS);
            chunks.next().forEach(sums::add);
        }
        monitor.progress("parameter points", 1);
        return sums.ratios();
    }

    public void add(Event event) {
        events++;
        w += event.weight();
        ww += event.weight() * event.weight();
        for (int i = 0; i < d.length; i++) {
            double excess = event.variations().get(i) - event.weight();
            d[i] += excess;
            dd[i] += excess * excess;
            dw[i] += excess * event.weight();
        }
    }

    public List<Sample.Ratio> ratios() {
        return IntStream.range(0, d.length)
                .mapToObj(i -> {
                    double shift = d[i] / w;
                    double variance = dd[i] - 2 * shift * dw[i] + shift * shift * ww;
                    return new Sample.Ratio(Math.max(0, 1 + shift), Math.sqrt(Math.max(0, variance)) / w);
                })
                .toList();
    }
}
