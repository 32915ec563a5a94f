package hep.caliburn.parallel;

import hep.caliburn.lanes.Backend;
import hep.caliburn.lanes.Machine;
import hep.caliburn.lanes.TableKernels;

/** The memory that one thread reuses from batch to batch. */
public final class Workspace {
    public final Machine sampling;
public final Machine correction;
    public final PointBuffer passed = new PointBuffer();
    public final PointBuffer accepted = new PointBuffer();

    public final int[] lanes = new int[Machine.BATCH];
    public final double[] partial = new double[TableKernels.PARTS * Machine.BATCH];
    public final TableKernels tables;
    private final Machine analysis;

    public Workspace(Backend backend) {
        tables = backend.tables();
        sampling = new Machine(backend);
correction = new Machine(backend);
        analysis = new Machine(backend);
    }

    /** A machine that a consumer of batches may use without disturbing them. */
    public Machine analysis() {
        return analysis;
    }
}
