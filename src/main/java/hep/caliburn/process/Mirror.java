package hep.caliburn.process;

import hep.caliburn.beam.Beam;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Momentum;
import hep.caliburn.kinematics.Point;
import hep.caliburn.model.Species;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Charge conjugation with a reflection along the beams. The matrix elements are invariant under it, so the points of a
 * state serve its conjugate too.
 *
 * @param sources for each leg of the image, the leg that it is the image of
 */
public record Mirror(List<Integer> sources) {
    /** The mirror that turns one state into another, if there is one. */
    public static Optional<Mirror> between(FinalState source, FinalState image) {
        List<Integer> sources = new ArrayList<>(List.of(Legs.SECOND_BEAM, Legs.FIRST_BEAM));
        for (Species particle : image.particles()) {
            Arrays.stream(Legs.of(source.legs(particle.anti()::equals)))
                    .filter(leg -> !sources.contains(leg))
                    .findFirst()
                    .ifPresent(sources::add);
        }
        return sources.size() == source.legCount()
                        && sources.size() == image.legCount()
                        && source.beams().equals(image.beams())
                        && source.beams()
                                .get(Legs.FIRST_BEAM)
                                .anti()
                                .equals(source.beams().get(Legs.SECOND_BEAM))
                ? Optional.of(new Mirror(List.copyOf(sources)))
                : Optional.empty();
    }

    /** The legs that some legs of the image are the images of. Bits beyond the legs stay. */
    public int sourceOf(int legs) {
        int found = legs >> sources.size() << sources.size();
        for (int leg = 0; leg < sources.size(); leg++) {
            found |= Legs.contains(legs, leg) ? Legs.set(sources.get(leg)) : 0;
        }
        return found;
    }

    /** Puts values of the source's outgoing particles in the order of the image's. */
    public <T> List<T> ordered(List<T> outgoing) {
        return sources.stream()
                .skip(Legs.FIRST_OUTGOING)
                .map(leg -> outgoing.get(leg - Legs.FIRST_OUTGOING))
                .toList();
    }

    public List<Momentum> of(List<Momentum> outgoing) {
        return ordered(outgoing).stream().map(Momentum::mirrored).toList();
    }

    /** For beams of opposite helicities, or of none. */
    public Point of(Point point) {
        return new Point(
                conjugate(point.second()),
                conjugate(point.first()),
                of(point.outgoing()),
                sources.stream().map(point.masses()::get).toList());
    }

    /** Whether the diagrams that were selected for two states are images of one another. */
    public boolean relates(Subprocess source, Subprocess image) {
        return lines(source, legs -> legs, species -> species).equals(lines(image, this::sourceOf, Species::anti));
    }

    /** How often each set of lines occurs. A line is known by its side without the second beam. */
    private static Map<Object, Long> lines(Subprocess process, IntUnaryOperator legs, UnaryOperator<Species> species) {
        return process.diagrams().stream()
                .collect(Collectors.groupingBy(
                        diagram -> List.of(
                                legs.applyAsInt(diagram.narrowLegs()),
                                diagram.propagators().stream()
                                        .map(line -> Legs.contains(legs.applyAsInt(line.legs()), Legs.SECOND_BEAM)
                                                ? List.of(
                                                        legs.applyAsInt(line.others()),
                                                        species.apply(line.species())
                                                                .anti())
                                                : List.of(legs.applyAsInt(line.legs()), species.apply(line.species())))
                                        .collect(Collectors.toSet())),
                        Collectors.counting()));
    }

    private static Beam conjugate(Beam beam) {
        return new Beam(
                beam.energy(),
                beam.loss(),
                beam.polarization().negate(),
                beam.tail(),
                beam.tilt(),
                beam.isEquivalent());
    }
}
