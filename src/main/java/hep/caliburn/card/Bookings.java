package hep.caliburn.card;

import hep.caliburn.histogram.Axis;
import hep.caliburn.histogram.Booking;
import hep.caliburn.histogram.Histogram;
import hep.caliburn.process.FinalState;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import hep.caliburn.selection.Quantity;
import hep.caliburn.selection.Units;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Reads the {@code [[histogram]]} tables of a card. */
final class Bookings {
    private static final List<String> KEYS = List.of("name", "title", "observable", "bins", "range", "edges", "split");
    private static final Type EDGE = Type.number(-1e15, 1e15);

    private Bookings() {}

    static Booking read(Object raw, List<FinalState> states, Function<String, Quantity> quantity, boolean splitAll) {
        Section table = new Section("histogram", raw, KEYS);
        String name = table.read("name", Type::words);
        List<Quantity> quantities = table.read(
                "observable",
                value -> Type.items(value, null).stream()
                        .map(text -> quantity.apply(TextFile.plain(Type.words(text))))
                        .toList());
        if (quantities.isEmpty() || quantities.size() > 2) {
            throw new RequestException("a histogram takes one observable or two, not " + quantities.size() + ".");
        }
        if (states.stream().noneMatch(state -> Quantity.match(quantities, state))) {
            throw new RequestException("the histogram " + Words.quote(name)
                    + " matches no particle of any selected final state. Correct or remove it.");
        }
        if (table.has("edges") && (table.has("bins") || table.has("range"))) {
            throw new RequestException("a histogram takes either edges, or bins and a range. Keep one.");
        }
        List<Axis> axes = IntStream.range(0, quantities.size())
                .mapToObj(i -> axis(table, i, quantities))
                .toList();
        String title = table.has("title") ? table.read("title", Type::words) : name;
        return Booking.of(
                name,
                title,
                quantities,
                axes,
                table.has("split") ? (Boolean) table.read("split", Type.bool()::read) : splitAll);
    }

    private static Axis axis(Section table, int index, List<Quantity> quantities) {
        String label = Booking.label(quantities.get(index));
        int count = quantities.size();
        if (table.has("edges")) {
            return table.read("edges", value -> Axis.of(label, numbers(value, index, quantities)));
        }
        long bins = (Long) table.read(
                "bins",
                value -> Type.whole(1, Histogram.MOST_BINS).read(forAxis(Type.items(value, null), index, count)));
        return table.read("range", value -> {
            double[] range = numbers(value, index, quantities);
            if (range.length != 2) {
                throw new RequestException("expected [low, high], or two such lists for two observables.");
            }
            return Axis.of(label, (int) bins, range[0], range[1]);
        });
    }

    private static double[] numbers(Object value, int index, List<Quantity> quantities) {
        List<?> items = Type.items(value, null);
        List<?> own = !items.isEmpty() && items.get(0) instanceof Collection<?>
                ? Type.items(forAxis(items, index, quantities.size()), null)
                : items;
        return own.stream()
                .mapToDouble(
                        item -> item instanceof String text && !Units.bare(text).equals(text)
                                ? quantities.get(index).edge(TextFile.plain(text))
                                : (Double) EDGE.read(item))
                .toArray();
    }

    private static Object forAxis(List<?> items, int index, int count) {
        if (items.size() != 1 && items.size() != count) {
            throw new RequestException("expected one entry for each observable, not " + items.size() + ".");
        }
        return items.get(items.size() == 1 ? 0 : index);
    }
}
