package org.cutstock.schema;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.cutstock.problem.Article;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.jspecify.annotations.Nullable;

/**
 * Lists a problem's schemas one at a time, holding none but the current one. Immutable; each iterator is for one thread.
 *
 * <p>This is the function {@code gen} of Kalpic, Mornar and Fertalj, "An algorithm for corrugated paper cutting". Every
 * schema keeps to one grade and to the machine's width, conveyors, stripes and articles, and comes exactly once: grade
 * by grade, from wide rolls to narrow. Their number grows with a power of the articles, so take what you need from the
 * stream. The planner does not list them unless it is asked to.
 */
public final class SchemaGenerator implements Iterable<Schema> {
    private final Problem problem;
    private final boolean paced;

    private SchemaGenerator(Problem problem, boolean paced) {
        this.problem = requireNonNull(problem, "problem");
        this.paced = paced;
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
     *
     * @param problem the problem
     * @return the generator
     */
    public static SchemaGenerator undominated(Problem problem) {
        Machine machine = problem.machine();
        boolean timeCounts = machine.availableHours().isPresent() || problem.objective() == Objective.CONTRIBUTION;
        return new SchemaGenerator(
                problem, timeCounts && machine.cutsPerMinute().isPresent());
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
        private final Iterator<List<Article>> grades = problem.articlesByGrade().iterator();
        private List<Article> grade = List.of();
        private Iterator<Roll> rolls = Collections.emptyIterator();
        private @Nullable SchemaWalk walk;
        private @Nullable Schema next;

        @Override
        public boolean hasNext() {
            while (next == null) {
                if (walk != null) {
                    next = walk.next();
                    walk = next == null ? null : walk;
                } else if (rolls.hasNext()) {
                    walk = new SchemaWalk(problem.machine(), rolls.next(), grade, paced);
                } else if (grades.hasNext()) {
                    grade = grades.next();
                    rolls = problem.rollsFor(grade.get(0)).iterator();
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
