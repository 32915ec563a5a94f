package hep.caliburn.sampling;

import hep.caliburn.lanes.Backend;
import hep.caliburn.lanes.Machine;
import hep.caliburn.lanes.TableKernels;

/** The memory that one thread reuses from batch to batch. */
public final class Workspace {
    final Machine sampling;
    final Rows passed = new Rows();
    final Rows accepted = new Rows();
    final Batch batch = new Batch();
    final int[] lanes = new int[Machine.BATCH];
    final double[] partial = new double[TableKernels.PARTS * Machine.BATCH];
    final TableKernels tables;
    private final Machine analysis;

    public Workspace(Backend backend) {
        tables = backend.tables();
        sampling = new Machine(backend);
        analysis = new Machine(backend);
    }

    /** A machine that a consumer of batches may use without disturbing them. */
    public Machine analysis() {
        return analysis;
    }
}
