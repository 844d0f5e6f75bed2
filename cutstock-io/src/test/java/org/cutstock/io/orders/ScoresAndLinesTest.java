package org.cutstock.io.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.cutstock.io.orders.Lists.brief;
import static org.cutstock.io.orders.Lists.read;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cutstock.problem.Article;
import org.cutstock.problem.Machine;
import org.cutstock.problem.OrderLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoresAndLinesTest {
    private static final String HEADER = "width→length→qty→Scores→Score type";

    private static List<String> scores(OrderList list) {
        return list.articles().stream()
                .map(article -> article.scores().stream().map(Lists::mm).collect(Collectors.joining(" ")))
                .toList();
    }

    private static OrderList scored(String... cells) throws IOException {
        return read(OrderReader.builder().scores(true), HEADER + "¶508→900→5→" + String.join("¶508→900→5→", cells));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            100 390         ~ 100 390
            100; 390        ~ 100 390
            100/390         ~ 100 390
            100, 390        ~ 100 390
            100,390         ~ 100 390
            100,5 390,5     ~ 100.5 390.5
            100,5           ~ 100.5
            10 39 cm        ~ 100 390
            100+308+100     ~ 100 408
            100+408         ~ 100
            100 x 308 x 100 ~ 100 408
            100-308-100     ~ 100 408
            100,308,100     ~ 100 408
            100/308/100     ~ 100 408
            4 1/2 15 1/4 in ~ 114.3 387.35
            4½ + 11 + 4½"   ~ 114.3 393.7
            508             ~ ''
            0               ~ ''
            """)
    void aCellGivesPositionsOrPanels(String cell, String positions) throws IOException {
        OrderList list = scored(cell);
        assertThat(scores(list)).containsExactly(positions);
        assertThat(list.warnings()).isEmpty();
    }

    @Test
    void numberedColumnsOfScoresAreFoundAndACountOfScoresIsRefused() throws IOException {
        assertThat(scores(read(
                        OrderReader.builder().scores(true),
                        "width,length,qty,Score 1,Score 2¶508,900,5,100,390¶508,900,5,,")))
                .containsExactly("100 390", "");
        assertThatThrownBy(() -> scored("2")).hasMessageContaining("count of scores");
    }

    @Test
    void scoresThatCouldBeEitherFollowTheOtherRowsOrTheUser() throws IOException {
        assertThat(scores(scored("100 408", "100 390"))).startsWith("100 408");
        assertThat(scores(scored("100 408", "100 308 100"))).startsWith("100");
        assertThat(scored(Collections.nCopies(10, "100 408").toArray(String[]::new))
                        .warnings())
                .isEmpty();
        OrderList alone = scored("100 408");
        assertThat(scores(alone)).containsExactly("100 408");
        assertThat(alone.warnings()).singleElement().asString().contains("--score-notation");
        assertThat(scores(
                        read(OrderReader.builder().scoreNotation(ScoreNotation.PANELS), HEADER + "¶508→900→5→100 408")))
                .containsExactly("100");
    }

    @ParameterizedTest
    @CsvSource({"100 300 100", "100 600", "100+300", "-100 300", "RSC"})
    void scoresThatFitNeitherWayAreAFault(String cell) {
        assertThatThrownBy(() -> scored(cell)).hasMessageContaining("Row 2, column D");
    }

    @Test
    void panelsInColumnsOfTheirOwnMustAddUp() throws IOException {
        OrderReader.Builder reader = OrderReader.builder().column(OrderColumn.SCORES, "Top+Depth+Bottom");
        String rows =
                "width,length,qty,Top,Depth,Bottom,Score type¶508,900,5,100,308,100,X¶508,900,5,100,408,0,¶508,900,5,,,,";
        OrderList list = read(reader, rows);
        assertThat(scores(list)).containsExactly("100 408", "100", "");
        assertThat(list.articles().get(0).scoreType()).contains("X");
        assertThatThrownBy(() -> read(reader, rows + "¶508,900,5,100,200,300,")).hasMessageContaining("add up");
    }

    @Test
    void scoresAreReadOnlyWhereTheyAreWanted() throws IOException {
        String rows = HEADER + "¶508→900→5→100 390→N";
        Machine limited = Machine.builder().conveyors(2).maxScores(8).build();
        assertThat(scores(read(rows))).containsExactly("");
        assertThat(scores(read(OrderReader.builder().machine(limited), rows))).containsExactly("100 390");
    }

    @Test
    void aMinimumIsReadWhereItIsMappedAndNeedsAPrice() throws IOException {
        String rows = "width,length,qty,Min qty,Price¶508,900,500,450,0.4¶508,900,500,0,";
        OrderReader.Builder reader = OrderReader.builder().column(OrderColumn.MINIMUM, "Min qty");
        assertThat(read(rows).articles()).extracting(Article::minQuantity).containsExactly(500L, 500L);
        assertThat(read(reader, rows).articles())
                .extracting(Article::minQuantity)
                .containsExactly(450L, 500L);
        assertThatThrownBy(() -> read(reader, rows.replace("0.4", ""))).hasMessageContainingAll("column D", "price");
    }

    @Test
    void mergedLinesAddUpAndKeepTheirNamesAndLabels() throws IOException {
        OrderList list = read(
                OrderReader.builder()
                        .merge(true)
                        .dates(true)
                        .skipInvalid(true)
                        .label("Customer")
                        .label("Dock"),
                """
                id,width,length,qty,overrun,grade,due,Customer,Dock
                a,610,1240,3000,10%,B,2027-03-15,Quill,4
                b,610,1240,500,10%,C,2027-03-15,Quill,4
                c,610,1240,200,5%,B,2027-03-15,Tern,4
                x,0,1240,200,5%,B,2027-03-15,Tern,4
                a,610,1240,100,10%,B,2027-03-16,Quill,4
                a,610,1240,700,10%,B,2027-03-16,Quill,5""");
        assertThat(brief(list)).isEqualTo("a 610x1240 3200..3510 B; b 610x1240 500..550 C; a (2) 610x1240 800..880 B");
        assertThat(list.articles().get(0).labels()).isEqualTo(Map.of("Dock", "4"));
        assertThat(list.articles().get(0).lines())
                .extracting(
                        OrderLine::id,
                        OrderLine::quantity,
                        line -> line.labels().get("Customer"))
                .containsExactly(tuple("a", 3000L, "Quill"), tuple("c", 200L, "Tern"));
        assertThat(list.articles().get(1).lines()).isEmpty();
        assertThat(list.articles().get(2).lines()).hasSize(2);
        assertThat(list.articles().get(2).labels()).isEqualTo(Map.of("Customer", "Quill"));
        assertThat(list.skippedRows()).extracting(SkippedRow::position).containsExactly(2);
        assertThat(list.summary().get(0)).contains("5 rows", "3 orders");
    }
}
