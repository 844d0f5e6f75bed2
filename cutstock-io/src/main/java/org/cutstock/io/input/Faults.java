package org.cutstock.io.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.cutstock.io.InvalidFileException;
import org.cutstock.problem.Fault;

/** Collects the faults of one file. It counts them all but keeps only the first, so that any file fits in memory. */
public final class Faults {
    public static final int NAMED = 5;

    private static final int KEPT = 1000;
    private static final int LONGEST_QUOTE = 60;

    private final List<Fault> kept = new ArrayList<>();
    private int count;

    public void add(Fault fault) {
        if (!isFull()) {
            kept.add(fault);
        }
        count++;
    }

    public boolean isFull() {
        return count >= KEPT;
    }

    public int count() {
        return count;
    }

    public List<Fault> list() {
        return List.copyOf(kept);
    }

    public void throwIfAny() throws InvalidFileException {
        if (count > 0) {
            throw new InvalidFileException(kept, count);
        }
    }

    /** Makes a sentence that names the first few of some things, and counts the rest. */
    public static String mention(String opening, Collection<String> first, int count) {
        return opening + ": " + first.stream().limit(NAMED).collect(Collectors.joining(", "))
                + (count > NAMED ? " and " + (count - NAMED) + " more." : ".");
    }

    /** Quotes a user's text for a message: short, on one line, and with nothing that a terminal would act on. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("'");
        text.codePoints()
                .limit(LONGEST_QUOTE)
                .forEach(c -> quoted.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return quoted.append(text.codePointCount(0, text.length()) > LONGEST_QUOTE ? "...'" : "'")
                .toString();
    }
}
