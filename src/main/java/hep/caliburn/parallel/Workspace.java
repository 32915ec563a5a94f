package hep.caliburn.parallel;

import hep.caliburn.lanes.Backend;
import hep.caliburn.lanes.Machine;
import hep.caliburn.lanes.TableKernels;
import java.util.List;

/** The memory that one thread reuses from batch to batch. */
public final class Workspace {
    public final Machine sampling;

    /** The points that wait for the cuts. */
    public final PointBuffer built = new PointBuffer();

    /** Each of these three for the points without mass terms, and for those with them. */
    public final List<PointBuffer> passed = List.of(new PointBuffer(), new PointBuffer());

    public final List<PointBuffer> promising = List.of(new PointBuffer(), new PointBuffer());
    public final List<PointBuffer> accepted = List.of(new PointBuffer(), new PointBuffer());

    public final int[] lanes = new int[Machine.BATCH];
    public final int[] pickedLanes = new int[Machine.BATCH];
    public final double[] partial = new double[TableKernels.PARTS * Machine.BATCH];
    public final double[] densities = new double[Machine.BATCH];
    public final TableKernels tables;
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
