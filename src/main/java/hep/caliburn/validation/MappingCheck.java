package hep.caliburn.validation;

import hep.caliburn.beam.Beams;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.event.Fermions;
import hep.caliburn.event.Particle;
import hep.caliburn.integration.Accumulator;
import hep.caliburn.integration.Channel;
import hep.caliburn.integration.Integrand;
import hep.caliburn.integration.Sampler;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.MassScheme;
import hep.caliburn.model.Model;
import hep.caliburn.model.Species;
import hep.caliburn.parallel.Streams;
import hep.caliburn.parallel.Workers;
import hep.caliburn.phasespace.Mapping;
import hep.caliburn.phasespace.Mapping.Mass;
import hep.caliburn.phasespace.Mapping.Split;
import hep.caliburn.phasespace.Mappings;
import hep.caliburn.phasespace.Peak;
import hep.caliburn.phasespace.Region;
import hep.caliburn.process.Subprocess;
import hep.caliburn.request.Words;
import hep.caliburn.selection.Acceptance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Measures volumes of phase space through the mappings of a state, with no cut and no radiation. Each mapping must give
 * the whole volume. Each of its peaks, on its own, must give that of a small window at its pole, which the whole hardly
 * feels.
 */
final class MappingCheck {
    private static final int POINTS = 40_000;

    /** With fewer points inside a window, their scatter would not tell the error. */
    private static final int FEWEST_INSIDE = 300;

    /** Of the range of a mass, and of the cosine to a beam. */
    private static final double WINDOW = 0.005;

    private final Acceptance acceptance;
    private final Region region;
    private final Model model;
    private final double sqrtS;
    private final List<Double> masses;
    private final int all;

    /** Some mappings, a part of the phase space, and its true volume. */
    private record Trial(String name, List<Mapping> mappings, Predicate<Fermions> inside, double volume) {}

    MappingCheck(Subprocess process, Settings settings) {
        sqrtS = settings.nominalBeams().sqrtS();
        model = settings.model();
        acceptance = new Acceptance(
                process,
                Beams.plain(sqrtS),
                List.of(),
                new MassScheme(MassScheme.Kind.EXACT, settings.massScheme().dynamic(), false),
                Set.of());
        region = new Region(acceptance, model, settings.number(Key.PHOTON_EXPONENT));
        masses = acceptance.dynamicMasses();
        all = process.state().outgoing();
    }

    List<Mapping> mappings() {
        return Mappings.of(acceptance.process(), region);
    }

    /** The whole volume through each of these mappings. */
    List<Outcome> whole(List<Mapping> mappings, long seed, Workers workers) {
        double volume = Volumes.of(sqrtS, massesOf(all));
        return run(
                mappings.stream()
                        .map(mapping -> new Trial(
                                mapping.toString(),
                                Stream.of(mapping, keeping(mapping, null))
                                        .distinct()
                                        .toList(),
                                point -> true,
                                volume))
                        .toList(),
                seed,
                workers);
    }

    /** The volume at each pole of these mappings. */
    List<Outcome> atPoles(List<Mapping> mappings, long seed, Workers workers) {
        Map<Object, Trial> trials = new LinkedHashMap<>();
        for (Mapping mapping : mappings) {
            mapping.masses().stream()
                    .filter(mass -> !mass.peak().equals(Peak.FLAT))
                    .forEach(mass ->
                            trials.computeIfAbsent(mass, unused -> atPole(early(keeping(mapping, mass), mass), mass)));
            mapping.splits().stream()
                    .filter(split -> split.axis() != Mapping.Axis.FLIGHT
                            && !split.exchange().equals(Peak.FLAT))
                    .forEach(split ->
                            trials.computeIfAbsent(split, unused -> alongBeam(keeping(mapping, split), split)));
        }
        return run(trials.values().stream().filter(trial -> trial.volume > 0).toList(), seed, workers);
    }

    private Trial atPole(Mapping mapping, Mass mass) {
        List<Double> own = massesOf(mass.legs());
        List<Double> others = massesOf(all & ~mass.legs());
        double lowest = own.stream().mapToDouble(one -> one).sum();
        double highest = sqrtS - others.stream().mapToDouble(one -> one).sum();
        Species heavy = mass.peak().heavy();
        double pole = heavy != null ? model.mass(heavy) : mass.peak().equals(Peak.SOFT) ? highest : lowest;
        double reach = heavy != null && model.pole(heavy).width() > 0
                ? model.pole(heavy).width()
                : WINDOW * (highest - lowest);
        int[] numbers = Arrays.stream(Legs.of(mass.legs())).map(leg -> leg + 1).toArray();
        return new Trial(
                "m(" + Legs.name(mass.legs()) + ") near " + Words.rounded(pole, 4) + " in " + mapping,
                List.of(mapping),
                point -> Math.abs(point.mass(numbers) - pole) < reach,
                Volumes.within(sqrtS, own, others, pole - reach, pole + reach));
    }

    /** Phase space is isotropic. */
    private Trial alongBeam(Mapping mapping, Split split) {
        return new Trial(
                Legs.name(split.first()) + " along its beam in " + mapping,
                List.of(mapping),
                point -> {
                    double[] p = new double[3];
                    for (int leg : Legs.of(split.first())) {
                        Particle particle = point.get(leg + 1);
                        p[0] += particle.px();
                        p[1] += particle.py();
                        p[2] += particle.pz();
                    }
                    return split.direction() * p[2] > (1 - WINDOW) * Math.sqrt(p[0] * p[0] + p[1] * p[1] + p[2] * p[2]);
                },
                Volumes.of(sqrtS, massesOf(all)) * WINDOW / 2);
    }

    /** With a mass ahead of those within it, which would seldom leave it the room to be at its pole. */
    private static Mapping early(Mapping mapping, Mass first) {
        return new Mapping(
                mapping.radiation(),
                mapping.masses().stream()
                        .sorted(Comparator.comparingInt(
                                mass -> (first.legs() & ~mass.legs()) == 0 ? -Legs.size(mass.legs()) : 0))
                        .toList(),
                mapping.splits());
    }

    /** The same steps with no peak but that of one mass or split. */
    private static Mapping keeping(Mapping mapping, @Nullable Object step) {
        return new Mapping(
                Mapping.Radiation.NONE,
                mapping.masses().stream()
                        .map(mass -> mass.equals(step) ? mass : new Mass(mass.legs(), Peak.FLAT))
                        .toList(),
                mapping.splits().stream()
                        .map(split -> split.equals(step)
                                ? split
                                : new Split(split.first(), split.second(), split.axis(), Peak.FLAT))
                        .toList());
    }

    private List<Outcome> run(List<Trial> trials, long seed, Workers workers) {
        double unit = Volumes.flux(sqrtS, masses) * acceptance.process().state().symmetryFactor();
        List<Outcome> outcomes = new ArrayList<>();
        workers.inOrder(trials.size(), (index, workspace) -> {
                    Trial trial = trials.get(index.intValue());
                    Integrand integrand = new Integrand(
                            acceptance,
                            region,
                            trial.mappings,
                            null,
                            point -> trial.inside.test(point) ? 1 / (unit * trial.volume) : 0);
                    Accumulator sums = new Sampler(integrand, Channel.untuned(trial.mappings))
                            .sum(new Streams(seed).under(trial.name).open(), POINTS, 1, workspace);
                    // Two particles with no peak have equal weights, whose error is that of rounding.
                    return Optional.of(Outcome.of(
                                    trial.name, new Value(sums.mean(), Math.max(sums.error(), 1e-6)), Value.exact(1)))
                            .filter(unused -> sums.passed() >= FEWEST_INSIDE);
                })
                .forEachRemaining(outcome -> outcome.ifPresent(outcomes::add));
        return outcomes;
    }

    private List<Double> massesOf(int legs) {
        return Arrays.stream(Legs.of(legs)).mapToObj(masses::get).toList();
    }
}
