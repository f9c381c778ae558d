package dev.vole.model.kernel;

import static java.util.Objects.requireNonNull;

import dev.vole.model.expr.Expr;
import dev.vole.model.expr.Graph;
import dev.vole.model.expr.Operator;
import dev.vole.model.expr.Vectors;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Compiles expressions to straight-line code, in methods small enough for HotSpot to optimise. */
final class ScalarCompiler {
    /** HotSpot compiles no method over 8,000 bytes, and a value read or written takes at most 12. */
    private static final int ACCESSES_PER_METHOD = 640;

    private static final int INPUTS = 0;
    private static final int OUTPUTS = 1;
    private static final int WORK = 2;
    private static final int SOLVERS = 3;

    interface Code {
        void run(double[] inputs, double[] outputs, double[] work, List<VectorSolver> solvers);
    }

    record Program(Code code, int workSize, List<VectorSolver> solvers) {}

    /** Computes a node, or if it has an output index, stores it there. */
    private record Instruction(Expr node, OptionalInt output) {
        List<Expr> reads() {
            return output.isPresent() ? List.of(node) : node.operands();
        }
    }

    private final Map<Expr, Integer> inputs = new HashMap<>();
    /** Where in the work array the vectors lie, and the values that outlive their method. */
    private final Map<Expr, Integer> work = new HashMap<>();

    private final Map<Expr, Integer> locals = new HashMap<>();
    private final List<VectorSolver> solvers = new ArrayList<>();
    private int workSize;

    private ScalarCompiler(List<Expr> symbols) {
        for (int i = 0; i < symbols.size(); i++) {
            inputs.put(symbols.get(i), i);
        }
    }

    static Program compile(List<Expr> outputs, List<Expr> inputs) {
        ScalarCompiler compiler = new ScalarCompiler(inputs);
        List<List<Instruction>> methods = divide(outputs);
        methods.forEach(compiler::reserveWork);
        ClassAssembler assembler = new ClassAssembler(Code.class);
        for (List<Instruction> instructions : methods) {
            compiler.locals.clear();
            assembler.addPart(method -> instructions.forEach(instruction -> compiler.emit(method, instruction)));
        }
        return new Program(assembler.load(Code.class), compiler.workSize, List.copyOf(compiler.solvers));
    }

    private static List<List<Instruction>> divide(List<Expr> outputs) {
        List<Instruction> all = new ArrayList<>();
        for (Expr node : Graph.nodes(outputs)) {
            if (!isLeaf(node)) {
                all.add(new Instruction(node, OptionalInt.empty()));
            }
        }
        for (int i = 0; i < outputs.size(); i++) {
            all.add(new Instruction(outputs.get(i), OptionalInt.of(i)));
        }
        List<List<Instruction>> methods = new ArrayList<>();
        int accesses = ACCESSES_PER_METHOD;
        for (Instruction instruction : all) {
            accesses += instruction.reads().size() + 1;
            if (accesses > ACCESSES_PER_METHOD) {
                methods.add(new ArrayList<>());
                accesses = instruction.reads().size() + 1;
            }
            methods.get(methods.size() - 1).add(instruction);
        }
        return methods;
    }

    private void reserveWork(List<Instruction> method) {
        Set<Expr> computed = new HashSet<>();
        for (Instruction instruction : method) {
            for (Expr read : instruction.reads()) {
                if (!isLeaf(read) && (isVector(read) || !computed.contains(read)) && !work.containsKey(read)) {
                    work.put(read, workSize);
                    workSize += isVector(read) ? Math.max(read.operands().size(), Vectors.length(read)) : 1;
                }
            }
            computed.add(instruction.node());
        }
    }

    private void emit(MethodVisitor method, Instruction instruction) {
        Expr node = instruction.node();
        if (instruction.output().isPresent()) {
            store(method, OUTPUTS, instruction.output().getAsInt(), node);
        } else if (isVector(node)) {
            solve(method, node);
        } else {
            if (node.is(Operator.COMPONENT)) {
                load(method, WORK, offset(node.operand(0)) + node.index());
            } else {
                node.operands().forEach(operand -> push(method, operand));
                ClassAssembler.operate(method, node);
            }
            int local = SOLVERS + 1 + 2 * locals.size();
            method.visitVarInsn(Opcodes.DSTORE, local);
            locals.put(node, local);
            if (work.containsKey(node)) {
                store(method, WORK, offset(node), node);
            }
        }
    }

    private void solve(MethodVisitor method, Expr vector) {
        for (int i = 0; i < vector.operands().size(); i++) {
            store(method, WORK, offset(vector) + i, vector.operand(i));
        }
        String solver = "dev/vole/model/kernel/VectorSolver";
        ClassAssembler.element(method, SOLVERS, solvers.size());
        method.visitMethodInsn(Opcodes.INVOKEINTERFACE, "java/util/List", "get", "(I)Ljava/lang/Object;", true);
        method.visitTypeInsn(Opcodes.CHECKCAST, solver);
        ClassAssembler.element(method, WORK, offset(vector));
        method.visitMethodInsn(Opcodes.INVOKEINTERFACE, solver, "solve", "([DI)V", true);
        solvers.add(VectorSolver.of(vector));
    }

    private void push(MethodVisitor method, Expr node) {
        Integer local = locals.get(node);
        if (local != null) {
            method.visitVarInsn(Opcodes.DLOAD, local);
        } else if (node.is(Operator.CONSTANT)) {
            method.visitLdcInsn(node.value());
        } else if (node.is(Operator.SYMBOL)) {
            Integer index = inputs.get(node);
            if (index == null) {
                throw new IllegalArgumentException(node + " is not among the inputs " + inputs.keySet());
            }
            load(method, INPUTS, index);
        } else {
            load(method, WORK, offset(node));
        }
    }

    private static void load(MethodVisitor method, int array, int index) {
        ClassAssembler.element(method, array, index);
        method.visitInsn(Opcodes.DALOAD);
    }

    private void store(MethodVisitor method, int array, int index, Expr node) {
        ClassAssembler.element(method, array, index);
        push(method, node);
        method.visitInsn(Opcodes.DASTORE);
    }

    private int offset(Expr node) {
        return requireNonNull(work.get(node));
    }

    private static boolean isLeaf(Expr node) {
        return node.is(Operator.CONSTANT) || node.is(Operator.SYMBOL);
    }

    private static boolean isVector(Expr node) {
        return node.is(Operator.ROOT) || node.is(Operator.CALL) || node.is(Operator.LINEAR_SOLVE);
    }
}
