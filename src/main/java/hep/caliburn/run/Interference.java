package hep.caliburn.run;

import hep.caliburn.amplitude.MassTerms;
import hep.caliburn.amplitude.MatrixElement;
import hep.caliburn.event.CrossSection;
import hep.caliburn.integration.Integrand;
import hep.caliburn.integration.Sampler;
import hep.caliburn.kinematics.Kinematics;
import hep.caliburn.lanes.Graph;
import hep.caliburn.lanes.Machine;
import hep.caliburn.lanes.Program;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Species;
import hep.caliburn.parallel.PointBuffer;
import hep.caliburn.parallel.Streams;
import hep.caliburn.parallel.Workers;
import hep.caliburn.parallel.Workspace;
import hep.caliburn.process.Catalogue;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.Subprocess;
import hep.caliburn.unweighting.Unweighter;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Measures the interference of the graphs that have a Higgs boson with those that have none, point by point. */
public final class Interference {
    private static final int BLOCK = 8192;
    private static final int BLOCKS = 16;

    private Interference() {}

    /** For a state that has both kinds, in pb. */
    public static CrossSection.State of(Unweighter unweighter, Streams streams, Workers workers) {
        Program share = share(
                unweighter.sampler().mirror().isPresent() ? unweighter.sampler().integrand() : unweighter.integrand());
        double[] sums = new double[2];
        workers.inOrder(
                        BLOCKS,
                        (index, workspace) -> block(unweighter.sampler(), share, streams.under(index), workspace))
                .forEachRemaining(block -> {
                    sums[0] += block[0];
                    sums[1] += block[1];
                });
        double points = (double) BLOCKS * BLOCK;
        FinalState state = unweighter.integrand().state();
        return new CrossSection.State(
                Catalogue.number(state),
                state.toString(),
                sums[0] / points,
                Math.sqrt(Math.max(0, sums[1] - sums[0] * sums[0] / points)) / points);
    }

    /** The sum of the terms of some points, and that of their squares. */
    private static double[] block(Sampler sampler, Program share, Streams streams, Workspace workspace) {
        int[] lanes = IntStream.range(0, Machine.BATCH).toArray();
        double[] sums = new double[2];
        PointBuffer buffer = workspace.accepted.get(0);
        double[] memory = workspace.analysis().memoryFor(share);
        sampler.sample(streams.open(), BLOCK, workspace, batch -> {
            buffer.clear(sampler.recordColumns());
            batch.keep(lanes, batch.size(), buffer);
            workspace.analysis().run(share, buffer.moveTo(memory));
            for (int i = 0; i < batch.size(); i++) {
                double term = batch.weight(i) == 0 ? 0 : batch.weight(i) * memory[share.output(0) + i];
                sums[0] += term;
                sums[1] += term * term;
            }
        });
        return sums;
    }

    /** Its share of the whole square. Either kind of graphs is gauge invariant on its own. */
    private static Program share(Integrand integrand) {
        Graph graph = new Graph();
        Kinematics kinematics = new Kinematics(integrand.acceptance().read(graph::input));
        // A kept point has one column more, for its pairing.
        graph.input();
        Function<Predicate<Diagram>, Real> square = kind -> new MatrixElement(
                        new Subprocess(
                                integrand.state(),
                                integrand.acceptance().process().diagrams().stream()
                                        .filter(kind)
                                        .toList()),
                        Objects.requireNonNull(integrand.model()),
                        kinematics,
                        MassTerms.EXACT,
                        Set.of())
                .average();
        Predicate<Diagram> higgs = diagram -> diagram.has(Species.HIGGS);
        return graph.compile(List.of(Real.ONE.minus(
                square.apply(higgs).plus(square.apply(higgs.negate())).over(square.apply(diagram -> true)))));
    }
}
