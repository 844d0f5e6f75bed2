package org.cutstock.bench.books;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutstock.problem.Length.mm;

import java.util.List;
import java.util.stream.LongStream;
import org.cutstock.problem.Length;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.junit.jupiter.api.Test;

class BooksTest {
    @Test
    void aSeedAlwaysGivesTheSameBook() {
        assertThat(CorrugatorBooks.priced(30, 5))
                .isEqualTo(CorrugatorBooks.priced(30, 5))
                .isNotEqualTo(CorrugatorBooks.priced(30, 6));
    }

    @Test
    void aShopsWeekHasSixDaysAHundredGradesAndFourteenWidths() {
        Problem week = ShopBooks.of(ShopBooks.WEEK, 0).problem();
        assertThat(week.calendar()).hasSize(6);
        assertThat(week.grades()).hasSize(100);
        assertThat(week.rolls()).hasSize(14);
    }

    @Test
    void tripletsFillAThirdAsManyRollsAsTheyHavePieces() {
        Length total = ClassicFamily.TRIPLETS.book(60, 1).problem().articles().stream()
                .map(article -> article.width().times(article.quantity()))
                .reduce(Length.ZERO, Length::plus);
        assertThat(total).isEqualTo(mm(1000).times(20));
    }

    @Test
    void randomBooksHaveEveryFeature() {
        List<Problem> problems =
                LongStream.range(0, 200).mapToObj(RandomBook::of).toList();
        assertThat(problems)
                .anyMatch(problem -> problem.objective() == Objective.CONTRIBUTION)
                .anyMatch(problem -> problem.objective() == Objective.COST)
                .anyMatch(problem -> problem.costs().latePerSquareMetreDay().isPresent())
                .anyMatch(problem -> problem.papers().stream()
                        .anyMatch(paper -> paper.stock().isPresent()))
                .anyMatch(problem -> problem.grades().stream()
                        .anyMatch(grade -> !grade.upgrades().isEmpty()))
                .anyMatch(problem -> problem.articles().size() == 1)
                .anyMatch(problem -> problem.articlesByGrade().size() > 2);
        assertThat(problems.stream().map(Problem::machine))
                .anyMatch(machine -> machine.conveyors() == 5)
                .anyMatch(machine -> machine.keepTogether() && machine.maxTrim().isPresent())
                .anyMatch(machine ->
                        machine.days().stream().anyMatch(day -> day.hours().isPresent()))
                .anyMatch(machine -> machine.availableHours().isPresent())
                .anyMatch(machine -> machine.rollChangeWaste().isPositive());
        assertThat(problems.stream().flatMap(problem -> problem.rolls().stream()))
                .anyMatch(roll -> roll.stock().isPresent() && roll.grade().isPresent());
        assertThat(problems.stream().flatMap(problem -> problem.articles().stream()))
                .anyMatch(article -> article.quantity() == 0 && article.maxQuantity() > 0)
                .anyMatch(article -> !article.forecasts().isEmpty())
                .anyMatch(article -> article.minQuantity() < article.quantity())
                .anyMatch(article ->
                        article.earliest().isPresent() && !article.scores().isEmpty())
                .anyMatch(article -> article.width().equals(mm(1)));
    }
}
