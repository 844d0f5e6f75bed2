package org.cutstock.cli.screen;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The work, its history and the one search that may be running. It outlives any page, so a reload loses nothing. A change
 * names the revision that it was made on, so that two windows cannot undo each other's work unseen. The store has each
 * work before the desk shows it, so a change that cannot be kept is not made. Thread-safe.
 */
final class Desk {
    private static final int MOST_UNDONE = 200;

    /**
     * The desk at one moment.
     *
     * @param history the work now, then what came before it
     * @param failure why the last search gave no plan
     * @param place where the work is kept
     */
    record State(
            long revision,
            List<Work> history,
            Optional<Work> undone,
            Optional<Search> search,
            Optional<Rejection> failure,
            Optional<String> place) {
        Work work() {
            return history.get(0);
        }
    }

    private final Store store;
    private final Deque<Work> history = new ArrayDeque<>();
    private final Deque<Work> undone = new ArrayDeque<>();
    private Optional<Search> search = Optional.empty();
    private Optional<Rejection> failure = Optional.empty();
    private boolean closed;

    /** Starts from the clock, so that a page left over from an earlier server is out of date. */
    private long revision = System.currentTimeMillis();

    Desk(Store store) {
        this.store = store;
        history.push(store.kept());
    }

    synchronized State state() {
        return new State(
                revision, List.copyOf(history), Optional.ofNullable(undone.peek()), search, failure, store.place());
    }

    synchronized void change(long seen, UnaryOperator<Work> step) {
        requireCurrent(seen);
        push(step.apply(history.element()), false);
    }

    /** A change that has the name of the last one goes on with it, as keystrokes do, and the two are undone together. */
    synchronized void amend(long seen, UnaryOperator<Work> step) {
        requireCurrent(seen);
        Work next = step.apply(history.element());
        push(next, next.step().what().equals(history.element().step().what()) && history.size() > 1);
    }

    synchronized void undo(long seen) {
        requireCurrent(seen);
        keep(history.stream().skip(1).findFirst().orElseThrow(() -> Rejection.refused("There is nothing to undo.")));
        undone.push(history.pop());
        advance();
    }

    synchronized void redo(long seen) {
        requireCurrent(seen);
        keep(undone.stream().findFirst().orElseThrow(() -> Rejection.refused("There is nothing to redo.")));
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
        push(work, false);
        search = Optional.empty();
    }

    private synchronized void failed(Rejection why) {
        search = Optional.empty();
        advance();
        failure = Optional.of(why);
    }

    /** Stops any search, and gives the store up. */
    synchronized void close() {
        closed = true;
        search.ifPresent(Search::stop);
        store.close();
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

    private void keep(Work work) {
        if (closed) {
            throw new Rejection(Rejection.CONFLICT, "The server is ending, so this change is not made.");
        }
        store.keep(work);
    }

    private void push(Work work, boolean inPlaceOfLast) {
        keep(work);
        if (inPlaceOfLast) {
            history.pop();
        }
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
