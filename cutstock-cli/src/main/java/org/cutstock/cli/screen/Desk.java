package org.cutstock.cli.screen;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The work, its history and the one search that may be running. It outlives any page, so a reload loses nothing. A change
 * names the revision that it was made on, so that two windows cannot undo each other's work unseen. Thread-safe.
 */
final class Desk {
    private static final int MOST_UNDONE = 200;

    /**
     * The desk at one moment.
     *
     * @param history the work now, then what came before it
     * @param failure why the last search gave no plan
     */
    record State(
            long revision,
            List<Work> history,
            Optional<Work> undone,
            Optional<Search> search,
            Optional<Rejection> failure) {
        Work work() {
            return history.get(0);
        }
    }

    private final Deque<Work> history = new ArrayDeque<>(List.of(Work.NONE));
    private final Deque<Work> undone = new ArrayDeque<>();
    private Optional<Search> search = Optional.empty();
    private Optional<Rejection> failure = Optional.empty();

    /** Starts from the clock, so that a page left over from an earlier server is out of date. */
    private long revision = System.currentTimeMillis();

    synchronized State state() {
        return new State(revision, List.copyOf(history), Optional.ofNullable(undone.peek()), search, failure);
    }

    synchronized void change(long seen, UnaryOperator<Work> step) {
        requireCurrent(seen);
        push(step.apply(history.element()));
    }

    /** Keystrokes in one cell come under one name, and are undone together. */
    synchronized void edit(long seen, String what, Draft draft) {
        requireCurrent(seen);
        Work next = history.element().edited(what, draft);
        if (what.equals(history.element().step()) && history.size() > 1) {
            history.pop();
        }
        push(next);
    }

    synchronized void undo(long seen) {
        requireCurrent(seen);
        if (history.size() == 1) {
            throw Rejection.refused("There is nothing to undo.");
        }
        undone.push(history.pop());
        advance();
    }

    synchronized void redo(long seen) {
        requireCurrent(seen);
        if (undone.isEmpty()) {
            throw Rejection.refused("There is nothing to redo.");
        }
        history.push(undone.pop());
        advance();
    }

    /** Runs a search on a thread of its own. Until it ends, the desk takes no other change. */
    synchronized void begin(long seen, Function<Work, Search.Task> task) {
        requireCurrent(seen);
        Search next = new Search(task.apply(history.element()));
        next.start(this::found, this::failed);
        search = Optional.of(next);
        advance();
    }

    private synchronized void found(Work work) {
        search = Optional.empty();
        push(work);
    }

    private synchronized void failed(Rejection why) {
        search = Optional.empty();
        advance();
        failure = Optional.of(why);
    }

    private void requireCurrent(long seen) {
        if (search.isPresent()) {
            throw new Rejection(Rejection.CONFLICT, "A plan is being made. Wait for it, or stop it.");
        }
        if (seen != revision) {
            throw new Rejection(
                    Rejection.CONFLICT, "Another window has changed the work, which now shows here. Try again.");
        }
    }

    private void push(Work work) {
        history.push(work);
        if (history.size() > MOST_UNDONE + 1) {
            history.removeLast();
        }
        undone.clear();
        advance();
    }

    private void advance() {
        revision++;
        failure = Optional.empty();
    }
}
