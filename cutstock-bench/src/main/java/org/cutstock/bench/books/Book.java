package org.cutstock.bench.books;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.json.ProblemJson;
import org.cutstock.problem.Problem;

/** A problem, and what the tables call it. */
public record Book(String name, Problem problem) {
    /** Reads a problem file, or those of a folder in the order of their names. Other JSON in a folder is passed over. */
    public static List<Book> read(Path path, Consumer<String> passedOver) throws IOException {
        if (!Files.isDirectory(path)) {
            return List.of(readFile(path));
        }
        List<Book> books = new ArrayList<>();
        try (Stream<Path> files = Files.list(path)) {
            for (Path file : files.filter(each -> each.toString().endsWith(".json"))
                    .sorted()
                    .toList()) {
                try {
                    books.add(readFile(file));
                } catch (InvalidFileException e) {
                    passedOver.accept(
                            "Passed over " + file + ": " + e.faults().get(0).message());
                }
            }
        }
        if (books.isEmpty()) {
            throw new IllegalArgumentException(path + " holds no problem file. Give a folder of .json problems.");
        }
        return books;
    }

    private static Book readFile(Path file) throws IOException {
        return new Book(String.valueOf(file.getFileName()).replaceFirst("\\.json$", ""), ProblemJson.read(file));
    }

    /** The number of articles. */
    public int size() {
        return problem.articles().size();
    }
}
