package org.cutstock.guard;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The signatures that a library has promised to keep, held against those that it has now. */
final class Listing {
    private final Set<String> promised;
    private final Set<String> present;

    Listing(Collection<String> promised, Collection<String> present) {
        this.promised = new TreeSet<>(promised);
        this.present = new TreeSet<>(present);
    }

    /** The changes that would break a user's code. */
    List<String> breaks() {
        Set<String> known = promised.stream().map(Listing::owner).collect(Collectors.toSet());
        return Stream.concat(
                        promised.stream()
                                .filter(line -> !present.contains(line))
                                .map(line -> "Gone or changed: " + line),
                        additions().stream()
                                .filter(line ->
                                        line.matches("\\S+ \\w+ abstract .*\\(.*") && known.contains(owner(line)))
                                .map(line -> "Users' classes lack: " + line))
                .toList();
    }

    List<String> additions() {
        return present.stream().filter(line -> !promised.contains(line)).toList();
    }

    /** Writes the promises with the additions, unless something breaks: a line never leaves a listing this way. */
    void extend(Path file) throws IOException {
        if (breaks().isEmpty()) {
            Files.writeString(
                    file,
                    present.stream()
                            .sorted(Comparator.comparing(Listing::owner))
                            .map(line -> line + "\n")
                            .collect(Collectors.joining()));
        }
    }

    private static String owner(String line) {
        return line.split(":", 2)[0];
    }
}
