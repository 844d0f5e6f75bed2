package org.cutstock.io.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cutstock.io.Tools.bytes;
import static org.cutstock.io.Tools.stream;
import static org.cutstock.io.plant.PlantTable.GRADES;
import static org.cutstock.io.plant.PlantTable.PAPERS;
import static org.cutstock.io.plant.PlantTable.STOCK;
import static org.cutstock.io.plant.PlantTable.UPGRADES;
import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.cutstock.io.InvalidFileException;
import org.cutstock.problem.Grade;
import org.cutstock.problem.Layer;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Paper;
import org.cutstock.problem.Problem;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlantReaderTest {
    private static final Problem BARE = Problem.builder()
            .machine(Machine.builder().conveyors(2).build())
            .rolls(mm(2000), mm(2500))
            .build();
    private static final Problem PLANT = BARE.toBuilder()
            .paper(Paper.builder("K125").grammage(125).build())
            .paper(Paper.builder("F100").build())
            .grades(List.of(
                    Grade.builder("B").build(),
                    Grade.builder("C").build(),
                    Grade.builder("BC").build()))
            .build();

    private static PlantReading read(PlantTable table, String rows, Problem problem) throws IOException {
        return PlantReader.create().read(table, stream(rows.replace('¶', '\n')), problem);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Paper,Grammage,Cost¶K125,125,0.075",
                "name,grammage,costPerSquareMetre¶K125,125,0.075",
                "Code,Description,GSM,Price (EUR/t)¶K125,Kraft,125 gsm,600",
                "Preisliste¶¶Papier;Flächengewicht (g/m²);Preis €/kg¶K125;125;0,60 €",
                "Papier;Grammatur;Preis je 100 kg¶K125;125;60",
                "Paper,GSM,Price per 1000 kg¶K125,125,600",
                "Paper,GSM,Price,Unit¶K125,125,0.6,kg",
                "Carta;Grammatura;Prezzo per 1000 m²¶K125;125;75"
            })
    void aPapersCostIsByAreaOrByWeight(String rows) throws IOException {
        Paper paper = read(PAPERS, rows, BARE).problem().paper("K125").orElseThrow();
        assertThat(paper.grammage()).hasValue(125);
        assertThat(paper.costPerSquareMetre()).isCloseTo(0.075, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Paper,Width,Length¶K125,2000,5000¶K125,2000,3000¶K125,2500,0¶Total,,8000",
                "Papier;Breite (cm);Bestand (lfm)¶K125;200;8.000¶\";250;0",
                "Paper,Roll width,Weight (kg)¶K125,2 m,2000¶K125,2500,0",
                "Paper,Width,Qty,Unit¶K125,2000,1000,KG¶K125,2000,4000,m¶K125,2500,0,t",
                "Paper,Width,Length,Weight,Unit¶K125,2000,8000,1,kg¶K125,2500,,0,kg",
                "Paper,Width,On hand (t)¶K125,2000,2¶K125,2500,0",
                "Paper,Width,Reels,Length (m)¶K125,2000,2,4000¶K125,2500,0,4000",
                "Paper,Width,Reels,Total length,Weight (kg)¶K125,2000,2,8000,1¶K125,2500,0,0,1"
            })
    void stockIsByLengthOrWeightAndAddsUp(String rows) throws IOException {
        PlantReading reading = read(STOCK, rows, PLANT);
        assertThat(reading.problem().paper("K125").orElseThrow().stock())
                .contains(Map.of(mm(2000), metres(8000), mm(2500), metres(0)));
        assertThat(reading.warnings()).anyMatch(warning -> warning.contains("no limit") && warning.contains("'F100'"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Grade,Flute,Outer liner,Medium,Inner liner,Take-up,Speed (m/min),Upgrades¶B,B,K125,F100,K125,1.32,200,\"C, BC\"",
                "Grade,Flute,Outer,Flute paper,Inner,Take-up,Speed,Upgrades¶B,B,K125,F100,K125,1.32,200,C|BC",
                "Sorte;Welle;Lage 1;Lage 2;Einzug;Lage 3;Geschwindigkeit;Ersatz 1;Ersatz 2¶B;B;K125;F100;1,32;K125;200;C;BC",
                "Grade,Layer,Paper,Take-up,Flute,Speed,Upgrade¶B,1,K125,,B,200,C¶B,2,F100,1.32,,,BC¶B,3,K125,1,,,"
            })
    void aGradeHasItsLayersInColumnsOrInRows(String rows) throws IOException {
        assertThat(read(GRADES, rows, PLANT).problem().grade("B"))
                .contains(Grade.builder("B")
                        .flute("B")
                        .layer("K125")
                        .layer("F100", 1.32)
                        .layer("K125")
                        .metresPerMinute(200)
                        .upgrades("C", "BC")
                        .build());
    }

    @ParameterizedTest
    @ValueSource(strings = {"From,To¶B,C¶B,BC", "Grade;Upgrades¶B;C, BC¶C;", "From grade,To grade,Note¶B,C|BC,white"})
    void upgradesComeInPairsOrLists(String rows) throws IOException {
        for (Problem problem : List.of(BARE, PLANT)) {
            assertThat(read(UPGRADES, rows, problem)
                            .problem()
                            .grade("B")
                            .orElseThrow()
                            .upgrades())
                    .containsExactly("C", "BC");
        }
    }

    @Test
    void aUnitInTheTitleAndPapersUnderAnUnknownHeadingAreNamed() throws IOException {
        assertThat(read(PAPERS, "Prices per kg¶Paper,Price¶K125,0.6", PLANT).warnings())
                .singleElement()
                .asString()
                .contains("row 1 says 'Prices per kg'");
        assertThat(read(GRADES, "Grade,Flute,Make-up¶B,B,K125/F100/K125", PLANT).warnings())
                .singleElement()
                .asString()
                .contains("'Make-up'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Grade,Medium 1,Medium 2,Take-up 2,Take-up 1¶BC,F100,K125,1.43,1.32",
                "Grade,Medium 1,Medium 2,Take-up 1,Take-up 2¶BC,F100,K125,1.32,1.43",
                "Grade,Medium 2,Take-up 1,Medium 4,Take-up 2¶BC,F100,1.32,K125,1.43"
            })
    void eachTakeUpFindsItsMedium(String rows) throws IOException {
        assertThat(read(GRADES, rows, PLANT).problem().grade("BC").orElseThrow().layers())
                .containsExactly(Layer.of("F100", 1.32), Layer.of("K125", 1.43));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            PAPERS ~ Paper,Grammage,Cost¶K125,125,0.075¶F100,100, ~ cost nothing: 'F100'
            PAPERS ~ Paper,Grammage¶K125,125¶Page 1               ~ name of a paper, in rows: 3 ('Page 1')
            GRADES ~ Grade,Flute¶B,B¶(1 row)                      ~ name of a grade, in rows: 3 ('(1 row)')
            PAPERS ~ Paper,Grammage¶K125,125¶<<<                  ~ passed over, in rows: 3
            """)
    void aRowThatSaysLessThanTheOthersGetsAWarning(PlantTable table, String rows, String words) throws IOException {
        assertThat(read(table, rows, PLANT).warnings())
                .singleElement()
                .asString()
                .contains(words);
    }

    @Test
    void aMisspeltPaperIsOneFault() {
        assertThatThrownBy(() -> read(STOCK, "Paper,Width,Weight (kg)¶K152,2000,5000", PLANT))
                .hasMessageContaining("Did you mean 'K125'?")
                .hasMessageNotContaining("grammage");
    }

    @Test
    void whatAGradeLacksIsSaid() throws IOException {
        PlantReading reading = read(GRADES, "Grade,Liner,Fluting,Colour¶B,K125,F100,brown", BARE);
        assertThat(reading.problem().papers()).extracting(Paper::name).containsExactly("K125", "F100");
        assertThat(String.join("\n", reading.warnings())).contains("no take-up", "cost nothing");
        assertThat(reading.summary()).contains("1 row", "'Fluting' as layer", "Ignored: D ('Colour')");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            PAPERS   ~ Paper,Grammage,Price¶K125,125,600          ~ Cost per tonne
            PAPERS   ~ Paper,Price per tonne¶F100,600             ~ needs a grammage
            PAPERS   ~ Paper,Grammage¶K125,125¶K125,135           ~ Row 3, column A
            PAPERS   ~ Paper,Grammage¶K125,42                     ~ grams per square metre
            PAPERS   ~ Paper,Colour¶K125,brown                    ~ 'grammage' or 'cost'
            STOCK    ~ Paper,Width,Length¶K152,2000,5000          ~ Did you mean 'K125'?
            PAPERS   ~ Paper,Cost (ct/m2)¶K125,6                  ~ not in cents
            STOCK    ~ Paper,Width,Length (1000 m)¶K125,2000,80   ~ m, ft, kg, t or lb
            STOCK    ~ Paper,Width,Reels,Length¶K125,2000,2.5,900 ~ whole count
            STOCK    ~ Paper,Width,Stock¶K125,2000,5000           ~ a length or a weight
            STOCK    ~ Paper,Width,Weight¶K125,2000,5000          ~ kg, t or lb
            STOCK    ~ Paper,Width,Length¶K125,2.5,5000           ~ name its unit
            STOCK    ~ Paper,Width,Length¶K125,2000,              ~ Fill it in
            STOCK    ~ Paper,Width,Length¶K125,2000,5,000         ~ more cells
            GRADES   ~ Grade,Liner,Medium¶B,K125,#N/A             ~ spreadsheet's error
            GRADES   ~ Grade,Medium,Take-up¶B,F100,32             ~ such as 1.43
            UPGRADES ~ From,To¶B,CB                               ~ Row 2, column B
            """)
    void aSlipOrADoubtIsRefusedWithItsCause(PlantTable table, String rows, String cause) {
        assertThatThrownBy(() -> read(table, rows, PLANT))
                .isInstanceOf(InvalidFileException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void oneWorkbookServesEachTableFromTheSheetOfItsName() throws IOException {
        byte[] file = bytes(out -> {
            Workbook book = new Workbook(out, "Test", null);
            for (String name : List.of("Old prices", "Papers")) {
                Worksheet sheet = book.newWorksheet(name);
                sheet.value(0, 0, "Paper");
                sheet.value(0, 1, "Grammage");
                sheet.value(1, 0, "From " + name);
                sheet.value(1, 1, 125);
            }
            book.finish();
        });
        assertThat(PlantReader.create()
                        .read(PAPERS, new ByteArrayInputStream(file), BARE)
                        .problem()
                        .papers())
                .extracting(Paper::name)
                .containsExactly("From Papers");
    }
}
