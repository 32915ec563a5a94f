package hep.caliburn.aida;

import hep.aida.IBaseHistogram;
import hep.aida.IHistogram1D;
import hep.aida.IHistogram2D;
import hep.aida.IHistogramFactory;
import hep.aida.ITree;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.event.Event;
import hep.caliburn.event.Sample;
import hep.caliburn.histogram.Axis;
import hep.caliburn.histogram.Booking;
import hep.caliburn.lanes.Backend;
import hep.caliburn.lanes.Machine;
import hep.caliburn.process.Catalogue;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.Subprocess;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import hep.caliburn.unweighting.Crossing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The histograms that a sample's card books, filled event by event. After the last they are in pb per bin. */
public final class LiveHistograms implements Consumer<Event> {
    static final String HEIGHT = "cross section per bin [pb]";

    private final List<Booking> bookings;
    private final double events;
    private final Machine machine = new Machine(Backend.scalar());
    private final Crossing headOn;
    private final Map<Integer, Part> parts = new HashMap<>();
    private final List<IBaseHistogram> all = new ArrayList<>();

    /** A final state, and for each booking the histograms that it fills. */
    private record Part(Observables observables, List<List<IBaseHistogram>> histograms) {}

    /** Books the histograms in a tree, under the paths that they have in an AIDA file. */
    public LiveHistograms(Sample sample, ITree tree, IHistogramFactory factory, Monitor monitor) {
        Settings settings = EventFeed.settings(sample);
        events = (double) sample.events();
        List<Subprocess> processes = settings.subprocesses().stream()
                .filter(process -> sample.crossSection().processes().stream()
                        .anyMatch(made -> made.sigma() > 0 && made.number() == Catalogue.number(process.state())))
                .toList();
        List<Booking> booked = settings.bookings(
                settings.subprocesses().stream().map(Subprocess::state).toList());
        headOn = new Crossing(settings.number(Key.CROSSING_ANGLE)).undone();
        boolean recoiled = settings.nominalBeams().resolved();
        bookings = new ArrayList<>(
                booked.isEmpty()
                        ? Booking.defaults(
                                processes.stream().map(Subprocess::state).toList(),
                                sample.sqrtS(),
                                settings.flag(Key.SPLIT),
                                settings.definitions())
                        : booked);
        for (Booking booking : booked) {
            if (recoiled
                    && booking.axes().stream()
                            .anyMatch(axis ->
                                    axis.label().toLowerCase(Locale.ROOT).contains("q2_hard"))) {
                monitor.warning(
                        "the histogram " + Words.quote(booking.name())
                                + " is left out: an event's particles have recoiled against its photons, and do not tell Q2_hard. The run's .aida file has it.");
                bookings.remove(booking);
            }
        }
        List<IBaseHistogram> sums =
                bookings.stream().map(booking -> book(factory, booking, "", "")).toList();
        for (Subprocess process : processes) {
            FinalState state = process.state();
            List<List<IBaseHistogram>> histograms = new ArrayList<>();
            String folder = "/final states/" + state;
            if (bookings.stream().anyMatch(Booking::split)) {
                tree.mkdirs(folder);
            }
            for (int i = 0; i < bookings.size(); i++) {
                histograms.add(
                        bookings.get(i).split()
                                ? List.of(sums.get(i), book(factory, bookings.get(i), folder, ", " + state))
                                : List.of(sums.get(i)));
            }
            parts.put(
                    Catalogue.number(state),
                    new Part(
                            new Observables(
                                    bookings,
                                    state,
                                    settings.nominalBeams(),
                                    settings.massScheme().written()),
                            histograms));
        }
    }

    @Override
    public void accept(Event event) {
        Part part = parts.get(event.process());
        if (part == null) {
            throw new RequestException("the final state " + event.process() + " is not one of this sample.");
        }
        double weight = event.weight() / events;
        part.observables.measure(headOn.of(event).fermions(), machine, (booking, x, y) -> {
            if (!Double.isFinite(x + y)) {
                throw new RequestException(
                        "the histogram " + Words.quote(bookings.get(booking).name())
                                + " has an observable that is not finite for an event. Correct or remove it.");
            }
            for (IBaseHistogram histogram : part.histograms.get(booking)) {
                if (histogram instanceof IHistogram2D plane) {
                    plane.fill(x, y, weight);
                } else {
                    ((IHistogram1D) histogram).fill(x, weight);
                }
            }
        });
    }

    /** Empties them. */
    public void reset() {
        all.forEach(IBaseHistogram::reset);
    }

    private IBaseHistogram book(IHistogramFactory factory, Booking booking, String folder, String suffix) {
        String path = folder + "/" + booking.name();
        String title = booking.title() + suffix;
        List<Axis> axes = booking.axes();
        Axis x = axes.get(0);
        Axis y = axes.get(axes.size() - 1);
        IBaseHistogram histogram;
        if (x.isUniform() && y.isUniform()) {
            histogram = axes.size() == 1
                    ? factory.createHistogram1D(path, title, x.bins(), x.edge(0), x.edge(x.bins()))
                    : factory.createHistogram2D(
                            path, title, x.bins(), x.edge(0), x.edge(x.bins()), y.bins(), y.edge(0), y.edge(y.bins()));
        } else {
            histogram = axes.size() == 1
                    ? factory.createHistogram1D(path, title, edges(x))
                    : factory.createHistogram2D(path, title, edges(x), edges(y));
        }
        label(histogram, axes);
        all.add(histogram);
        return histogram;
    }

    /** The annotations from which JAIDA's plots take the labels of their axes. */
    static void label(IBaseHistogram histogram, List<Axis> axes) {
        for (int i = 0; i <= axes.size(); i++) {
            String key = "xyz".charAt(i) + "AxisLabel";
            if (!histogram.annotation().hasKey(key)) {
                // Sticky, or a reset would take the label too.
                histogram
                        .annotation()
                        .addItem(key, i < axes.size() ? axes.get(i).label() : HEIGHT, true);
            }
        }
    }

    private static double[] edges(Axis axis) {
        return IntStream.rangeClosed(0, axis.bins()).mapToDouble(axis::edge).toArray();
    }
}
