package org.cutstock.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cutstock.io.WholeFile;
import org.cutstock.result.StopReason;
import org.jspecify.annotations.Nullable;

/** Where a result goes: a file, written whole, or standard output. It is checked before the work begins. */
final class Output {
    private final Terminal terminal;
    private final @Nullable Path file;

    private Output(Terminal terminal, @Nullable Path file) {
        this.terminal = terminal;
        this.file = file;
    }

    /** Chooses a file, or standard output for null or "-". Refuses one that is an input or cannot be written. */
    static Output to(Terminal terminal, @Nullable Path file, List<Path> inputs) {
        if (file == null || Source.isStandardStream(file)) {
            return new Output(terminal, null);
        }
        Path folder = file.toAbsolutePath().resolveSibling(".");
        if (Files.isDirectory(file)) {
            throw refusal(file, "it is a folder. Add a file name");
        }
        if (!Files.isDirectory(folder)) {
            throw refusal(file, "its folder does not exist");
        }
        if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw refusal(file, "permission is denied");
        }
        for (Path input : inputs) {
            try {
                if (Files.isRegularFile(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                    throw refusal(file, "it is also an input. Choose another name");
                }
            } catch (IOException e) {
                throw Refusal.of("write", file, e);
            }
        }
        return new Output(terminal, file);
    }

    private static Refusal refusal(Path file, String reason) {
        return Refusal.badInput("Cannot write " + file + ": " + reason + ".");
    }

    boolean isFile() {
        return file != null;
    }

    void write(WholeFile.Content content) {
        try {
            if (file == null) {
                content.writeTo(terminal.out);
                terminal.out.flush();
            } else {
                WholeFile.write(file, content);
            }
        } catch (IOException e) {
            throw Refusal.of("write", file == null ? Path.of("standard output") : file, e);
        }
    }

    /** Tells how a search has ended, unless the report that says so is in plain view or nobody is watching. */
    void sumUp(StopReason reason, String summary) {
        if (reason == StopReason.CANCELLED) {
            terminal.tell("Stopped early. " + summary);
        } else if (isFile() && terminal.watched) {
            terminal.tell(summary);
        }
    }
}
