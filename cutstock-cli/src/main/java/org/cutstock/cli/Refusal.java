package org.cutstock.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.cutstock.io.InvalidFileException;

/** Ends a command with a message for the user and an exit status, and no stack trace. */
final class Refusal extends RuntimeException {
    static final int WRONG_PLAN = 1;
    static final int BAD_INPUT = 2;
    static final int NO_PLAN = 3;

    private static final long serialVersionUID = 1;

    final int status;

    Refusal(int status, String message) {
        super(message);
        this.status = status;
    }

    static Refusal badInput(String message) {
        return new Refusal(BAD_INPUT, message);
    }

    /** Says what is wrong with a file, or why it could not be used. */
    static Refusal of(String verb, Path file, IOException e) {
        if (e instanceof InvalidFileException invalid) {
            return badInput(
                    file + (invalid.count() == 1 ? ": " : " has " + invalid.count() + " faults:\n") + e.getMessage());
        }
        String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
        if (e instanceof NoSuchFileException) {
            reason = "there is no such file or folder";
        } else if (e instanceof AccessDeniedException) {
            reason = "permission is denied";
        }
        return badInput("Cannot " + verb + " " + file + ": " + reason + ".");
    }
}
