package org.cutstock.io.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cutstock.io.orders.Lists.brief;
import static org.cutstock.io.orders.Lists.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Map;
import org.cutstock.io.InvalidFileException;
import org.cutstock.problem.Article;
import org.cutstock.problem.LengthUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text as plants export it: what must read rightly, what must be said, and what must be refused. */
class ExportsTest {
    private static final String TWO = "a 610x1240 3000; b 420x880 1500";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "N. ordine;Larghezza (mm);Lunghezza (mm);Quantità¶a;610;1240;3.000¶b;420;880;1.500¶Totale;;;4.500",
                "Nº do pedido;Largura;Comprimento;Qtde.¶a;610;1240;3000¶b;420;880;1500¶Total geral;;;4500",
                "Ordernummer;Breedte in cm;Lengte in cm;Aantal¶a;61;124;3000¶b;42;88;1500¶Eindtotaal;;;4500",
                "Nr zlecenia;Szerokość w mm;Długość w mm;Ilość [szt.]¶a;610;1240;3 000¶b;420;880;1 500¶Razem;;;4 500",
                "Auftrag / Order;Breite / Width;Länge / Length;Menge / Qty¶a;610;1240;3000¶b;420;880;1500",
                "Order,Sheet,,Quantity¶,Width,Length,¶a,610,1240,3000¶b,420,880,1500",
                ",Size (cm),,Order¶Job,Width,Length,Qty¶a,61,124,3000¶b,42,88,1500",
                "Order,Sheet,Sheet,Order¶No.,Width,Length,Quantity¶,(cm),(cm),(pcs)¶a,61,124,3000¶b,42,88,1500",
                "id,width,length,qty¶,mm,mm,1000¶a,610,1240,3¶b,420,880,1.5",
                "Plant,North,Printed,Monday¶id,width,length,qty¶a,610,1240,3000¶b,420,880,1500",
                "id,width,length,Qty (000s)¶a,610,1240,3¶b,420,880,1.500",
                "id,width,length,Quantity in thousands¶a,610,1240,3¶b,420,880,1.5",
                "id;width;length;Qty x 1,000¶a;610;1240;3¶b;420;880;1.5",
                "Auftrag;Breite;Länge;Menge (Tsd. Stk.)¶a;610;1240;3¶b;420;880;1,5",
                "id,width,length,qty¶a,610,1240,3k¶b,420,880,1.5 M",
                "id;width;length;qty¶a;610;1,240;3.000¶b;420;880;1.500",
                "Auftrag;Breite;Länge;Menge;Einheit¶a;610;1240;3;TSD¶b;420;880;1500;Stk",
                "id,width,length,Size unit,qty,Qty unit¶a,61,124,cm,3,TH¶b,0.42,0.88,m,1500,PCS",
                "id;Breite;ME;Länge;ME;Menge;ME¶a;610;MM;1,24;M;3000;ST¶b;42;CM;880;MM;1500;ST",
                "id,width,length,unit,qty¶a,0.61,1.24,m,3000¶b,0.42,0.88,m,1500",
                "id,width,length,Measure,qty,Per¶a,61,124,cm,3,TH¶b,420,880,mm,1500,EA",
                "id,Origin,width,length,qty¶a,CM,610,1240,3000¶b,IN,420,880,1500",
                "id,Unit,width,length,qty¶a,North,610,1240,3000¶b,South,420,880,1500",
                "Pizza 33 cm, and other orders in week 9¶id,width,length,qty¶a,610,1240,3000¶b,420,880,1500",
                "Orders (all sizes in mm)¶id,width,length,qty¶a,610,1240,3000¶b,420,880,1500",
                "id,width,length,Sheet size,qty¶a,610,1240,1240 x 610,3000¶b,420,880,880 x 420,1500",
                "id,Box width,Box length,Box depth,Sheet width,Sheet length,qty¶a,3,4,5,610,1240,3000¶b,3,4,5,420,880,1500",
                "Pedido;Largura da chapa;Comprimento da chapa;Quantidade de chapas¶a;610;1240;3000¶b;420;880;1500",
                "Ordernr.;Plaatbreedte;Plaatlengte;Aantal platen¶a;610;1240;3000¶b;420;880;1500",
                "Cod. articolo;Largh.;Lungh.;Nr. fogli¶a;610;1240;3000¶b;420;880;1500",
                "ORD_NO,SHT_WID,SHT_LGTH,ORD_QTY¶a,610,1240,3000¶b,420,880,1500",
                "id,width,length,qty,Measured in¶a,61,124,3000,cm¶b,42,88,1500,cm",
                "id,Sheet width,Sheet length,Net sheet width,qty¶a,610,1240,600,3000¶b,420,880,410,1500",
                "id,width,length,qty,Qty per pallet,Roll width,Run length,Board area,Days open¶a,610,1240,3000,500,2500,930,2269,4¶b,420,880,1500,800,2100,260,554,2",
                "id,width,length,Unit,qty,UOM¶a,61,124,CMT,3,TS¶b,420,880,MMT,1.5,T.St",
                "id;width;length;qty;note¶a;610;1240;3000;\"Lots:¶100;200;300;400\"¶b;420;880;1500;",
                "<table><tr><td>id<td>width<td>length<td>qty<tr><td>a<td>610<td>1240<td><i style='display: none'>03</i>3000<tr><td>b<td>420<td>880<td><b>1500</b></table>",
                "id,width,length,Balance qty¶a,610,1240,3000¶b,420,880,1500",
                "id,width,length,qty,Open¶a,610,1240,3000,Y¶b,420,880,1500,N",
                "id,width,length,qty,max,grade,price¶a,610,1240,3000,\\N,null,NaN¶b,420,880,1500,N/A,NULL,None",
                "id,width,length,qty¶a,610,1240,3000¶b,420,880,1500¶NULL,NULL,NULL,4500",
                "id,width,length,qty¶a,610,1240,3000¶*,,,3000¶b,420,880,1500¶*,,,1500¶**,1030,2120,4500",
                "id,width,length,qty¶a,610,1240,3000¶b,420,880,1500¶* Week 9,,,4500",
                "id,note,width,length,qty¶a,,610,1240,3000¶b,,420,880,1500¶Monday,Total,1030,2120,4500",
                "id,note,width,length,qty¶a,\"two¶lines, 1, 2\",610,1240,3000¶b,\"¶late\",420,880,1500",
                "id,width,length,qty,note¶a,610,1240,3000,\"¶late\"¶b,420,880,1500,12\" tube",
                "id,width,length,qty,note¶a,610,1240,3000,\"¶b,420,880,1500,\"",
                "+----+-------+--------+------+¶| id | width | length | qty  |¶+----+-------+--------+------+¶| a  |   610 |   1240 | 3000 |¶| b  |   420 |    880 | 1500 |¶+----+-------+--------+------+",
                "id width length qty¶a 610 1240 3000¶b 420 880 1500",
                "ORDER NO  CUSTOMER NAME    SHEET WIDTH  SHEET LENGTH  QTY¶a         Quill Books Ltd          610         1,240       3,000¶b         Tern                     420           880       1,500",
                "OPEN ORDERS 12.03.27   PAGE 1 OF 1¶¶Order Width Length Quantity Note¶===== ===== ====== ======== ====¶a       610   1240     3000 call first¶b       420    880     1500¶                       ----¶Total                  4500"
            })
    void anExportReadsLikeACleanListWithNoWarning(String rows) throws IOException {
        OrderList list = read(rows);
        assertThat(brief(list)).isEqualTo(TWO);
        assertThat(list.warnings())
                .allMatch(warning -> warning.contains("no grade") || warning.contains("decimal mark"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            id,width,length,Qty (M)¶a,610,1240,3¶b,420,880,1.5                                   ~ QUANTITY_UNIT    ~ --pieces-per-unit
            id,width,length,qty,UOM¶a,610,1240,3,M¶b,420,880,15,C                                ~ QUANTITY_UNIT    ~ 'M' as 1000 pieces, 'C' as 100
            id,width,length,qty,UOM¶a,610,1240,3,TH¶b,420,880,1500,                              ~ QUANTITY_UNIT    ~ '' as a piece
            Quantities in thousands¶id,width,length,qty¶a,610,1240,3¶b,420,880,1.5               ~ QUANTITY_UNIT    ~ row 1
            Maße in cm¶id;Breite;Länge;Menge¶a;61;124;3000¶b;42;88;1500                          ~ UNIT             ~ --unit mm
            Unit:,m¶¶id,width,length,qty¶a,0.61,1.24,3000¶b,0.42,0.88,1500                       ~ UNIT             ~ by the metre,
            id,width,length,unit,qty¶a,61,124,cm,3000¶b,420,880,,1500                            ~ UNIT             ~ name no unit
            id,L,W,H,Blank,qty¶a,300,200,400,610x1240,3000¶b,200,200,200,420x880,1500            ~ CHOICE_OF_COLUMN ~ 'Blank'
            id,Length,Width,Blank W,Blank L,qty¶a,300,200,610,1240,3000¶b,200,200,420,880,1500   ~ CHOICE_OF_COLUMN ~ 'Blank W'
            id;Länge;Breite;Höhe;Bogenformat;Menge¶a;3;2;4;610 x 1240;3000¶b;2;2;2;420 x 880;1500 ~ CHOICE_OF_COLUMN ~ 'Bogenformat'
            Order,Box,,,Sheet,,¶,L,W,H,W,L,Qty¶a,300,200,400,610,1240,3000¶b,200,200,200,420,880,1500 ~ CHOICE_OF_COLUMN ~ 'Sheet W'
            id,width,length,height,qty¶a,610,1240,300,3000¶b,420,880,200,1500                    ~ CHOICE_OF_COLUMN ~ may be the box's
            id,width,length,Qty ordered,Qty open¶a,610,1240,5000,3000¶b,420,880,1500,1500        ~ CHOICE_OF_COLUMN ~ 'Qty open'
            id;Breite;Länge;Menge;Restmenge¶a;610;1240;5.000;3.000¶b;420;880;1.500;1.500         ~ CHOICE_OF_COLUMN ~ 'Restmenge'
            id;Ancho;Largo;Cantidad;Cant. pendiente¶a;610;1240;5000;3000¶b;420;880;1500;1500     ~ CHOICE_OF_COLUMN ~ pendiente
            id,width,length,Order qty,Open order qty¶a,610,1240,5000,3000¶b,420,880,1500,1500    ~ CHOICE_OF_COLUMN ~ open one in E
            id;Breite;Länge;Menge;Noch zu liefern¶a;610;1240;5000;3000¶b;420;880;1500;1500       ~ CHOICE_OF_COLUMN ~ open one in E
            id,width,length,qty,Unplanned qty¶a,610,1240,3000,900¶b,420,880,1500,1500            ~ CHOICE_OF_COLUMN ~ 'Unplanned qty'
            id,width,length,qty,Sheets¶a,610,1240,3000,1500¶b,420,880,1500,750                   ~ CHOICE_OF_COLUMN ~ 'Sheets'
            id,L,W,Gross sheet width,Gross sheet length,qty¶a,30,20,610,1240,3000¶b,25,20,420,880,1500 ~ CHOICE_OF_COLUMN ~ 'Gross sheet width'
            id,width,length,Deckle,Chop,qty¶a,610,1240,900,3740,3000¶b,420,880,700,2640,1500     ~ CHOICE_OF_COLUMN ~ 'Deckle'
            ,Box,,¶id,Width,Length,qty¶a,610,1240,3000¶b,420,880,1500                            ~ CHOICE_OF_COLUMN ~ may be the box's
            id,width,length,qty,Paper make-up¶a,610,1240,3000,kraft¶b,420,880,1500,white         ~ CHOICE_OF_COLUMN ~ 'Paper make-up'
            id,width,length,Per,qty¶a,610,1240,M,3000¶b,420,880,EA,1500                          ~ CHOICE_OF_COLUMN ~ quantityUnit=
            id,In what,width,length,qty¶a,mm,610,1240,3000¶b,cm,420,880,1500                     ~ CHOICE_OF_COLUMN ~ sizeUnit=
            id,width,length,qty,Preis,PE¶a,610,1240,3000,450,1000¶b,420,880,1500,30,100          ~ CHOICE_OF_COLUMN ~ 'PE'
            id,width,length,qty,(all sizes in cm)¶a,610,1240,3000¶b,420,880,1500                 ~ UNIT             ~ --unit cm
            Angaben in 1000 Stück¶id,width,length,qty¶a,610,1240,3000¶b,420,880,1500             ~ QUANTITY_UNIT    ~ though row 1
            id,width,length,qty,UOM¶a,610,1240,3000,XQ¶b,420,880,1500,XQ                         ~ CHOICE_OF_COLUMN ~ not known
            ,,,(000)¶id,width,length,qty¶a,610,1240,3000¶b,420,880,1500                          ~ QUANTITY_UNIT    ~ though row 1
            id,width,length,qty,Rep¶a,610,1240,3000,TS¶b,420,880,1500,TS                         ~ CHOICE_OF_COLUMN ~ 'Rep'
            Quantities in M¶id,width,length,qty¶a,610,1240,3¶b,420,880,1.5                       ~ QUANTITY_UNIT    ~ as row 1
            id,width,length,qty,Shipped¶a,610,1240,3000,500¶b,420,880,1500,0                     ~ CHOICE_OF_COLUMN ~ 'Shipped'
            id,width,length,qty,Balance¶a,610,1240,3000,5120.5¶b,420,880,1500,80                 ~ CHOICE_OF_COLUMN ~ 'Balance'
            id,width,length,qty¶a,610,1240,3000¶b,420,880,1500¶Total,515,1060,4500               ~ ROWS             ~ may be totals
            id,width,length,qty¶a,610,1240,3000¶b,420,880,1500¶Total,,,4500¶Total,1030,2120,9000 ~ ROWS             ~ may be totals
            id,width,length,qty¶a,610,1240,3000¶*,,,3000¶b,420,880,1500¶*,,,1500¶Sum,1030,2120,9000 ~ ROWS          ~ may be totals
            id,width,length,qty¶a,610,1240,3000¶b,420,880,1500¶Total Lube,,,700                  ~ ROWS             ~ 'Total Lube'
            id Width Length   Qty¶-- ----- ------ -----¶a    610   1240 3,000¶b    420    880  1500¶¶(2 rows affected) ~ ROWS             ~ passed over: 6
            x,500,900,100¶id,width,length,qty¶a,610,1240,3000¶b,420,880,1500                     ~ ROWS             ~ above the header
            ORDERS  PAGE 1¶ID  WIDTH  LENGTH   QTY¶a     610    1240  3000¶ORDERS  PAGE 2¶ID  WIDTH  LENGTH   QTY¶b     420     880  1500 ~ ROWS             ~ ORDERS
            """)
    void whatHadToBeChosenIsSaid(String rows, Finding.Kind kind, String words) throws IOException {
        OrderList list = read(rows);
        assertThat(brief(list)).isEqualTo(TWO);
        assertThat(list.findings())
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).contains(words))
                .extracting(Finding::kind)
                .isEqualTo(kind);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            id,width,length,qty,note¶a,610,1240,3000,"rush¶b,420,880,1500,x¶c,300,400,5,12"   ~ only closed in a later row
            id;width;length;qty¶"a;610;1240;3000¶b 12";420;880;1500                           ~ only closed in a later row
            id,width,length,qty,note,x,y¶a,610,1240,3000,"rush¶b,420,880,1500,9",1,2          ~ only closed in a later row
            id,width,length,qty,grade¶a,610,1240,3000,#N/A                                    ~ spreadsheet's error
            id;width;length;qty;Sorte¶a;610;1240;3000;#BEZUG!                                 ~ spreadsheet's error
            id,width,length,qty,UOM¶a,610,1240,3000,KG                                        ~ no count of pieces
            id,width,length,qty,UOM¶a,610,1240,3000,EA¶b,420,880,1500,m                       ~ no count of pieces
            id,width (mm),length,unit,qty¶a,24,48,in,3000                                     ~ has another unit
            id,width,length,qty¶,mm,mm,kg¶a,610,1240,3000                                     ~ 'qty kg'
            id,customer,width,length,qty¶a,Quill,610,1240,3000¶b,Total Lube,,,1500            ~ Row 3, column C
            id,customer,width,length,qty¶a,Quill,610,1240,3000¶b,Total Lube,,,3000            ~ Row 3, column C
            id,width,length,qty¶a,610,1240,3000¶id,length,width,qty¶b,880,420,1500            ~ second table
            <table><tr><td>width<td>length<td>qty<tr><td>610<sup>1</sup><td>1240<td>3</table> ~ '610 1'
            id width length qty¶a 610 1240 3000¶lid 420 880                                   ~ Row 3
            Nalog,Š,D,Kom,Val,Vel,JM¶a,610,1240,3000,B,L,pcs¶b,420,880,1500,B,L,pcs           ~ Row 1 has 'Nalog'
            a→610→1240→3000¶b→420→880→1500                                                    ~ --no-header
            id,width,length,qty¶a,",1240,3000                                                 ~ Row 2, column B
            """)
    void whatCannotBeKnownIsRefusedWithItsCause(String rows, String cause) {
        assertThatThrownBy(() -> read(rows))
                .isInstanceOf(InvalidFileException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Total Lube", "Total", "Summe GmbH", "Suma SA", "Somme Emballages", "*"})
    void aCustomerWhoseNameIsAWordForATotalKeepsItsOrder(String name) throws IOException {
        String above = "¶a,Quill,610,1240,1000¶b,Tern,420,880,1000¶c," + name + ",500,900,2000";
        assertThat(read("id,customer,width,length,qty" + above).articles()).hasSize(3);
        assertThat(read("line,customer,width,length,qty" + above).articles()).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Total,900,1900,700", "c,1030,2120,4500", "Total Lube,500,900,4500", "Average,515,1060,2250"})
    void anOrderThatLooksLikeATotalIsKeptWithAWarning(String row) throws IOException {
        OrderList list = read("id,width,length,qty¶a,610,1240,3000¶b,420,880,1500¶" + row);
        assertThat(list.articles()).hasSize(3);
        assertThat(list.warnings()).singleElement().asString().contains("look like totals");
    }

    @Test
    void sizesThatAddUpMakeNoTotalOfARowWithAnIdOfItsOwn() throws IOException {
        String above = "id,customer,width,length,qty¶a,Quill,300,400,1000¶b,Tern,300,400,1000¶";
        OrderList plain = read(above + "c,Wren,600,800,700");
        assertThat(plain.articles()).hasSize(3);
        assertThat(plain.warnings()).isEmpty();
        OrderList doubtful = read(above + "c,Total Lube,600,800,700");
        assertThat(doubtful.articles()).hasSize(3);
        assertThat(doubtful.warnings()).singleElement().asString().contains("look like totals");
    }

    @Test
    void aTotalIsKnownAmongRowsThatAreNotPicked() throws IOException {
        String rows = "id,width,length,qty,day¶a,610,1240,3000,Mon¶b,420,880,1500,Tue¶,,,4500,Tue";
        assertThat(brief(read(OrderReader.builder().where("day", "Tue"), rows))).isEqualTo("b 420x880 1500");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"", "\"\"\"\"", "''", "〃", "ditto", "-||-", "Idem", "as above", "»"})
    void aDittoMarkRepeatsTheOrderAboveAndNotATotal(String mark) throws IOException {
        OrderList list = read("id;width;length;qty;grade¶a;610;1240;3000;B¶Subtotal;;;3000;¶b;#;880;1500;#¶c;#;#;#;C"
                .replace("#", mark));
        assertThat(brief(list)).isEqualTo("a 610x1240 3000 B; b 610x880 1500 B; c 610x880 1500 C");
        assertThat(list.warnings()).containsExactly("Ditto marks are read as the cell above, in rows: 4, 5.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.61,1.24", "24,48.5", "61,124"})
    void sizesThatAreUnlikelyInMillimetresAreQuestionedUntilTheUnitIsNamed(String size) throws IOException {
        String rows = "id,width,length,qty¶a," + size + ",3000";
        assertThat(read(rows).warnings()).singleElement().asString().contains("--unit");
        assertThat(read(OrderReader.builder().unit(LengthUnit.INCH), rows).warnings())
                .isEmpty();
    }

    @Test
    void theUsersUnitCountsBeforeTheTitlesAndTheTitlesBeforeTheDefault() throws IOException {
        String rows = "Sizes in cm¶id,width,length,qty¶a,20,30,5";
        OrderList named = read(OrderReader.builder().unit(LengthUnit.INCH), rows);
        assertThat(brief(named)).isEqualTo("a 508x762 5");
        assertThat(named.warnings()).singleElement().asString().contains("--unit cm");
        assertThat(brief(read(OrderReader.builder().defaultUnit(LengthUnit.INCH), rows)))
                .isEqualTo("a 200x300 5");
    }

    @Test
    void aMappedColumnStillHeedsTheUnitInItsHeader() throws IOException {
        String rows = "id,width,length,Run (000),Most,Run (m2),Price/M¶a,610,1240,3,3.3,2270,420";
        OrderReader.Builder reader = OrderReader.builder()
                .column(OrderColumn.QUANTITY, "Run (000)")
                .column(OrderColumn.MAXIMUM, "Most")
                .column(OrderColumn.PRICE, "Price/M");
        OrderList list = read(reader, rows);
        assertThat(brief(list)).isEqualTo("a 610x1240 3000..3300");
        assertThat(list.articles().get(0).price()).hasValue(0.42);
        assertThatThrownBy(() -> read(reader.column(OrderColumn.PRICE, "@G"), rows.replace("Price/M", "Price (€/m²)")))
                .hasMessageContaining("by area");
        OrderReader.Builder area = OrderReader.builder().column(OrderColumn.QUANTITY, "Run (m2)");
        assertThatThrownBy(() -> read(area, rows)).hasMessageContaining("--pieces-per-unit");
        assertThat(brief(read(area.piecesPerUnit(1), rows))).isEqualTo("a 610x1240 2270");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            Flute,Outer liner,Medium ~ B,K125,F105 ~ B,W140,F105 ~ B / K125 / F105 ~ B / W140 / F105
            Welle,Außendecke         ~ B,K125      ~ B,W140      ~ B / K125        ~ B / W140
            Flute,Material           ~ B,kraft     ~ B,white     ~ B / kraft       ~ B / white
            Flute type,Liner out     ~ B,K125      ~ B,W140      ~ B / K125        ~ B / W140
            Fala,Warstwa zewn.       ~ B,K125      ~ B,W140      ~ B / K125        ~ B / W140
            Flute,ECT                ~ C,32        ~ C,44        ~ C / 32          ~ C / 44
            Liner 1,Liner 2          ~ K,T         ~ K,K         ~ K / T           ~ K / K
            Flute,Outer liner        ~ B,K125      ~ C,W140      ~ B               ~ C
            Flute,Material           ~ B,4000123   ~ B,4000124   ~ B               ~ B
            """)
    void papersJoinTheGradeWhereTheyTellItsOrdersApart(String headers, String a, String b, String first, String second)
            throws IOException {
        OrderList list = read("id,width,length,qty," + headers + "¶a,610,1240,3000," + a + "¶b,420,880,1500," + b);
        assertThat(list.articles())
                .extracting(article -> article.grade().orElseThrow())
                .containsExactly(first, second);
        assertThat(list.warnings()).hasSize(first.contains("/") ? 1 : 0);
    }

    @Test
    void paperCodesUnderAnUnknownHeaderBesideAFluteAreNamed() throws IOException {
        OrderList list = read("id,width,length,qty,Flute,Face¶a,610,1240,3000,B,125K¶b,420,880,1500,B,200WK");
        assertThat(list.warnings()).singleElement().asString().contains("'Face'", "--column grade=");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            windows-1250 ~ Zlecenie;Szerokość;Długość;Ilość   ~ Łódź
            ISO-8859-2   ~ Zlecenie;Szerokość;Długość;Ilość   ~ Śląsk
            IBM850       ~ Auftrag;Breite;Länge;Stück         ~ Köln
            x-MacRoman   ~ Commande;Largeur;Longueur;Quantité ~ Nîmes
            """)
    void theHeaderShowsTheCodePage(String codePage, String header, String id) throws IOException {
        OrderList list = OrderReader.create()
                .read(new ByteArrayInputStream((header + "\n" + id + ";610;1240;3000").getBytes(codePage)));
        assertThat(brief(list)).isEqualTo(id + " 610x1240 3000");
        assertThat(list.warnings()).singleElement().asString().contains("read as " + codePage, "--encoding");
    }

    @Test
    void aMappedHeadingWithAnotherUnitIsNotPassedOver() throws IOException {
        String rows = "id,W (1/10 mm),length,Qty (100s)¶a,6100,1240,30";
        OrderReader.Builder reader =
                OrderReader.builder().column(OrderColumn.WIDTH, "@B").column(OrderColumn.QUANTITY, "@D");
        assertThatThrownBy(() -> read(reader, rows)).hasMessageContaining("--pieces-per-unit");
        assertThat(read(reader.piecesPerUnit(100), rows).warnings())
                .singleElement()
                .asString()
                .contains("1/10 mm");
    }

    @Test
    void anOpenQuantityCountsEvenWhereAllIsDelivered() throws IOException {
        assertThat(brief(read("id,width,length,qty,Open qty¶a,610,1240,3000,0")))
                .isEqualTo("a 610x1240 0");
    }

    @Test
    void aTotalHasNoSayInWhichQuantityIsOpen() throws IOException {
        assertThat(brief(read("id,width,length,qty,Open qty¶a,610,1240,3000,2000¶b,420,880,900,900¶Total,,,3900,5800")))
                .isEqualTo("a 610x1240 2000; b 420x880 900");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a→610→1240→3000→Box 1 2 3 4 5¶b→420→880→1500→Lid 6 7 8 9 10",
                "a;610,0;1240,0;3000¶b;420,0;880,0;1500¶;;;4500",
                "a,610,1240,3000¶b,420,880,1500",
                "a   610  1240  3000¶b   420   880  1500"
            })
    void aListWithNoHeaderIsReadByLetters(String rows) throws IOException {
        OrderReader.Builder reader = OrderReader.builder()
                .noHeader(true)
                .column(OrderColumn.ID, "A")
                .column(OrderColumn.WIDTH, "b")
                .column(OrderColumn.LENGTH, "C");
        assertThatThrownBy(() -> read(reader, rows)).hasMessageContainingAll("B '610", "--column quantity=");
        assertThat(brief(read(reader.column(OrderColumn.QUANTITY, "D"), rows))).isEqualTo(TWO);
    }

    @Test
    void aLetterTellsTwoColumnsOfOneNameApart() throws IOException {
        String rows = "Week 9¶id,Size,Size,qty,max¶a,610,1240,3000,soon¶b,420,880,1500,later";
        OrderReader.Builder reader = OrderReader.builder().ignore("max").column(OrderColumn.LENGTH, "@C");
        assertThatThrownBy(() -> read(reader.column(OrderColumn.WIDTH, "Size"), rows))
                .hasMessageContaining("@B");
        assertThat(brief(read(reader.column(OrderColumn.WIDTH, "@B"), rows))).isEqualTo(TWO);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name,Length,Qty¶a,2400,4¶b,85,12",
                "Teil;Bezeichnung;Länge (m);Anzahl¶1;a;2,4;4¶2;b;0,085;12¶Summe;;;16",
                "Part  Length   Pcs¶a       2400     4¶b         85    12",
                "id,Width,Quantity¶a,2400,4¶b,85,12",
                "id,Width,Length,Depth,Qty,Material,Price¶a,40,2400,40,4,oak,?¶b,40,85,40,12,ash,?"
            })
    void aCutListNeedsOnlyLengthsAndQuantities(String rows) throws IOException {
        OrderList list = read(OrderReader.builder().lengthsOnly(true), rows);
        assertThat(brief(list)).isEqualTo("a 1x2400 4; b 1x85 12");
        assertThat(list.warnings()).isEmpty();
    }

    @Test
    void aBarMayBeLongerThanAnySheet() {
        assertThatThrownBy(() -> read(OrderReader.builder().lengthsOnly(true), "length;qty¶24.000;2"))
                .hasMessageContaining("24 or 24000");
    }

    @Test
    void theSummarySaysWhatWasReadAndWhatWasNot() throws IOException {
        OrderList list = read(
                OrderReader.builder().skipInvalid(true).where("Status", "open").label("Customer"),
                "Order,Customer,Width (cm),Length,Qty (000),Due,Status,Rep¶a,Quill,61,124,3,2027-03-15,open,Ann¶"
                        + "x,Tern,0,0,1,,open,¶y,Tern,9,9,1,,shut,¶b,,42,88,1.5,,open,¶Total,,,,6.5,,,");
        assertThat(list.summary())
                .containsExactly(
                        "Read 2 rows (2 to 5). Left out: 1 not picked, 1 invalid, 1 total.",
                        "Columns: A 'Order' as id, B 'Customer' as label, C 'Width (cm)' as width in cm, D 'Length' as"
                                + " length in cm, E 'Qty (000)' as quantity in thousands, G 'Status' as condition.",
                        "Ignored: F 'Due' (read with --dates), H 'Rep'.");
        assertThat(list.rowsRead()).isEqualTo(2);
        assertThat(list.rowsLeftOut()).isEqualTo(3);
        assertThat(list.articles()).extracting(Article::labels).containsExactly(Map.of("Customer", "Quill"), Map.of());
    }
}
