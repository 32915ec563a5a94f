package hep.caliburn.lanes;

import java.util.Arrays;
import java.util.function.Function;

/** The kernels that run programs: plain loops, or vector instructions where the JVM offers them. */
public final class Backend {
    private final int lanes;
    private final Kernel[] kernels;
    private final TableKernels tables;

    /** What the separately compiled vector code provides. */
    interface Kernels {
        int lanes();

        Kernel of(Operation operation);

        TableKernels tables();
    }

    private Backend(int lanes, Function<Operation, Kernel> kernel, TableKernels tables) {
        this.tables = tables;
        this.lanes = lanes;
        kernels = Arrays.stream(Operation.values()).map(kernel).toArray(Kernel[]::new);
    }

    public static Backend scalar() {
        return new Backend(1, operation -> operation, new TableKernels());
    }

    /** The vector path if the module {@code jdk.incubator.vector} is loaded, otherwise the scalar one. */
    public static Backend fastest() {
        try {
            Class.forName("jdk.incubator.vector.DoubleVector");
        } catch (ClassNotFoundException absent) {
            return scalar();
        }
        try {
            Kernels vector = Class.forName("hep.caliburn.lanes.VectorKernels")
                    .asSubclass(Kernels.class)
                    .getDeclaredConstructor()
                    .newInstance();
            return new Backend(vector.lanes(), vector::of, vector.tables());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the vector kernels are missing from this build", e);
        }
    }

    public int lanes() {
        return lanes;
    }

    public TableKernels tables() {
        return tables;
    }

    @SuppressWarnings("EnumOrdinal") // an array look-up, once per instruction
    Kernel kernel(Operation operation) {
        return kernels[operation.ordinal()];
    }
}
