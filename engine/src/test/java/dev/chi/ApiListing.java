package dev.chi;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What a program may rely on in one class, a fact to a line. A compatible change adds lines, and any other change
 * loses one. Inherited members count as the class's own, so they may move to a supertype.
 */
final class ApiListing {
    private ApiListing() {}

    /** Prints the listing of the named classes, of those that are visible. */
    public static void main(String[] names) throws ReflectiveOperationException {
        for (String name : names) {
            Class<?> type = Class.forName(name, false, ApiListing.class.getClassLoader());
            if (isVisible(type)) {
                System.out.println(name);
                facts(type).forEach(fact -> System.out.println("  " + fact));
            }
        }
    }

    static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    static SortedSet<String> facts(Class<?> type) throws IllegalAccessException {
        SortedSet<String> facts = new TreeSet<>();
        facts.add("is " + (type.isInterface() ? "an interface" : type.isEnum() ? "an enum" : "a class"));
        supertypes(type).forEach(supertype -> facts.add("extends " + supertype.getTypeName()));
        List<Constructor<?>> constructors = Arrays.stream(type.getDeclaredConstructors())
                .filter(ApiListing::isVisible)
                .toList();
        constructors.forEach(constructor -> facts.add("new" + parameters(constructor)));
        List<Method> methods = Stream.concat(Arrays.stream(type.getMethods()), Arrays.stream(type.getDeclaredMethods()))
                .filter(method -> isVisible(method) && isChis(method) && !overridesObject(method))
                .distinct()
                .toList();
        methods.forEach(method -> facts.add(describe(method, method.getGenericReturnType()) + parameters(method)));
        for (Field field : type.getFields()) {
            facts.add(describe(field, field.getGenericType()) + value(field));
        }
        if (type.isSealed() && !type.isEnum()) {
            facts.add("permits "
                    + names(Arrays.stream(type.getPermittedSubclasses()).sorted(comparing(Class::getName))));
        } else if (!Modifier.isFinal(type.getModifiers()) && (type.isInterface() || !constructors.isEmpty())) {
            // One line for all, since a new abstract method breaks every implementation.
            facts.add("can be extended by implementing ["
                    + methods.stream()
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(method -> method.getName() + parameters(method))
                            .sorted()
                            .collect(joining("; "))
                    + "]");
        }
        return facts;
    }

    private static Stream<Type> supertypes(Class<?> type) {
        Stream<Class<?>> direct =
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()));
        return direct.filter(supertype -> !List.of(Object.class, Enum.class).contains(supertype))
                .flatMap(supertype -> Stream.concat(
                        isVisible(supertype) ? Stream.of(supertype) : Stream.of(), supertypes(supertype)));
    }

    private static boolean isVisible(Member member) {
        return !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    }

    private static boolean isChis(Member member) {
        return member.getDeclaringClass().getName().startsWith("dev.chi.");
    }

    private static boolean overridesObject(Method method) {
        return List.of("equals(java.lang.Object)", "hashCode()", "toString()")
                .contains(method.getName() + parameters(method));
    }

    private static String describe(Member member, Type type) {
        return Modifier.toString(member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC)) + " "
                + type.getTypeName() + " " + member.getName();
    }

    /** The compiler copies a constant into its callers. */
    private static String value(Field field) throws IllegalAccessException {
        boolean constant = field.getType().isPrimitive() || field.getType() == String.class;
        return constant && Modifier.isStatic(field.getModifiers()) ? " = " + field.get(null) : "";
    }

    private static String parameters(Executable code) {
        Type[] thrown = code.getGenericExceptionTypes();
        return "(" + names(Arrays.stream(code.getGenericParameterTypes())) + (code.isVarArgs() ? "..." : "") + ")"
                + (thrown.length == 0 ? "" : " throws " + names(Arrays.stream(thrown)));
    }

    private static String names(Stream<? extends Type> types) {
        return types.map(Type::getTypeName).collect(joining(", "));
    }
}
