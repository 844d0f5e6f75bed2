package org.cutstock.rules;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Roll;

/**
 * A machine's rules on what runs side by side, over a numbered list of articles. A {@link Layout} applies them. Widths are
 * in nanometres. Immutable.
 */
public final class SchemaRules {
    static final int NO_SCORE_TYPE = -1;

    final long[] widths;
    final long[] lengths;
    final int[] scores;
    final int[] scoreTypes;
    final boolean[][] apart;
    final int conveyors;
    final int maxStripes;
    final int maxArticles;
    final int maxScores;
    final long edgeTrim;
    final long maxTrim;

    private final Machine machine;
    private final List<Article> articles;

    /**
     * Numbers some articles from 0.
     *
     * @param machine the machine
     * @param articles the articles
     */
    public SchemaRules(Machine machine, List<Article> articles) {
        this.machine = machine;
        this.articles = articles;
        conveyors = machine.conveyors();
        maxStripes = machine.maxStripes().orElse(Integer.MAX_VALUE);
        maxArticles = Math.min(maxStripes, machine.maxArticlesPerSchema().orElse(Integer.MAX_VALUE));
        maxScores = machine.maxScores().orElse(Integer.MAX_VALUE);
        edgeTrim = machine.edgeTrim().toNanometres();
        maxTrim = machine.maxTrim().map(Length::toNanometres).orElse(Long.MAX_VALUE);
        widths =
                articles.stream().mapToLong(each -> each.width().toNanometres()).toArray();
        lengths = articles.stream()
                .mapToLong(each -> each.length().toNanometres())
                .toArray();
        scores = articles.stream()
                .mapToInt(
                        each -> machine.maxScores().isPresent() ? each.scores().size() : 0)
                .toArray();
        List<String> types = machine.scoreTypesApart().stream()
                .flatMap(Collection::stream)
                .distinct()
                .toList();
        scoreTypes = articles.stream()
                .mapToInt(each -> each.scoreType().map(types::indexOf).orElse(NO_SCORE_TYPE))
                .toArray();
        apart = new boolean[types.size()][types.size()];
        for (List<String> pair : machine.scoreTypesApart()) {
            int one = types.indexOf(pair.get(0));
            int other = types.indexOf(pair.get(1));
            apart[one][other] = true;
            apart[other][one] = true;
        }
    }

    /** {@return the same rules with at most two articles in a schema} */
    public SchemaRules inPairs() {
        return new SchemaRules(
                machine.toBuilder()
                        .maxArticlesPerSchema(Math.min(2, maxArticles))
                        .build(),
                articles);
    }

    /** {@return an empty layout under these rules} */
    public Layout layout() {
        return new Layout(this);
    }

    /** {@return the most distinct lengths in a schema} */
    public int conveyors() {
        return conveyors;
    }

    /** {@return the most stripes in a schema} */
    public int maxStripes() {
        return maxStripes;
    }

    /** {@return the most articles in a schema} */
    public int maxArticles() {
        return maxArticles;
    }

    /**
     * Gives the width that stripes may take.
     *
     * @param roll a roll
     * @return its usable width, or 0
     */
    public long usableWidth(Roll roll) {
        return Math.max(0, roll.width().toNanometres() - edgeTrim);
    }

    /**
     * Counts the stripes of one article that fit side by side.
     *
     * @param article its number
     * @param usableWidth of the roll
     * @return the most that any schema can have, perhaps 0
     */
    public int mostStripes(int article, long usableWidth) {
        return fit(article, usableWidth, maxStripes, maxScores);
    }

    int fit(int article, long width, int stripesLeft, int scoresLeft) {
        if (width < widths[article]) {
            return 0;
        }
        int most = (int) Math.min(stripesLeft, width / widths[article]);
        return scores[article] == 0 ? most : Math.min(most, scoresLeft / scores[article]);
    }

    /**
     * Gives the width that stripes must take, so that the machine can take the trim away.
     *
     * @param usableWidth of the roll
     * @param busyConveyors how many conveyors the stripes are spread over
     * @return the least width, perhaps 0
     */
    public long leastWidth(long usableWidth, int busyConveyors) {
        return busyConveyors < conveyors ? 0 : Math.max(0, usableWidth + edgeTrim - maxTrim);
    }

    /** {@return whether a schema that obeys the rules still does with any stripe taken out} */
    public boolean allowsEveryPart() {
        return maxTrim == Long.MAX_VALUE;
    }

    /**
     * Says whether the rules come down to the width, so that the best schema is a plain knapsack.
     *
     * @param usableWidth of the widest roll
     * @return whether all stripes that fit a roll may run together
     */
    public boolean limitOnlyWidth(long usableWidth) {
        long most = usableWidth / Arrays.stream(widths).min().orElse(1);
        return allowsEveryPart()
                && maxStripes >= most
                && maxArticles >= Math.min(most, widths.length)
                && Arrays.stream(lengths).distinct().count() <= conveyors
                && Arrays.stream(scores).allMatch(count -> count == 0)
                && Arrays.stream(scoreTypes).allMatch(type -> type == NO_SCORE_TYPE);
    }
}
