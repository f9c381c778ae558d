package dev.vole.model.kernel;

import static java.util.Objects.requireNonNull;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Compiles a {@link LoopPlan}: one method for each loop. */
final class LoopCompiler {
    private static final int COLUMNS = 0;
    private static final int UNIFORMS = 1;
    private static final int LANES = 2;
    private static final int LANE = 3;

    /** HotSpot inlines no method of more bytes than this. It would otherwise compile each loop again within its caller. */
    private static final int INLINING_LIMIT = 325;

    interface Code {
        void run(double[][] columns, double[] uniforms, int lanes);
    }

    /**
     * Code for any number of lanes. Few lanes run loops of their own, which also keeps HotSpot from learning that the
     * others are short: it would then never vectorise them. Each is assembled when it is first needed.
     */
    static final class Program {
        private final Supplier<Code> wide;
        private final Supplier<Code> narrow;
        private final int columnCount;
        private final IntPredicate inPlace;
        private volatile @Nullable Code wideCode;
        private volatile @Nullable Code narrowCode;

        private Program(Supplier<Code> wide, Supplier<Code> narrow, int columnCount, IntPredicate inPlace) {
            this.inPlace = inPlace;
            this.wide = wide;
            this.narrow = narrow;
            this.columnCount = columnCount;
        }

        int columnCount() {
            return columnCount;
        }

        /** Whether the output and the input at one position may share a column. */
        boolean worksInPlace(int position) {
            return inPlace.test(position);
        }

        /** The code has no state, so threads that race to assemble it lose only time. */
        void run(double[][] columns, double[] uniforms, int lanes) {
            if (lanes < BlockKernel.WIDE) {
                if (narrowCode == null) {
                    narrowCode = narrow.get();
                }
                narrowCode.run(columns, uniforms, lanes);
            } else {
                if (wideCode == null) {
                    wideCode = wide.get();
                }
                wideCode.run(columns, uniforms, lanes);
            }
        }
    }

    private final MethodVisitor method;
    private final Map<Integer, Integer> arrays = new HashMap<>();
    private final Map<Expr, Integer> values = new HashMap<>();
    private int nextLocal = LANE + 1;

    private LoopCompiler(MethodVisitor method) {
        this.method = method;
    }

    /** Code that reads the inputs from the first columns and writes the outputs to the next. */
    static Program compile(List<Expr> outputs, List<Expr> inputs, List<Expr> uniforms) {
        if (!Graph.isExplicit(outputs)) {
            Code code = new LaneByLane(outputs, inputs, uniforms);
            return new Program(() -> code, () -> code, inputs.size() + outputs.size(), i -> true);
        }
        LoopPlan wide = LoopPlan.vectorized(outputs, inputs);
        LoopPlan narrow = LoopPlan.fused(outputs, inputs);
        return new Program(
                () -> assemble(wide, uniforms),
                () -> assemble(narrow, uniforms),
                Math.max(wide.columnCount(), narrow.columnCount()),
                i -> wide.mayOverwrite(i, i) && narrow.mayOverwrite(i, i));
    }

    private static Code assemble(LoopPlan plan, List<Expr> uniforms) {
        ClassAssembler assembler = new ClassAssembler(Code.class);
        for (LoopPlan.Loop loop : plan.loops()) {
            assembler.addPart(method -> new LoopCompiler(method).emit(loop, uniforms));
        }
        return assembler.load(Code.class);
    }

    private void emit(LoopPlan.Loop loop, List<Expr> uniforms) {
        loop.reads().values().forEach(this::fetchColumn);
        loop.writes().keySet().forEach(this::fetchColumn);
        if (loop.isExponential()) {
            method.visitVarInsn(
                    Opcodes.ALOAD,
                    requireNonNull(arrays.get(loop.reads().values().iterator().next())));
            method.visitVarInsn(
                    Opcodes.ALOAD,
                    requireNonNull(arrays.get(loop.writes().keySet().iterator().next())));
            method.visitVarInsn(Opcodes.ILOAD, LANES);
            method.visitMethodInsn(
                    Opcodes.INVOKESTATIC,
                    "dev/vole/model/kernel/ColumnExp",
                    loop.nodes().get(0).is(Operator.EXP) ? "exp" : "expm1",
                    "([D[DI)V",
                    false);
            return;
        }
        Stream.concat(loop.nodes().stream().flatMap(node -> node.operands().stream()), loop.writes().values().stream())
                .distinct()
                .filter(uniforms::contains)
                .forEach(uniform -> {
                    ClassAssembler.element(method, UNIFORMS, uniforms.indexOf(uniform));
                    method.visitInsn(Opcodes.DALOAD);
                    keep(uniform);
                });
        IntStream.range(0, INLINING_LIMIT).forEach(padding -> method.visitInsn(Opcodes.NOP));
        Label test = new Label();
        Label exit = new Label();
        method.visitInsn(Opcodes.ICONST_0);
        method.visitVarInsn(Opcodes.ISTORE, LANE);
        method.visitLabel(test);
        method.visitVarInsn(Opcodes.ILOAD, LANE);
        method.visitVarInsn(Opcodes.ILOAD, LANES);
        method.visitJumpInsn(Opcodes.IF_ICMPGE, exit);
        emitBody(loop);
        method.visitIincInsn(LANE, 1);
        method.visitJumpInsn(Opcodes.GOTO, test);
        method.visitLabel(exit);
    }

    private void emitBody(LoopPlan.Loop loop) {
        loop.reads().forEach((value, column) -> {
            address(column);
            method.visitInsn(Opcodes.DALOAD);
            keep(value);
        });
        for (Expr node : loop.nodes()) {
            node.operands().forEach(this::push);
            ClassAssembler.operate(method, node);
            keep(node);
        }
        loop.writes().forEach((column, value) -> {
            address(column);
            push(value);
            method.visitInsn(Opcodes.DASTORE);
        });
    }

    private void fetchColumn(int column) {
        ClassAssembler.element(method, COLUMNS, column);
        method.visitInsn(Opcodes.AALOAD);
        method.visitVarInsn(Opcodes.ASTORE, nextLocal);
        arrays.put(column, nextLocal++);
    }

    private void address(int column) {
        method.visitVarInsn(Opcodes.ALOAD, requireNonNull(arrays.get(column)));
        method.visitVarInsn(Opcodes.ILOAD, LANE);
    }

    private void keep(Expr value) {
        method.visitVarInsn(Opcodes.DSTORE, nextLocal);
        values.put(value, nextLocal);
        nextLocal += 2;
    }

    private void push(Expr value) {
        if (value.is(Operator.CONSTANT)) {
            method.visitLdcInsn(value.value());
        } else {
            method.visitVarInsn(Opcodes.DLOAD, requireNonNull(values.get(value)));
        }
    }
}
