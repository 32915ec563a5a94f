package hep.caliburn.validation;

import java.lang.management.ManagementFactory;
import java.util.function.DoubleSupplier;

/** The clocks of the benchmarks, in seconds. */
final class Clocks {
    private Clocks() {}

    /** Of the whole process, with the garbage collector and the JIT compiler. */
    static double cpu() {
        return ManagementFactory.getPlatformMXBean(com.sun.management.OperatingSystemMXBean.class)
                        .getProcessCpuTime()
                * 1e-9;
    }

    static double wall() {
        return System.nanoTime() * 1e-9;
    }

    static double of(DoubleSupplier clock, Runnable work) {
        double start = clock.getAsDouble();
        work.run();
        return clock.getAsDouble() - start;
    }
}
