package org.cutstock.guard;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes what a user's code can see of a type, one line for each fact that it may come to depend on. */
final class Signatures {
    private static final int ACCESS = Modifier.PUBLIC | Modifier.PROTECTED;
    private static final int SHOWN = ACCESS | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

    private Signatures() {}

    static boolean isVisible(Class<?> type) {
        return (type.getModifiers() & ACCESS) != 0
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    /** Each line is the type's name, a colon and a declaration. */
    static List<String> of(Class<?> type) {
        Stream<String> supertypes = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(supertype -> !supertype.equals(Object.class))
                .map(supertype -> "extends " + supertype.getTypeName());
        Stream<String> members = Stream.<Member[]>of(
                        type.getDeclaredFields(),
                        type.getDeclaredConstructors(),
                        type.getDeclaredMethods(),
                        inherited(type))
                .flatMap(Stream::of)
                .filter(member -> (member.getModifiers() & ACCESS) != 0 && !member.isSynthetic())
                .map(member -> member instanceof Field field ? field(field) : call((Executable) member));
        return Stream.concat(Stream.of(declaration(type)), Stream.concat(supertypes, members))
                .map(text -> type.getName() + ": " + text.replaceAll("java\\.lang\\.(?=[A-Z])", ""))
                .toList();
    }

    /** What a user must implement, or can call through no other listed type. */
    private static Method[] inherited(Class<?> type) {
        return Stream.of(type.getMethods())
                .filter(method -> !method.getDeclaringClass().equals(type))
                .filter(method -> Modifier.isAbstract(method.getModifiers()) || !isVisible(method.getDeclaringClass()))
                .toArray(Method[]::new);
    }

    private static String declaration(Class<?> type) {
        String generics = generics(type.getTypeParameters());
        if (type.isEnum()) {
            return "public enum";
        }
        String sealed = type.isSealed() ? "sealed" : "";
        return type.isInterface()
                ? words(Modifier.toString(type.getModifiers() & ACCESS), sealed, "interface", generics)
                : words(Modifier.toString(type.getModifiers() & SHOWN), sealed, "class", generics);
    }

    /** The compiler copies a constant into its user's code, so its value is a part of its signature. */
    private static String field(Field field) {
        boolean constant = Modifier.isStatic(field.getModifiers())
                && (field.getType().isPrimitive() || field.getType() == String.class);
        try {
            return words(
                    modifiers(field),
                    name(field.getAnnotatedType()),
                    field.getName(),
                    constant ? "= " + field.get(null) : "");
        } catch (IllegalAccessException e) {
            throw new LinkageError("Cannot read " + field, e);
        }
    }

    private static String call(Executable call) {
        String parameters = Stream.of(call.getAnnotatedParameterTypes())
                .map(Signatures::name)
                .collect(joining(", "));
        String exceptions = Stream.of(call.getGenericExceptionTypes())
                .map(Type::getTypeName)
                .sorted()
                .collect(joining(", "));
        return words(
                modifiers(call),
                generics(call.getTypeParameters()),
                call instanceof Constructor<?> ? "" : name(call.getAnnotatedReturnType()),
                (call instanceof Constructor<?> ? "new" : call.getName()) + "("
                        + (call.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")",
                exceptions.isEmpty() ? "" : "throws " + exceptions);
    }

    private static String modifiers(Member member) {
        return Modifier.toString(member.getModifiers() & SHOWN);
    }

    /** Unlike its {@code toString}, this is the same in every JDK. */
    private static String name(AnnotatedType type) {
        return (type.isAnnotationPresent(Nullable.class) ? "@Nullable " : "")
                + type.getType().getTypeName();
    }

    private static String generics(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(variable -> variable.getName() + " extends "
                                + Stream.of(variable.getBounds())
                                        .map(Type::getTypeName)
                                        .collect(joining(" & ")))
                        .collect(joining(", ", "<", ">"));
    }

    private static String words(String... words) {
        return Stream.of(words).filter(word -> !word.isEmpty()).collect(joining(" "));
    }
}
