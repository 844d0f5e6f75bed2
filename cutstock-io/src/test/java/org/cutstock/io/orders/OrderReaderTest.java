package org.cutstock.io.orders;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.io.Tools.mangled;
import static org.cutstock.io.Tools.stream;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutstock.fixture.Books;
import org.cutstock.io.InvalidFileException;
import org.cutstock.problem.Article;
import org.cutstock.problem.Fault;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OrderReaderTest {
    static final List<Article> TWO = List.of(
            order("0042", 612.5, 1180, 2400).build(),
            order("Étui", 508, 762, 750).build());

    private static final String HEADER = "id,width,length,quantity\n";
    private static final String CLEAN = HEADER + "0042,612.5,1180,2400\nÉtui,508,762,750\n";

    private static OrderList read(String text) throws IOException {
        return OrderReader.create().read(stream(text));
    }

    private static InvalidFileException refusal(String text) {
        return catchThrowableOfType(InvalidFileException.class, () -> read(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "Bestell-Nr.;Breite in mm;Länge/mm;Stückzahl\r\n0042;612,5;1.180;2.400\r\nÉtui;508;762;750\r\n;;Gesamt;3.150\r\n",
                "Nº de pedido|Ancho (cm)|Largo (cm)|Cantidad\r0042|61,25|118|2.400 uds.\rÉtui|50,8|76,2|750\r",
                "N° de commande\tLargeur\tLongueur\tQté\n0042\t612,5\t1\u202F180\t2 400\n\"Étui\"\t508\t762\t750\nSous-total\t\t\t3 150",
                "note\tid\twidth\tlength\tqty\n\t\"0042\"\t612.5\t1180\t2400\n\t\"Étui\"\t508\t762\t750",
                "Orders, week 9\n\n QTY , sheetLength , Sheet_Width_MM , Item #\n\"2,400\", \"1,180\" ,612.5, 0042\n,,,\n750,762,508,Étui,\n",
                "sep=^\nid^w^l^pcs\n0042^612.5^1'180^2'400\nÉtui^508^762^750.00",
                "Article,Blank size (mm),Number of pieces\n0042,612.5 x 1180,2400\nÉtui,20×30 in,750",
                "Article;Format L x B;Menge (Stk.)\n0042;1.180 X 612,5;2400\nÉtui;76,2*50,8 cm;750",
                "id,width,length,quantity\n=\"0042\",61.25cm,1.18 m,2.4E+03\nÉtui,20\",2' 6\",750 pcs\n",
                "id;width;length;quantity\n;cm;m;pcs\n0042;61.25;1.18;2400\nÉtui;50.8;0.762;750\n;;;3150",
                HEADER + "--,-----,------,--------\n0042,612.5,1180,2400\n" + HEADER
                        + "Étui,508,762,750\nTotal,1120.5,1942,3150",
                "Description,Order no.,\"Width\n(mm)\",Length,Quantity,Total weight\nTotal care,0042,612.5,1180,2400,7\nb,E\u0301tui\u00A0,508,762,750,9"
            })
    void anOrdinaryFileReadsLikeACleanOne(String text) throws IOException {
        OrderList list = read(text);
        assertThat(list.articles()).isEqualTo(TWO);
        assertThat(list.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void theEncodingIsFoundAndAnAssumedOneIsMentioned(String encoding) throws IOException {
        OrderList list = OrderReader.create().read(new ByteArrayInputStream(CLEAN.getBytes(Charset.forName(encoding))));
        assertThat(list.articles()).isEqualTo(TWO);
        assertThat(list.warnings()).hasSize(encoding.startsWith("windows") ? 1 : 0);
    }

    @Test
    void aNamedEncodingOverrides() throws IOException {
        Charset central = Charset.forName("windows-1250");
        var bytes = new ByteArrayInputStream((HEADER + "Łódź,1,2,3").getBytes(central));
        assertThat(OrderReader.builder().encoding(central).build().read(bytes).articles())
                .extracting(Article::id)
                .containsExactly("Łódź");
    }

    @Test
    void aStrayByteInUnicodeIsNamedByItsLine() {
        byte[] bytes = (HEADER + "Crème brûlée,1,2,3\nx,1,2,3").getBytes(UTF_8);
        bytes[bytes.length - 7] = (byte) 0xE9;
        assertThatThrownBy(() -> OrderReader.create().read(new ByteArrayInputStream(bytes)))
                .hasMessageStartingWith("Line 3 is not UTF-8");
    }

    @ParameterizedTest
    @CsvSource({
        "22 3/8,22.375",
        "22-3/8,22.375",
        "22⅜,22.375",
        "22 ⅜″,22.375",
        "3/4,0.75",
        "22.375,22.375",
        "1 ft 10 3/8 in,22.375"
    })
    void inchesReadAsTheTradeWritesThem(String cell, double inches) throws IOException {
        OrderList list = read("id;Width (inches);Length;Qty\na;" + cell + ";40;1");
        assertThat(list.articles().get(0).width()).isEqualTo(Length.inches(inches));
        assertThat(list.articles().get(0).length()).isEqualTo(Length.inches(40));
        assertThat(list.unit()).isEqualTo(LengthUnit.INCH);
    }

    @Test
    void overrunMaximumGradeAndPriceAreRead() throws IOException {
        assertThat(read("""
                        id;width;length;quantity;Overrun %;Max. qty;Board grade;Unit price (€)
                        a;300;400;200;7,5;;EB;0,42 €
                        b;300;400;200;5;260;EB;1.250,5
                        c;300;400;0;;90;C;-""").articles())
                .containsExactly(
                        order("a", 300, 400, 200)
                                .maxQuantity(215)
                                .grade("EB")
                                .price(0.42)
                                .build(),
                        order("b", 300, 400, 200)
                                .maxQuantity(260)
                                .grade("EB")
                                .price(1250.5)
                                .build(),
                        order("c", 300, 400, 0).maxQuantity(90).grade("C").build());
    }

    @Test
    void anOverrunBesideAMaximumNeedNotBeUnderstood() throws IOException {
        assertThat(read("id,width,length,quantity,overrun,maximum\na,300,400,50,10,60")
                        .articles())
                .extracting(Article::maxQuantity)
                .containsExactly(60L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id;width;length;quantity/a;300;400;2.000              | could be 2 or 2000
            id,width,length,quantity/a,1.250,400,20               | could be 1.25 or 1250
            id;width;length;quantity;price/a;300;400;20;1.250     | could be 1.25 or 1250
            id;width;length;quantity/a;300.5;400;1.950            | whole number
            id,width,length,quantity/a,300,400,1,950              | has 5 cells
            id,width,length,quantity,note/b,3,4,5,/a,3,4,1,950,   | has 6 cells
            id,width,length,quantity/a,22⅜,400,5                  | looks like inches
            id,width,length,quantity,overrun/a,300,400,50,10      | pieces or per cent
            id,width,length,quantity,max/a,300,400,50,10          | Raise it to the quantity
            id,size,quantity/a,300x400x200,50                     | two sizes
            id,width,Sheet width,length,quantity/a,1,2,3,4        | could each be the width
            id,width,length,quantity (m)/a,1,2,3                  | No column gives the quantity
            id,width,length,quantity/a,300 kg,400,5               | '300 kg'
            id,width,length,quantity/a,1e99,400,5                 | up to 1,000 km
            id,width,length,quantity/a,300,400,1e30               | 10^12
            id,width,length,quantity/"a,300,400,5/b,1,2,3         | quotation mark
            x,300,400,5/y,300,400,5                               | No column gives the width
            %PDF-1.7                                              | not CSV, TSV or XLSX
            """)
    void whatIsAmbiguousOrWrongIsRefusedWithItsCause(String rows, String cause) {
        assertThat(refusal(rows.replace('/', '\n'))).hasMessageContaining(cause);
    }

    @Test
    void aNumberWithTwoReadingsIsSettledByItsNeighboursOrByTheUser() throws IOException {
        String list = "id;width;length;quantity\na;300;400;2.000\n";
        assertThat(read(list + "b;1;1;500").articles().get(0).quantity()).isEqualTo(2000);
        assertThat(read(list + "b;1;1;1.250").articles().get(0).quantity()).isEqualTo(2000);
        assertThat(read(list + "b;1;1;1500.000").articles().get(0).quantity()).isEqualTo(2);
        assertThat(OrderReader.builder()
                        .decimalMark(',')
                        .build()
                        .read(stream(list))
                        .articles()
                        .get(0)
                        .quantity())
                .isEqualTo(2000);
        assertThat(read("id;width;length;quantity\na;1.250;400;5").warnings())
                .singleElement()
                .asString()
                .contains("'1.250' is read as 1250");
    }

    @Test
    void everyBadCellIsReportedAndTwentyAreListed() {
        InvalidFileException refusal = refusal("Week 9\n\n" + HEADER + "a,0,4OO,\n" + "b,1,1,-1\n".repeat(30));
        assertThat(refusal.faults())
                .extracting(Fault::place, Fault::value)
                .hasSize(33)
                .contains(tuple("B4", "0"), tuple("C4", "4OO"), tuple("D4", ""), tuple("D34", "-1"));
        assertThat(refusal.getMessage()).hasLineCount(21).contains("Row 4, column C ('length') is '4OO'", "33 in all");
    }

    @Test
    void skippingBadRowsSaysWhichButKeepsRefusingAListOfNothingElse() throws IOException {
        OrderReader lenient = OrderReader.builder().skipInvalid(true).build();
        OrderList list = lenient.read(stream(CLEAN + "c,0,5,5\n"));
        assertThat(list.articles()).isEqualTo(TWO);
        assertThat(list.warnings()).containsExactly("Invalid rows are left out: 4.");
        assertThat(list.faults()).extracting(Fault::place).containsExactly("B4");
        assertThatThrownBy(() -> lenient.read(stream(HEADER + "c,0,5,5"))).hasMessageContaining("Row 2");
    }

    @Test
    void aSkippedRowKeepsItsPlaceAndItsGoodCells() throws IOException {
        List<SkippedRow> rows = OrderReader.builder()
                .skipInvalid(true)
                .build()
                .read(stream("id,width,length,quantity\na,300,400,5\nb,3OO,450,6\nc,300,400,7\nd,300,400,1,950\n"))
                .skippedRows();
        assertThat(rows).extracting(SkippedRow::position).containsExactly(1, 2);
        assertThat(rows.get(0).article().quantity()).isEqualTo(6);
        assertThat(rows.get(0).faults()).containsOnlyKeys(OrderColumn.WIDTH);
        assertThat(rows.get(0).faults().get(OrderColumn.WIDTH).value()).isEqualTo("3OO");
        assertThat(rows.get(1).faults()).containsOnlyKeys(OrderColumn.SIZE, OrderColumn.QUANTITY);
    }

    @Test
    void nothingIsDroppedOrMergedInSilence() throws IOException {
        OrderList list = read(
                "id,width,length,quantity,grade,Price (per 1000)\nTotal,3,4,5,EB,70\nb,3,4,5,eb,70\nc,3,4,6,,70\nPrinted on Monday\n");
        assertThat(list.articles()).extracting(Article::id).containsExactly("Total", "b", "c");
        assertThat(list.articles().get(0).price()).isEmpty();
        assertThat(String.join("\n", list.warnings()))
                .contains("Price (per 1000)", "5 ('Printed on Monday')", "'EB' from 'eb'", "of their own: 4");
    }

    @Test
    void aRepeatedIdIsNumberedAndStaysOpenToTheProblemsOverrun() throws IOException {
        OrderList list = read(
                "id,width,length,quantity,overrun\na,300,400,100,\na,300,400,100,\na (2),300,400,100,\na,300,400,100,0\n,300,400,100,");
        assertThat(Books.book()
                        .articles(list.articles())
                        .overrun(article -> 0.1)
                        .build()
                        .articles())
                .extracting(Article::id, Article::maxQuantity)
                .containsExactly(
                        tuple("a", 110L),
                        tuple("a (3)", 110L),
                        tuple("a (2)", 110L),
                        tuple("a (4)", 100L),
                        tuple("row 6", 110L));
        assertThat(list.warnings()).singleElement().asString().contains("'a (3)'");
    }

    @Test
    void columnsAreMappedAndRowsPickedBeforeTheyAreJudged() throws IOException {
        String export =
                "Termin;Szer. [cm];Dł. [cm];Szt;Fala;Papier\n2027/03/15 06:00;30;40;5;B;K125\n2027/03/16;0;0;5;B;K125\n2027/03/17;31;41;6;C;\n";
        OrderReader.Builder reader = OrderReader.builder()
                .column(OrderColumn.WIDTH, "szer")
                .column(OrderColumn.LENGTH, "Dł. [cm]")
                .column(OrderColumn.QUANTITY, "SZT")
                .column(OrderColumn.GRADE, "Fala+Papier")
                .where("termin", "2027-03-15")
                .where("Termin", "2027/03/17");
        assertThat(reader.build().read(stream(export)).articles())
                .containsExactly(
                        order("row 2", 300, 400, 5).grade("B / K125").build(),
                        order("row 4", 310, 410, 6).grade("C / -").build());
        assertThatThrownBy(() -> reader.where("Fala", "E").build().read(stream(export)))
                .hasMessageContainingAll("No row has", "'E'", "'B'");
        assertThatThrownBy(() -> reader.where("Falla", "B").build().read(stream(export)))
                .hasMessageContaining("Did you mean 'Fala'?");
    }

    @Test
    void whatIsPastALimitIsRefused() {
        assertThat(refusal(HEADER + "\n".repeat(1_100_000))).hasMessageContaining("1,048,576 rows");
        assertThat(refusal(HEADER + "x".repeat(40_000) + ",1,2,3")).hasMessageContaining("32,768 characters");
        assertThat(refusal(HEADER + ",".repeat(20_000))).hasMessageContaining("16,384 columns");
        assertThat(refusal(HEADER + "a,1,2," + "9".repeat(5000))).hasMessageContaining("too long for a number");
        assertThatThrownBy(() -> OrderReader.create().read(new ByteArrayInputStream(new byte[65_000_000])))
                .hasMessageContaining("64 MB");
    }

    @Property(tries = 1000, seed = "5")
    void mangledBytesGiveValidArticlesOrAMessage(@ForAll long seed) throws IOException {
        String text =
                "sep=;\nid;Size (W x L);qty;overrun;price\n\"a\";3 1/2\" x 1.250,5;1.200;5%;€1,5\nb;2' 6\"x18¼ in;1e2;0,1;-\nSum;;1.300;;\n";
        byte[] bytes = mangled((seed % 2 == 0 ? text : CLEAN).getBytes(UTF_8), seed);
        try {
            List<Article> articles =
                    OrderReader.create().read(new ByteArrayInputStream(bytes)).articles();
            assertThat(Books.book().articles(articles).build().articles()).isEqualTo(articles);
        } catch (InvalidFileException e) {
            assertThat(e.getMessage()).isNotBlank().doesNotContain("Exception", "null");
        }
    }
}
