package hep.caliburn.amplitude;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Spinors;
import hep.caliburn.lanes.Complex;
import hep.caliburn.process.Line;
import java.util.List;
import java.util.stream.IntStream;

/** The current {@code <minus|gamma|plus]} of a fermion line, by its legs of negative and positive outgoing helicity. */
record Current(int minus, int plus, boolean left) {
    static Current of(Line line, boolean left) {
        return left
                ? new Current(line.fermion(), line.antifermion(), true)
                : new Current(line.antifermion(), line.fermion(), false);
    }

    /** The eight choices of chirality on three lines. */
    static List<List<Current>> choices(List<Line> lines) {
        return IntStream.range(0, 1 << lines.size())
                .mapToObj(bits -> IntStream.range(0, lines.size())
                        .mapToObj(i -> of(lines.get(i), (bits >> i & 1) == 0))
                        .toList())
                .toList();
    }

    /** The set of legs with positive helicity. */
    static int helicities(List<Current> currents) {
        return Legs.set(currents.stream().mapToInt(Current::plus).toArray());
    }

    int legs() {
        return Legs.set(minus, plus);
    }

    /** The contraction with another current, by the Fierz identity. */
    Complex dot(Current other, Spinors spinors) {
        return spinors.angle(minus, other.minus)
                .times(spinors.square(other.plus, plus))
                .times(2);
    }

    /** The contraction with the momentum of a set of legs. */
    Complex dot(int legs, Spinors spinors) {
        return spinors.sandwich(minus, legs, plus);
    }
}
