import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;

/** Saves orders.csv as an Excel 97 workbook and as a web page, for the other programs to read. */
public final class SaveAs {
    private SaveAs() {}

    public static void main(String[] arguments) throws IOException {
        List<String> lines = Files.readAllLines(Path.of("orders.csv"));
        Files.writeString(
                Path.of("orders.html"), "<table><tr><td>" + String.join("<tr><td>", lines).replace(",", "<td>"));
        try (HSSFWorkbook workbook = new HSSFWorkbook();
                OutputStream out = Files.newOutputStream(Path.of("orders.xls"))) {
            HSSFSheet sheet = workbook.createSheet();
            for (String line : lines) {
                HSSFRow row = sheet.createRow(sheet.getPhysicalNumberOfRows());
                for (String text : line.split(",")) {
                    row.createCell(row.getPhysicalNumberOfCells()).setCellValue(text);
                }
            }
            workbook.write(out);
        }
    }
}
