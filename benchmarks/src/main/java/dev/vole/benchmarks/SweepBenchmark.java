package dev.vole.benchmarks;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.lyapunov.Averaging;
import dev.vole.analysis.lyapunov.Exponents;
import dev.vole.analysis.sweep.OrbitDiagram;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.schemes.Schemes;
import dev.vole.services.input.Examples;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time of one step of one orbit in a sweep, on one thread and with no option for Java. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(SweepBenchmark.POINTS * SweepBenchmark.STEPS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class SweepBenchmark {
    static final int POINTS = 1024;
    static final int STEPS = 20_000;

    /** The maps that are timed. */
    public enum Workload {
        RATIONAL("prey-refuge", "euler", "dt", 2.98, 3.04),
        EXPONENTIAL("ricker-predator", "", "r", 3.8, 4.2),
        RK4("habitat-complexity", "rk4", "c", 0, 0.1);

        private final String example;
        private final String scheme;
        private final String parameter;
        private final double from;
        private final double to;

        Workload(String example, String scheme, String parameter, double from, double to) {
            this.example = example;
            this.scheme = scheme;
            this.parameter = parameter;
            this.from = from;
            this.to = to;
        }

        DynamicalSystem system() {
            DynamicalSystem written = Examples.model(example).system();
            return written instanceof Flow flow ? Schemes.named(scheme).discretize(flow, 0.05) : written;
        }

        ParameterRange range() {
            return new ParameterRange(parameter, from, to);
        }
    }

    @Param
    public Workload workload = Workload.RATIONAL;

    @Benchmark
    public OrbitDiagram diagram() {
        return OrbitDiagram.of(
                workload.system(), workload.range(), new OrbitDiagram.Sampling(POINTS, STEPS, 1), Execution.serial());
    }

    @Benchmark
    public List<Exponents> spectrum() {
        return Exponents.along(
                workload.system(), workload.range(), POINTS, new Averaging(0, STEPS), Execution.serial());
    }
}
