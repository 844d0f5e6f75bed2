package org.cutstock.schema;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.jspecify.annotations.Nullable;

/**
 * What runs side by side on one mount. Two schemas are equal if they have the same mount and the same stripes, in whatever
 * order those were given. A schema may break its machine's rules; the plan checker says so. Immutable.
 */
public final class Schema {
    private static final Comparator<Article> ACROSS =
            Comparator.comparing(Article::length).reversed().thenComparing(Article::id);

    private final Mount mount;
    private final List<Stripes> stripes;

    private Schema(Mount mount, List<Stripes> stripes) {
        this.mount = mount;
        this.stripes = stripes;
    }

    /**
     * Makes a schema on no day, in the grade of its longest article.
     *
     * @param roll the roll
     * @param stripes at least one; those of one article are merged
     * @return the schema
     */
    public static Schema of(Roll roll, Stripes... stripes) {
        return of(roll, Arrays.asList(requireNonNull(stripes, "stripes")));
    }

    /**
     * Makes a schema on no day, in the grade of its longest article.
     *
     * @param roll the roll
     * @param stripes at least one; those of one article are merged
     * @return the schema
     * @throws IllegalArgumentException if there are no stripes
     */
    public static Schema of(Roll roll, Collection<Stripes> stripes) {
        return of(Mount.of(roll), stripes);
    }

    /**
     * Makes a schema.
     *
     * @param mount where it runs; if that has no grade, the longest article's is run
     * @param stripes at least one; those of one article are merged
     * @return the schema
     * @throws IllegalArgumentException if there are no stripes
     */
    public static Schema of(Mount mount, Stripes... stripes) {
        return of(mount, Arrays.asList(requireNonNull(stripes, "stripes")));
    }

    /**
     * Makes a schema.
     *
     * @param mount where it runs; if that has no grade, the longest article's is run
     * @param stripes at least one; those of one article are merged
     * @return the schema
     * @throws IllegalArgumentException if there are no stripes
     */
    public static Schema of(Mount mount, Collection<Stripes> stripes) {
        requireNonNull(mount, "mount");
        if (requireNonNull(stripes, "stripes").isEmpty()) {
            throw new IllegalArgumentException("The schema on roll " + mount + " has no stripes. Give at least one.");
        }
        Map<Article, Stripes> merged = new TreeMap<>(ACROSS);
        for (Stripes next : stripes) {
            merged.merge(next.article(), next, (a, b) -> Stripes.of(a.article(), Math.addExact(a.count(), b.count())));
        }
        List<Stripes> across = List.copyOf(merged.values());
        Optional<String> own = across.get(0).article().grade();
        return new Schema(
                mount.grade().isPresent() ? mount : own.map(mount::withGrade).orElse(mount), across);
    }

    /** {@return the day, the grade and the roll} */
    public Mount mount() {
        return mount;
    }

    /** {@return the day on which it runs; empty in a problem that has no days} */
    public Optional<LocalDate> day() {
        return mount.day();
    }

    /** {@return the roll that is slit} */
    public Roll roll() {
        return mount.roll();
    }

    /** {@return the stripes across the roll: the longest article first, so that equal lengths lie together} */
    public List<Stripes> stripes() {
        return stripes;
    }

    /** {@return the grade of board that is run; empty for articles that have none} */
    public Optional<String> grade() {
        return mount.grade();
    }

    /** {@return the length of one repetition, which is that of the longest article} */
    public Length length() {
        return stripes.get(0).article().length();
    }

    /** {@return the length of the shortest article, which sets the speed} */
    public Length shortestLength() {
        return stripes.get(stripes.size() - 1).article().length();
    }

    /** {@return the width of all stripes together} */
    public Length usedWidth() {
        return stripes.stream().map(Stripes::width).reduce(Length.ZERO, Length::plus);
    }

    /** {@return the width of roll that no stripe uses, edge trim included} */
    public Length wasteWidth() {
        return roll().width().minus(usedWidth());
    }

    /**
     * Counts an article's stripes, by its id.
     *
     * @param article any article
     * @return its stripes in this schema, or 0
     */
    public int count(Article article) {
        return stripes.stream()
                .filter(each -> each.article().id().equals(article.id()))
                .mapToInt(Stripes::count)
                .sum();
    }

    /**
     * Gives an article's yield as the linear programme sees it, part pieces included.
     *
     * @param article any article
     * @return its pieces in one repetition, or 0
     */
    public double piecesPerRepetition(Article article) {
        return count(article)
                * ((double) length().toNanometres() / article.length().toNanometres());
    }

    /**
     * Finds this schema in another version of its problem, matching articles by id and the roll by width. It keeps
     * its grade if all its articles still accept that, and loses its day if that problem has no days.
     *
     * @param problem the other version
     * @return the schema with that problem's articles and roll; empty if one of them or its day is gone
     */
    public Optional<Schema> matchedTo(Problem problem) {
        List<Stripes> matched = stripes.stream()
                .flatMap(each ->
                        problem.article(each.article().id()).map(same -> Stripes.of(same, each.count())).stream())
                .toList();
        Optional<LocalDate> day = day().filter(date -> !problem.calendar().isEmpty());
        boolean dayGone = day.isPresent()
                && problem.calendar().stream().noneMatch(each -> each.date().equals(day.get()));
        if (matched.size() < stripes.size() || dayGone) {
            return Optional.empty();
        }
        boolean accepted = matched.stream()
                .allMatch(each -> problem.gradesFor(each.article()).contains(grade()));
        Optional<String> grade = accepted ? grade() : matched.get(0).article().grade();
        return problem.rollsForGrade(grade).stream()
                .filter(offered -> offered.width().equals(roll().width()))
                .findFirst()
                .map(same -> of(Mount.of(day, grade, same), matched));
    }

    private List<Object> fields() {
        return List.of(mount, stripes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Schema that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    /**
     * Names this schema, as in {@code 2 x lid + 1 x tray on 2100 mm}. The grade is named where it is an upgrade, and
     * the day where there is one: {@code 2 x lid on 2100 mm of grade B on 2027-03-15}.
     *
     * @param unit for the roll's width
     * @return the stripes and where they run
     */
    public String toString(LengthUnit unit) {
        boolean upgrade =
                stripes.stream().anyMatch(each -> !each.article().grade().equals(grade()));
        Mount named = upgrade ? mount : Mount.of(day(), roll().grade(), roll());
        return stripes.stream().map(Stripes::toString).collect(Collectors.joining(" + ")) + " on "
                + named.toString(unit);
    }

    @Override
    public String toString() {
        return toString(LengthUnit.MILLIMETRE);
    }
}
