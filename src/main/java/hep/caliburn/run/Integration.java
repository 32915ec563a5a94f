package hep.caliburn.run;

import hep.caliburn.event.CrossSection;
import hep.caliburn.integration.Estimate;
import hep.caliburn.integration.Integrand;
import hep.caliburn.integration.Sampler;
import hep.caliburn.integration.Tuned;
import hep.caliburn.io.grid.GridFile;
import hep.caliburn.model.Model;
import hep.caliburn.model.Tabulated;
import hep.caliburn.parallel.Workers;
import hep.caliburn.phasespace.Mapping;
import hep.caliburn.process.Catalogue;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.Mirror;
import hep.caliburn.process.ProcessPattern;
import hep.caliburn.unweighting.Unweighter;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The integrands of a run with their tunings and integrals.
 *
 * @param groups for each integrand, the index of its tuning
 * @param mirrored the integrands that take the mirror images of their charge conjugates' points
 */
public record Integration(
        List<Integrand> integrands, List<Integer> groups, Set<Integer> mirrored, List<Tuned> tunings) {
    /** The tuning that a grid holds for these integrands. */
    public static Integration restore(List<Integrand> integrands, GridFile grid, Workers workers) {
        if (!grid.pairTable().isEmpty()) {
            pairTable(integrands)
                    .ifPresent(table -> table.restore(grid.pairTable().stream()
                            .mapToDouble(value -> value)
                            .toArray()));
        }
        List<Integer> groups = integrands.stream()
                .map(integrand -> Objects.requireNonNull(
                        grid.states().get(integrand.state().toString())))
                .toList();
        Set<Integer> mirrored = IntStream.range(0, integrands.size())
                .filter(i -> grid.mirrored().contains(integrands.get(i).state().toString()))
                .boxed()
                .collect(Collectors.toSet());
        IntFunction<Integrand> leaders = group -> integrands.get(IntStream.range(0, groups.size())
                .filter(i -> groups.get(i) == group && !mirrored.contains(i))
                .findFirst()
                .orElseThrow());
        Map<Integer, List<Integer>> families = IntStream.range(0, grid.tunings().size())
                .boxed()
                .collect(Collectors.groupingBy(grid::firstWithChannelsOf));
        Map<Integer, Tuned> tunings = new TreeMap<>();
        workers.map(List.copyOf(families.values()), family -> restore(family, grid, leaders))
                .forEach(tunings::putAll);
        return new Integration(integrands, groups, mirrored, List.copyOf(tunings.values()));
    }

    /** The tunings with these indices, which all have the same channels. */
    private static Map<Integer, Tuned> restore(List<Integer> family, GridFile grid, IntFunction<Integrand> integrands) {
        Map<Integer, Tuned> tunings = new HashMap<>();
        Sampler sampler = null;
        for (int group : family) {
            GridFile.Tuning tuning = grid.tunings().get(group);
            Integrand integrand = integrands
                    .apply(group)
                    .with(tuning.mappings().stream().map(Mapping::named).toList());
            sampler = sampler == null ? new Sampler(integrand, tuning.channels()) : new Sampler(integrand, sampler);
            tunings.put(group, new Tuned(sampler, tuning.estimate()));
        }
        return tunings;
    }

    public GridFile toGrid(String card) {
        Map<String, Integer> states = new LinkedHashMap<>();
        for (int i = 0; i < integrands.size(); i++) {
            states.put(integrands.get(i).state().toString(), groups.get(i));
        }
        GridFile grid = new GridFile(
                card,
                states,
                mirrored.stream().map(i -> integrands.get(i).state().toString()).collect(Collectors.toSet()),
                tunings.stream()
                        .map(tuned -> new GridFile.Tuning(
                                tuned.estimate(),
                                tuned.sampler().integrand().mappings().stream()
                                        .map(Mapping::toString)
                                        .toList(),
                                tuned.sampler().channels()))
                        .toList());
        return pairTable(integrands)
                .map(table -> grid.withPairTable(table.values()))
                .orElse(grid);
    }

    private static Optional<Tabulated> pairTable(List<Integrand> integrands) {
        return Optional.ofNullable(integrands.get(0).model())
                .flatMap(model -> model.corrections().pairs());
    }

    public CrossSection crossSection() {
        return crossSection(
                integrands.stream().map(Integrand::state).toList(),
                groups,
                tunings.stream().map(Tuned::estimate).toList());
    }

    /** The cross section that a grid holds. */
    public static CrossSection crossSection(GridFile grid) {
        return crossSection(
                grid.states().keySet().stream()
                        .map(ProcessPattern::particles)
                        .map(FinalState::new)
                        .toList(),
                List.copyOf(grid.states().values()),
                grid.tunings().stream().map(GridFile.Tuning::estimate).toList());
    }

    private static CrossSection crossSection(List<FinalState> states, List<Integer> groups, List<Estimate> estimates) {
        double variance = 0;
        double sigma = 0;
        for (int group = 0; group < estimates.size(); group++) {
            Estimate estimate = estimates.get(group);
            int members = Collections.frequency(groups, group);
            sigma += members * estimate.sigma();
            variance += members * members * estimate.error() * estimate.error();
        }
        List<CrossSection.State> processes = IntStream.range(0, states.size())
                .mapToObj(i -> new CrossSection.State(
                        Catalogue.number(states.get(i)),
                        states.get(i).toString(),
                        estimates.get(groups.get(i)).sigma(),
                        estimates.get(groups.get(i)).error()))
                .toList();
        return new CrossSection(
                sigma,
                Math.sqrt(variance),
                estimates.stream()
                        .filter(Estimate::isFound)
                        .mapToLong(Estimate::points)
                        .sum(),
                processes);
    }

    /** The states that have a cross section, in the order of the catalogue, whatever the order of the card. */
    public List<Unweighter> unweighters(List<Model> variations) {
        return IntStream.range(0, integrands.size())
                .filter(i -> estimate(i).sigma() > 0)
                .mapToObj(i -> new Unweighter(integrands.get(i), tuned(i), variations))
                .sorted(Comparator.comparingInt(
                        unweighter -> Catalogue.number(unweighter.integrand().state())))
                .toList();
    }

    private Tuned tuned(int index) {
        Tuned tuned = tunings.get(groups.get(index));
        if (!mirrored.contains(index)) {
            return tuned;
        }
        Mirror mirror = IntStream.range(0, groups.size())
                .filter(i -> groups.get(i).equals(groups.get(index)) && !mirrored.contains(i))
                .mapToObj(i -> Mirror.between(
                        integrands.get(i).state(), integrands.get(index).state()))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
        return new Tuned(tuned.sampler().seenIn(mirror), tuned.estimate());
    }

    public long nonFinite() {
        return tunings.stream().mapToLong(tuned -> tuned.estimate().nonFinite()).sum();
    }

    public Estimate estimate(int integrand) {
        return tunings.get(groups.get(integrand)).estimate();
    }
}
