package hep.caliburn.integration;

import hep.caliburn.lanes.Machine;
import hep.caliburn.lanes.Table;
import hep.caliburn.lanes.TableKernels;
import hep.caliburn.parallel.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** What a round of points says about a mixture: where each channel meets large weights, and what each mapping saves. */
final class GridStatistics implements Consumer<Batch> {
    /** Beyond this many times the mean weight, a point counts only by its square, or one alone would steer a round. */
    private static final double KNEE = 6;

    final Accumulator accumulator;

    final int power;

    /** For each mapping in use: its channels' shares of the moment, bin by bin, and the squares of those shares. */
    final List<Table> importance;

    /** For each mapping in use: how much the moment would rise without it. */
    final double[] saving;

    /** The same for the plain sum of the weights, which a few large ones cannot dominate. */
    final double[] plainSaving;

    /** The sum of a power of the weights: the moment that tuning lowers. */
    double moment;

    double plainSum;

    /** Those of each block that went into these statistics. */
    final List<Heaviest> heaviest = new ArrayList<>(List.of(new Heaviest(Heaviest.OF_BLOCK)));

    private final Sampler sampler;
    /** The mean of the weights that pass. */
    private final double typical;

    private final Workspace workspace;
    private final double[] powers = new double[Machine.BATCH];
    private final double[] perDensity = new double[Machine.BATCH];
    private final double[] ofMapping = new double[Machine.BATCH];

    GridStatistics(Integral integral, int power, Workspace workspace) {
        this.power = power;
        sampler = integral.sampler;
        typical = integral.passingWeight();
        this.workspace = workspace;
        accumulator = new Accumulator(integral.typical);
        importance = sampler.mixtures().stream()
                .map(mixture -> mixture.table().blank())
                .toList();
        saving = new double[importance.size()];
        plainSaving = new double[importance.size()];
    }

    @Override
    public void accept(Batch batch) {
        accumulator.add(batch);
        if (batch.nonFinite > 0) {
            return;
        }
        addMoment(batch);
        heaviest.get(0).add(batch);
        for (int index = 0; index < saving.length; index++) {
            Table table = sampler.mixtures().get(index).table();
            workspace.tables.spread(
                    table, batch.memory, batch.size, perDensity, importance.get(index), workspace.partial);
            TableKernels.collect(workspace.partial, batch.size, ofMapping);
            if (saving.length > 1) {
                addSavings(batch, index);
            }
        }
    }

    private void addMoment(Batch batch) {
        for (int i = 0; i < batch.size; i++) {
            double weight = Math.abs(batch.weights[i] / typical);
            powers[i] = weight * weight;
            for (int more = 2; more < power; more++) {
                powers[i] *= power == 3 || weight < KNEE ? weight : KNEE;
            }
            moment += powers[i];
            plainSum += Math.abs(batch.weights[i]);
            perDensity[i] = powers[i] / batch.density[i];
        }
    }

    private void addSavings(Batch batch, int index) {
        double sum = 0;
        double plain = 0;
        for (int i = 0; i < batch.size; i++) {
            double rise = batch.density[i] / (1.000001 * batch.density[i] - ofMapping[i]);
            sum += powers[i] * (rise * rise - 1);
            plain += Math.abs(batch.weights[i]) * (rise * rise - 1);
        }
        saving[index] += sum;
        plainSaving[index] += plain;
    }

    void add(GridStatistics other) {
        accumulator.add(other.accumulator);
        moment += other.moment;
        heaviest.addAll(other.heaviest);
        plainSum += other.plainSum;
        for (int index = 0; index < saving.length; index++) {
            saving[index] += other.saving[index];
            plainSaving[index] += other.plainSaving[index];
            importance.get(index).add(other.importance.get(index));
        }
    }
}
