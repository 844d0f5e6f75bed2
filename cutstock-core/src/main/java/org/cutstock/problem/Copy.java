package org.cutstock.problem;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Copies what a builder is given, and names the argument where that holds a null. */
final class Copy {
    private Copy() {}

    static <T> List<T> of(Collection<? extends T> values, String name) {
        List<T> copy = new ArrayList<>(requireNonNull(values, name));
        copy.forEach(value -> requireNonNull(value, () -> name + " holds a null. Leave it out."));
        return copy;
    }

    static Map<String, String> ofLabels(Map<String, String> labels) {
        Map<String, String> copy = new LinkedHashMap<>(requireNonNull(labels, "labels"));
        copy.forEach((name, text) -> {
            requireNonNull(name, "A label's name is null. Name it.");
            requireNonNull(text, () -> "Label '" + name + "' is null. Leave it out.");
        });
        return copy;
    }
}
