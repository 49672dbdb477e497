package dev.chi.internal.compare;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.OptionalDouble;

/** Measures how many cores other programs keep busy while some work runs. */
public final class OtherLoad {
    /** Systems count processor time in ticks of up to 16 ms. */
    private static final long LEAST_NANOS = 200_000_000;

    private double coreNanos;
    private long nanos;

    public void during(Runnable work) {
        share();
        long started = System.nanoTime();
        work.run();
        long elapsed = System.nanoTime() - started;
        double share = share();
        if (!Double.isNaN(share)) {
            coreNanos += share * Runtime.getRuntime().availableProcessors() * (double) elapsed;
            nanos += elapsed;
        }
    }

    /** The mean so far; empty if the system does not tell, or the work was too short. */
    public OptionalDouble cores() {
        return nanos < LEAST_NANOS
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.max(0, coreNanos / (double) nanos));
    }

    /** The others' part of all cores since the last call, or NaN. */
    private static double share() {
        if (ModuleLayer.boot().findModule("jdk.management").isPresent()
                && ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system) {
            double all = system.getCpuLoad();
            double own = system.getProcessCpuLoad();
            return all < 0 || own < 0 ? Double.NaN : all - own;
        }
        return Double.NaN;
    }
}
