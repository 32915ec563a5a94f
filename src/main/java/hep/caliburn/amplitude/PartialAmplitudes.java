package hep.caliburn.amplitude;

import hep.caliburn.corrections.DecayFactors;
import hep.caliburn.lanes.Complex;
import hep.caliburn.lanes.Real;
import hep.caliburn.process.ColourMatrix;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.Flow;
import hep.caliburn.process.Subprocess;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Amplitudes by {@link Helicities} and by flow. */
final class PartialAmplitudes {
    private final SortedMap<Integer, Map<Flow, Complex>> sums = new TreeMap<>();
    private final List<Flow> colours;
    private final ColourMatrix matrix;

    /**
     * The sum of some diagrams.
     *
     * @param byLeptons whether to keep apart the flows that differ only in their leptons
     */
    PartialAmplitudes(
            Subprocess process, Currents currents, DecayFactors decays, List<Diagram> diagrams, boolean byLeptons) {
        Map<Map<Flow, Double>, List<Diagram>> groups = new LinkedHashMap<>();
        for (Diagram diagram : diagrams) {
            double factor = decays.factor(process.state(), diagram);
            Map<Flow, Double> flows = new TreeMap<>();
            process.flows(diagram)
                    .forEach((flow, colour) -> flows.put(byLeptons ? flow : flow.withoutLeptons(), factor * colour));
            groups.computeIfAbsent(flows, unused -> new ArrayList<>()).add(diagram);
        }
        groups.forEach((flows, group) -> currents.amplitudes(group).forEach((helicities, amplitude) -> {
            Map<Flow, Complex> sum = sums.computeIfAbsent(helicities, unused -> new TreeMap<>());
            flows.forEach((flow, factor) -> sum.merge(flow, amplitude.times(factor), Complex::plus));
        }));
        colours = groups.keySet().stream()
                .flatMap(flows -> flows.keySet().stream())
                .map(Flow::withoutLeptons)
                .distinct()
                .sorted()
                .toList();
        matrix = new ColourMatrix(process.state(), colours);
    }

    Set<Integer> helicities() {
        return sums.keySet();
    }

    Complex get(int helicities, Flow flow) {
        return sums.getOrDefault(helicities, Map.of()).getOrDefault(flow, Complex.ZERO);
    }

    /** The square summed over colours, with the interference of all flows. */
    Real colourSum(int helicities) {
        List<Complex> amplitudes = new ArrayList<>(Collections.nCopies(colours.size(), Complex.ZERO));
        sums.getOrDefault(helicities, Map.of()).forEach((flow, amplitude) -> {
            int index = colours.indexOf(flow.withoutLeptons());
            amplitudes.set(index, amplitudes.get(index).plus(amplitude));
        });
        return matrix.square(amplitudes);
    }
}
