package org.cutstock.io.orders;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.input.Faults;

/** Collects the faults and warnings of one list. Like things make one warning, with the first few by name. */
final class Findings {

    private record Topic(Finding.Kind kind, String opening) {}

    private final List<Finding> faults = new ArrayList<>();
    private final List<Finding> warnings = new ArrayList<>();
    private final Map<Topic, List<String>> first = new LinkedHashMap<>();
    private final Map<Topic, Integer> counts = new LinkedHashMap<>();
    private Faults counted = new Faults();

    void add(Finding finding) {
        if (!finding.isFault()) {
            warnings.add(finding);
            return;
        }
        if (!counted.isFull()) {
            faults.add(finding);
        }
        counted.add(finding.detail());
    }

    void warn(Finding.Kind kind, String message) {
        add(Finding.warning(kind, Optional.empty(), message));
    }

    void warn(Finding.Kind kind, OrderColumn column, String message) {
        add(Finding.warning(kind, Optional.of(column), message));
    }

    void mention(Finding.Kind kind, String opening, Object instance) {
        Topic topic = new Topic(kind, opening);
        if (counts.merge(topic, 1, Integer::sum) <= Faults.NAMED) {
            first.computeIfAbsent(topic, any -> new ArrayList<>()).add(instance.toString());
        }
    }

    /** Mentions a thing of which there are few, however many rows have it. */
    void mentionOnce(Finding.Kind kind, String opening, String instance) {
        List<String> named = first.getOrDefault(new Topic(kind, opening), List.of());
        if (named.size() < Faults.NAMED && !named.contains(instance)) {
            mention(kind, opening, instance);
        }
    }

    void mention(String opening, Object instance) {
        mention(Finding.Kind.ROWS, opening, instance);
    }

    /** Gives up on the list for one fault, beside which those of its rows would mislead. */
    InvalidFileException refuse(Finding fault) {
        faults.clear();
        counted = new Faults();
        add(fault);
        return new InvalidFileException(counted.list(), 1);
    }

    void throwIfAnyFault() throws InvalidFileException {
        counted.throwIfAny();
    }

    boolean isFull() {
        return counted.isFull();
    }

    /** {@return the first faults, and then the warnings} */
    List<Finding> list() {
        Stream<Finding> mentions = first.entrySet().stream()
                .map(topic -> Finding.warning(
                        topic.getKey().kind,
                        Optional.empty(),
                        Faults.mention(
                                topic.getKey().opening, topic.getValue(), counts.getOrDefault(topic.getKey(), 0))));
        return Stream.of(faults.stream(), warnings.stream(), mentions)
                .flatMap(findings -> findings)
                .toList();
    }
}
