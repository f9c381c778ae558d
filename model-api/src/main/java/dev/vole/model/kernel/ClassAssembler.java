package dev.vole.model.kernel;

import dev.vole.model.InvalidInputException;
import dev.vole.model.expr.Expr;
import dev.vole.model.support.Stages;
import java.lang.invoke.MethodHandles;
import java.util.function.Consumer;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes one hidden class whose {@code run} method calls a row of static methods with the same arguments. */
final class ClassAssembler {
    private static final String PACKAGE = "dev/vole/model/kernel/";
    private static final String CLASS = PACKAGE + "Compiled";
    private static final String SELF = org.objectweb.asm.Type.getInternalName(ClassAssembler.class);

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    private final String descriptor;
    private int parts;

    /** Starts a class that implements an interface whose one method, {@code run}, takes no long or double. */
    ClassAssembler(Class<?> contract) {
        this.descriptor = org.objectweb.asm.Type.getMethodDescriptor(contract.getMethods()[0]);
        String[] interfaces = {org.objectweb.asm.Type.getInternalName(contract)};
        writer.visit(Opcodes.V17, Opcodes.ACC_FINAL, CLASS, null, "java/lang/Object", interfaces);
        MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        end(constructor);
    }

    /** Adds a static method, whose arguments are those of {@code run}. */
    void addPart(Consumer<MethodVisitor> body) {
        MethodVisitor method = writer.visitMethod(Opcodes.ACC_STATIC, "part" + parts++, descriptor, null, null);
        body.accept(method);
        end(method);
    }

    <T> T load(Class<T> contract) {
        MethodVisitor run = writer.visitMethod(Opcodes.ACC_PUBLIC, "run", descriptor, null, null);
        for (int part = 0; part < parts; part++) {
            int slot = 1;
            for (var argument : org.objectweb.asm.Type.getArgumentTypes(descriptor)) {
                run.visitVarInsn(argument.getOpcode(Opcodes.ILOAD), slot++);
            }
            run.visitMethodInsn(Opcodes.INVOKESTATIC, CLASS, "part" + part, descriptor, false);
        }
        end(run);
        try {
            Class<?> compiled = MethodHandles.lookup()
                    .defineHiddenClass(writer.toByteArray(), true)
                    .lookupClass();
            return contract.cast(compiled.getDeclaredConstructor().newInstance());
        } catch (ClassTooLargeException | MethodTooLargeException e) {
            Stages.recovered("A kernel was not compiled", e);
            throw new InvalidInputException(
                    "the formulas that this needs are beyond the limit of what Java can compile;"
                            + " use fewer variables or shorter equations");
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a compiled kernel could not be loaded", e);
        }
    }

    private static void end(MethodVisitor method) {
        method.visitInsn(Opcodes.RETURN);
        method.visitMaxs(0, 0);
        method.visitEnd();
    }

    /** Pushes the array in a local and an index, ready for a load or a store. */
    static void element(MethodVisitor method, int array, int index) {
        method.visitVarInsn(Opcodes.ALOAD, array);
        method.visitLdcInsn(index);
    }

    /** Replaces the operands on the stack by the result of the node's operator. */
    static void operate(MethodVisitor method, Expr node) {
        String signature = "(" + "D".repeat(node.operands().size()) + ")D";
        switch (node.operator()) {
            case ADD -> method.visitInsn(Opcodes.DADD);
            case SUBTRACT -> method.visitInsn(Opcodes.DSUB);
            case MULTIPLY -> method.visitInsn(Opcodes.DMUL);
            case DIVIDE -> method.visitInsn(Opcodes.DDIV);
            case NEGATE -> method.visitInsn(Opcodes.DNEG);
            case SELECT -> method.visitMethodInsn(Opcodes.INVOKESTATIC, SELF, "select", signature, false);
            default ->
                method.visitMethodInsn(
                        Opcodes.INVOKESTATIC, "java/lang/Math", node.operator().functionName(), signature, false);
        }
    }

    /** Called by compiled code. */
    static double select(double test, double yes, double no) {
        return test >= 0 ? yes : test < 0 ? no : test;
    }
}
