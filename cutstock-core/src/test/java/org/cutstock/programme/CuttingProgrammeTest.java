package org.cutstock.programme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.cutstock.fixture.Books.MONDAY;
import static org.cutstock.fixture.Books.book;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.fixture.Books.schema;
import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import java.util.List;
import java.util.stream.IntStream;
import org.cutstock.fixture.Books;
import org.cutstock.problem.Article;
import org.cutstock.problem.Costs;
import org.cutstock.problem.Day;
import org.cutstock.problem.Grade;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Paper;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.problem.Utility;
import org.cutstock.programme.LinearProgramme.Column;
import org.cutstock.programme.LinearProgramme.Row;
import org.cutstock.schema.Mount;
import org.cutstock.schema.Schema;
import org.cutstock.schema.SchemaGenerator;
import org.cutstock.schema.Stripes;
import org.junit.jupiter.api.Test;

class CuttingProgrammeTest {
    private final Problem paper = book(
                    order("1", 945, 765, 1950).overrun(0.1),
                    order("2", 825, 775, 10200).overrun(0.1))
            .rolls(mm(2150), mm(2100), mm(1800))
            .build();

    @Test
    void schemasCostAndYieldWhatThePaperPrints() {
        List<Column> columns = CuttingProgramme.of(paper)
                .over(List.of(
                        schema(paper, 2150, "1", "1"),
                        schema(paper, 2100, "1", "1"),
                        schema(paper, 1800, "1"),
                        schema(paper, 2150, "1", "2")))
                .columns();
        assertThat(columns.subList(0, 4))
                .extracting(column -> Math.round(column.cost() * 1e6))
                .containsExactly(1644750L, 1606500L, 1377000L, 1666250L);
        assertThat(columns.get(0).coefficient(0)).isEqualTo(2);
        assertThat(columns.get(3).coefficient(0)).isCloseTo(1.013072, within(5e-7));
        assertThat(columns.get(3).coefficient(1)).isEqualTo(1);
    }

    @Test
    void articlesHaveThePapersBoundsAndStimulation() {
        List<Column> pieces = CuttingProgramme.of(paper).over(List.of()).columns();
        assertThat(pieces)
                .extracting(Column::name, Column::lower, Column::upper)
                .containsExactly(tuple("n001", 1950.0, 2145.0), tuple("n002", 10200.0, 11220.0));
        assertThat(pieces.get(0).cost() * 1e6).isCloseTo(-3.362442, within(5e-7));
        assertThat(pieces.get(1).cost() * 1e6).isCloseTo(-2.973837, within(5e-7));
        assertThat(CuttingProgramme.of(paper, 0)
                        .over(List.of())
                        .columns()
                        .get(0)
                        .cost())
                .isZero();
        assertThatThrownBy(() -> CuttingProgramme.of(paper, -1)).hasMessageContaining("stimulation is -1");
    }

    @Test
    void contributionPaysForPaperAndTimeAndDrawsOnStockAndHours() {
        Problem problem = book(
                        machine ->
                                machine.metresPerMinute(100).cutsPerMinute(100).availableHours(8),
                        order("a", 1000, 500, 10).price(3).maxQuantity(12))
                .objective(Objective.CONTRIBUTION)
                .rolls(List.of(Roll.builder(mm(2000))
                        .stock(metres(700))
                        .costPerSquareMetre(0.4)
                        .build()))
                .costs(Costs.builder()
                        .crew(2)
                        .variableWagePerHour(25)
                        .utility(Utility.of("steam", 2, 5, 0.05))
                        .build())
                .build();
        LinearProgramme programme = CuttingProgramme.of(problem).over(SchemaGenerator.undominated(problem));
        assertThat(programme.rows()).extracting(Row::upper).containsExactly(Double.POSITIVE_INFINITY, 700.0, 8.0);
        Column schema = programme.columns().get(0);
        assertThat(schema.cost()).isCloseTo(0.4 + 0.1 + 60 * 0.01 / 60, within(1e-12));
        assertThat(new double[] {schema.coefficient(0), schema.coefficient(1), schema.coefficient(2)})
                .containsExactly(new double[] {2, 0.5, 0.01 / 60}, within(1e-12));
        assertThat(programme.columns().subList(1, 3))
                .extracting(Column::cost, Column::lower, Column::upper)
                .containsExactly(tuple(-3.0, 10.0, 10.0), tuple(-3.0, 0.0, 2.0));
    }

    @Test
    void aSchemaPaysForItsGradeAndItsEarlyPiecesAndDrawsOnItsDayAndItsPapers() {
        Problem problem = book(
                        machine -> machine.metresPerMinute(100).day(Day.of(MONDAY, 8)),
                        order("a", 1000, 500, 10).grade("light").due(MONDAY.plusDays(2)))
                .objective(Objective.COST)
                .rolls(List.of(Roll.of(mm(2000))))
                .paper(Paper.builder("kraft")
                        .costPerSquareMetre(0.2)
                        .stock(mm(2000), metres(900))
                        .build())
                .grade(Grade.builder("light").upgrades("heavy").build())
                .grade(Grade.builder("heavy")
                        .layer("kraft")
                        .layer("kraft", 1.5)
                        .metresPerMinute(50)
                        .build())
                .costs(Costs.builder().earlyPerSquareMetreDay(0.01).build())
                .build();
        Mount mount = Mount.of(problem.rolls().get(0)).withGrade("heavy").withDay(MONDAY);
        Stripes both = Stripes.of(problem.articles().get(0), 2);

        LinearProgramme programme = CuttingProgramme.of(problem)
                .over(List.of(Schema.of(mount, both), Schema.of(mount.withDay(MONDAY.plusDays(2)), both)));

        assertThat(programme.rows()).extracting(Row::upper).containsExactly(Double.POSITIVE_INFINITY, 8.0, 900.0);
        Column early = programme.columns().get(0);
        assertThat(early.cost()).isCloseTo(2.5 * 0.2 + 2 * 0.01, within(1e-12));
        assertThat(new double[] {early.coefficient(0), early.coefficient(1), early.coefficient(2)})
                .containsExactly(new double[] {2, 0.5 / 50 / 60, 0.5 * 2.5}, within(1e-12));
        Column onTime = programme.columns().get(1);
        assertThat(onTime.cost()).isCloseTo(2.5 * 0.2, within(1e-12));
        assertThat(IntStream.range(0, onTime.size()).map(onTime::row)).containsExactly(0, 2);
    }

    @Test
    void anOrderMayRunShortAtItsPriceOnlyUnderAnObjectiveInMoney() {
        Problem.Builder book = book(order("a", 1000, 500, 10).minQuantity(7).price(3));

        assertThat(CuttingProgramme.of(book.objective(Objective.COST).build())
                        .over(List.of())
                        .columns())
                .extracting(Column::name, Column::cost, Column::lower, Column::upper)
                .containsExactly(tuple("n001", 0.0, 10.0, 10.0), tuple("u001", 3.0, 0.0, 3.0));
        assertThat(CuttingProgramme.of(book.objective(Objective.AREA).build())
                        .over(List.of())
                        .columns())
                .extracting(Column::name, Column::lower)
                .containsExactly(tuple("n001", 10.0));
    }

    @Test
    void aMalformedProgrammeIsRefusedByName() {
        Column column = Column.of("x", 1, new int[] {1}, new double[] {1});
        assertThatThrownBy(() -> LinearProgramme.of(List.of(Row.of("r", 0, 1)), List.of(column)))
                .hasMessageContaining("'x' has an entry beyond");
        assertThatThrownBy(() -> LinearProgramme.of(List.of(Row.of("r", 0, 1), Row.of("x", 0, 1)), List.of(column)))
                .hasMessageContaining("'x' is the name of two");
        assertThatThrownBy(() -> Row.of("a b", 0, 1)).hasMessageContaining("'a b' is no name");
        assertThatThrownBy(() -> column.withBounds(2, 1)).hasMessageContaining("'x' has the bounds");
        assertThatThrownBy(() -> column.withCost(Double.NaN)).hasMessageContaining("not finite");
    }

    @Test
    void theCallersArticleStillServesOnceTheProblemHasGivenItATolerance() {
        Article own = Books.order("a", 1000, 1000, 100).build();
        Problem problem = Books.book().article(own).overrun(article -> 0.1).build();
        Schema schema = Schema.of(problem.rolls().get(0), Stripes.of(own, 2));
        assertThat(CuttingProgramme.of(problem)
                        .over(List.of(schema))
                        .columns()
                        .get(0)
                        .coefficient(0))
                .isEqualTo(2);
    }
}
