package org.cutstock.schema;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.rules.Slot;
import org.jspecify.annotations.Nullable;

/**
 * Lists a problem's schemas one at a time, holding none but the current one. Immutable; each iterator is for one thread.
 *
 * <p>This is the function {@code gen} of Kalpic, Mornar and Fertalj, "An algorithm for corrugated paper cutting". Every
 * schema keeps to one grade, to its articles' days and to the machine's rules, and comes exactly once: grade by grade,
 * day by day, from wide rolls to narrow. Their number grows with a power of the articles, so take what you need from the
 * stream. The planner does not list them unless it is asked to.
 */
public final class SchemaGenerator implements Iterable<Schema> {
    private final Problem problem;
    private final boolean undominated;

    private SchemaGenerator(Problem problem, boolean undominated) {
        this.problem = requireNonNull(problem, "problem");
        this.undominated = undominated;
    }

    /**
     * Lists the schemas to which no stripe can be added.
     *
     * @param problem the problem
     * @return the generator
     */
    public static SchemaGenerator maximal(Problem problem) {
        return new SchemaGenerator(problem, false);
    }

    /**
     * Lists the schemas that the linear programme needs for its optimum. These are the maximal ones and, where time is
     * limited or paid for, also those that could only take a stripe so short that the cut rate would slow them down.
     * On a day when some piece costs money for being early or late, they are all the schemas.
     *
     * @param problem the problem
     * @return the generator
     */
    public static SchemaGenerator undominated(Problem problem) {
        return new SchemaGenerator(problem, true);
    }

    /** {@return the schemas as a lazy, sequential stream} */
    public Stream<Schema> stream() {
        int traits = Spliterator.ORDERED | Spliterator.DISTINCT | Spliterator.NONNULL;
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(iterator(), traits), false);
    }

    @Override
    public Iterator<Schema> iterator() {
        return new Cursor();
    }

    /** Chains the walks by hand, since the iterator of a flat-mapped stream would buffer a whole roll's schemas. */
    private final class Cursor implements Iterator<Schema> {
        private final Iterator<Slot> slots = Slot.allOf(problem).iterator();
        private Slot slot = new Slot(Optional.empty(), Optional.empty(), List.of());
        private Iterator<Roll> rolls = Collections.emptyIterator();
        private @Nullable MountSchemas schemas;
        private @Nullable Schema next;

        @Override
        public boolean hasNext() {
            while (next == null) {
                if (schemas != null) {
                    next = schemas.next();
                    schemas = next == null ? null : schemas;
                } else if (rolls.hasNext()) {
                    schemas = new MountSchemas(problem, slot, rolls.next(), undominated);
                } else if (slots.hasNext()) {
                    slot = slots.next();
                    rolls = problem.rollsForGrade(slot.grade()).iterator();
                } else {
                    return false;
                }
            }
            return true;
        }

        @Override
        public Schema next() {
            if (!hasNext()) {
                throw new NoSuchElementException("There are no more schemas.");
            }
            Schema found = requireNonNull(next);
            next = null;
            return found;
        }
    }
}
