package hep.caliburn.histogram;

import hep.caliburn.event.Fermions;
import hep.caliburn.model.Species;
import hep.caliburn.process.FinalState;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import hep.caliburn.selection.Definitions;
import hep.caliburn.selection.Entry;
import hep.caliburn.selection.Laboratory;
import hep.caliburn.selection.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * A histogram to be filled.
 *
 * @param split whether each final state also gets one of its own
 */
public record Booking(String name, String title, List<Axis> axes, Variables variables, boolean split) {
    /** What is filled in. */
    public sealed interface Variables {}

    /** The entries that a point makes, from its written momenta. */
    public record Compiled(Function<Laboratory, List<Entry>> entries) implements Variables {}

    /** A user's function, for one axis. */
    public record Custom(ToDoubleFunction<Fermions> function) implements Variables {}

    public Booking {
        if (!name.matches("[\\w+~=,()][\\w+~=,(). -]{0,99}")) {
            throw new RequestException(
                    "a histogram's name takes up to 100 letters, digits, spaces and _ + - ~ = , . ( ), not "
                            + Words.quote(name) + ". Put other text in its title.");
        }
    }

    public static Booking of(String name, String title, List<Quantity> quantities, List<Axis> axes, boolean split) {
        return new Booking(name, title, axes, new Compiled(lab -> Quantity.values(quantities, lab)), split);
    }

    /** The label of an axis for a quantity. */
    public static String label(Quantity quantity) {
        return quantity + (quantity.unit().isEmpty() ? "" : " [" + quantity.unit() + "]");
    }

    /** What a run fills when its card books nothing. */
    public static List<Booking> defaults(
            List<FinalState> states, double sqrtS, boolean split, Definitions definitions) {
        List<Booking> bookings = new ArrayList<>();
        boolean two = states.stream().anyMatch(state -> state.particles().size() == 2);
        boolean few = states.stream().anyMatch(state -> state.particles().size() < 4 || state.has(Species::isHeavy));
        double mass = few ? 1.02 * sqrtS : Math.min(sqrtS, sqrtS <= 260 ? 130 : 200);
        Preset[] presets = {
            new Preset("mass_34", "Mass of particles 3 and 4", "m(3, 4)", 0, mass),
            new Preset("mass_56", "Mass of particles 5 and 6", "m(5, 6)", 0, mass),
            two
                    ? new Preset("costheta_3", "Polar angle of particle 3", "costheta(3)", -1, 1)
                    : new Preset("costheta_34", "Polar angle of the pair 3, 4", "costheta(3, 4)", -1, 1),
            new Preset("lepton_energy", "Energy of the charged leptons", "E(lepton)", 0, sqrtS / 2),
            new Preset("lepton_costheta", "Polar angle of the charged leptons", "costheta(lepton)", -1, 1),
            new Preset("jet_energy", "Energy of the quarks and gluons", "E(jet)", 0, sqrtS / 2),
            new Preset("jet_costheta", "Polar angle of the quarks and gluons", "costheta(jet)", -1, 1),
            new Preset("missing_pt", "Missing transverse momentum", "missing_pt", 0, sqrtS / 2)
        };
        for (Preset preset : presets) {
            List<Quantity> quantity = List.of(new Quantity(preset.quantity, UnaryOperator.identity(), definitions));
            boolean missing = preset.name.startsWith("missing");
            if (states.stream()
                    .anyMatch(state -> missing
                            ? state.count(Species::isNeutrino)
                                            % state.particles().size()
                                    > 0
                            : Quantity.match(quantity, state))) {
                bookings.add(of(
                        preset.name,
                        preset.title,
                        quantity,
                        List.of(Axis.of(label(quantity.get(0)), 50, preset.low, preset.high)),
                        split));
            }
        }
        return bookings;
    }

    private record Preset(String name, String title, String quantity, double low, double high) {}
}
