package dev.vole.cli;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a program can rely on in a module, one fact to a line. A later release may add facts, except the {@linkplain
 * #isDuty duties}, which ask something of that program.
 */
final class ExportedMembers {
    private static final String MUST_IMPLEMENT = " must implement ";
    private static final String PERMITS = " permits ";

    private ExportedMembers() {}

    /** Whether a fact is a method that implementers must write, or a case that a switch must cover. */
    static boolean isDuty(String fact) {
        return fact.contains(MUST_IMPLEMENT) || fact.contains(PERMITS);
    }

    /** The type or module that a fact is about. */
    static String subject(String fact) {
        return fact.substring(0, fact.indexOf(' '));
    }

    /** The facts of the module that holds a class. */
    static SortedSet<String> ofModuleWith(Class<?> member)
            throws IOException, URISyntaxException, ClassNotFoundException {
        Path location = Path.of(
                member.getProtectionDomain().getCodeSource().getLocation().toURI());
        ModuleReference module = ModuleFinder.of(location).findAll().iterator().next();
        ModuleDescriptor descriptor = module.descriptor();
        SortedSet<String> facts = new TreeSet<>();
        descriptor.requires().stream()
                .filter(required -> required.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE))
                .forEach(required -> facts.add(descriptor.name() + " requires transitive " + required.name()));
        descriptor.uses().forEach(service -> facts.add(descriptor.name() + " uses " + service));
        try (ModuleReader reader = module.open()) {
            for (String file : reader.list().filter(ExportedMembers::isType).toList()) {
                Class<?> type =
                        Class.forName(file.replace(".class", "").replace('/', '.'), false, member.getClassLoader());
                if (isVisible(type)
                        && descriptor.exports().stream()
                                .anyMatch(export ->
                                        !export.isQualified() && export.source().equals(type.getPackageName()))) {
                    facts.add(descriptor.name() + " exports " + type.getPackageName());
                    facts.addAll(of(type));
                }
            }
        }
        return facts;
    }

    /** The facts of one type. Inherited members count as its own, so they may move up. */
    static SortedSet<String> of(Class<?> type) {
        boolean open = !Modifier.isFinal(type.getModifiers()) && !type.isSealed();
        return Stream.of(
                        Stream.of(" is " + kind(type) + (open ? ", open" : "")),
                        Stream.of(type.getGenericSuperclass())
                                .filter(parent -> parent != null && !parent.equals(Object.class))
                                .map(parent -> " extends " + parent.getTypeName()),
                        Arrays.stream(type.getGenericInterfaces()).map(parent -> " implements " + parent.getTypeName()),
                        Stream.ofNullable(type.getPermittedSubclasses())
                                .flatMap(Arrays::stream)
                                .filter(ExportedMembers::isVisible)
                                .map(child -> PERMITS + child.getName()),
                        constants(type),
                        members(type).map(member -> " has " + signature(member)),
                        members(type)
                                .filter(member -> open && Modifier.isAbstract(member.getModifiers()))
                                .map(member -> MUST_IMPLEMENT + signature(member)))
                .flatMap(facts -> facts.map(fact -> type.getName() + fact))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** With their positions, which programs and files may have stored. */
    private static Stream<String> constants(Class<?> type) {
        Object[] constants = type.isEnum() ? type.getEnumConstants() : new Object[0];
        return IntStream.range(0, constants.length).mapToObj(k -> " constant " + k + " " + constants[k]);
    }

    private static boolean isType(String file) {
        return file.endsWith(".class") && !file.endsWith("-info.class");
    }

    private static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static String kind(Class<?> type) {
        return type.isInterface() ? "an interface" : type.isEnum() ? "an enum" : "a class";
    }

    private static Stream<Member> members(Class<?> type) {
        return Stream.<Member[]>of(
                        type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getMethods(), type.getFields())
                .flatMap(Arrays::stream)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> !member.getDeclaringClass().getName().startsWith("java."))
                .filter(member -> !(member instanceof Field field && field.isEnumConstant()))
                .filter(member -> !(member instanceof Method method && isEveryObjects(method)));
    }

    private static boolean isEveryObjects(Method method) {
        return Arrays.stream(Object.class.getMethods())
                .anyMatch(common -> Objects.equals(common.getName(), method.getName())
                        && Arrays.equals(common.getParameterTypes(), method.getParameterTypes()));
    }

    private static String signature(Member member) {
        String modifiers = Modifier.toString(member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC));
        String prefix = modifiers.isEmpty() ? "" : modifiers + " ";
        if (member instanceof Field field) {
            return prefix + field.getName() + ": " + field.getGenericType().getTypeName();
        }
        Executable executable = (Executable) member;
        String parameters = "(" + names(executable.getGenericParameterTypes()) + (executable.isVarArgs() ? "..." : "")
                + ")"
                + (executable.getExceptionTypes().length == 0
                        ? ""
                        : " throws " + names(executable.getExceptionTypes()));
        return member instanceof Method method
                ? prefix + method.getName() + parameters + ": "
                        + method.getGenericReturnType().getTypeName()
                : prefix + "new" + parameters;
    }

    private static String names(Type[] types) {
        return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }
}
