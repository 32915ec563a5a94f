package hep.caliburn.sampling;

import hep.caliburn.lanes.Machine;
import hep.caliburn.lanes.Table;
import hep.caliburn.lanes.TableKernels;
import java.util.List;
import java.util.function.Consumer;

/** What a round of points says about a mixture: where each channel meets large weights, and what each mapping saves. */
final class Lesson implements Consumer<Batch> {
    final Tally tally;

    /** For each mapping in use: its channels' shares of the stress, bin by bin, and the squares of those shares. */
    final List<Table> loads;

    /** For each mapping in use: how much the stress would rise without it. */
    final double[] saving;

    /** The same for the plain sum of the weights, which a few large ones cannot dominate. */
    final double[] plainSaving;

    /** The sum of a power of the weights, which tuning lowers. */
    double stress;

    double plainSum;

    private final Sampler sampler;
    private final double typical;
    private final int power;
    private final Workspace workspace;
    private final double[] powers = new double[Machine.BATCH];
    private final double[] perDensity = new double[Machine.BATCH];
    private final double[] ofMapping = new double[Machine.BATCH];

    Lesson(Sampler sampler, double typical, int power, Workspace workspace) {
        this.power = power;
        this.sampler = sampler;
        this.typical = typical;
        this.workspace = workspace;
        tally = new Tally(typical);
        loads = sampler.mixtures().stream()
                .map(mixture -> mixture.table().blank())
                .toList();
        saving = new double[loads.size()];
        plainSaving = new double[loads.size()];
    }

    @Override
    public void accept(Batch batch) {
        tally.add(batch);
        if (batch.nonFinite > 0) {
            return;
        }
        addStress(batch);
        for (int index = 0; index < saving.length; index++) {
            Table table = sampler.mixtures().get(index).table();
            workspace.tables.spread(table, batch.memory, batch.size, perDensity, loads.get(index));
            if (saving.length == 1) {
                return;
            }
            workspace.tables.addProducts(table, batch.memory, batch.size, workspace.partial);
            TableKernels.collect(workspace.partial, batch.size, ofMapping);
            addSavings(batch, index);
        }
    }

    private void addStress(Batch batch) {
        for (int i = 0; i < batch.size; i++) {
            double weight = Math.abs(batch.weights[i] / typical);
            powers[i] = weight * weight * (power > 2 ? weight : 1) * (power > 3 ? weight : 1);
            stress += powers[i];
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

    void add(Lesson other) {
        tally.add(other.tally);
        stress += other.stress;
        plainSum += other.plainSum;
        for (int index = 0; index < saving.length; index++) {
            saving[index] += other.saving[index];
            plainSaving[index] += other.plainSaving[index];
            loads.get(index).add(other.loads.get(index));
        }
    }
}
