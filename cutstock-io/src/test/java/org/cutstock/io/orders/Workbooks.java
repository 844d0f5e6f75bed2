package org.cutstock.io.orders;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.cutstock.io.Tools.bytes;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;

/** Writes rows of texts, numbers and dates in each format of workbook, or workbooks from their XML. */
final class Workbooks {
    private Workbooks() {}

    static byte[] zip(Map<String, String> parts) throws IOException {
        return bytes(out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                for (Map.Entry<String, String> part : parts.entrySet()) {
                    zip.putNextEntry(new ZipEntry(part.getKey()));
                    zip.write(part.getValue().getBytes(UTF_8));
                }
            }
        });
    }

    /** Makes a Strict workbook of one sheet. */
    static byte[] xlsx(String sheet, String styles, String settings) throws IOException {
        String main = " xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'";
        String links = "http://purl.oclc.org/ooxml/officeDocument/relationships";
        return zip(Map.of(
                "_rels/.rels",
                "<Relationships><Relationship Id='m' Type='" + links
                        + "/officeDocument' Target='/book/main.xml'/></Relationships>",
                "book/main.xml",
                "<workbook" + main + " xmlns:r='" + links + "'><sheets><sheet name='Open' r:id='a'/></sheets>"
                        + settings + "</workbook>",
                "book/_rels/main.xml.rels",
                "<Relationships><Relationship Id='a' Type='" + links + "/worksheet' Target='../open.xml'/>"
                        + "<Relationship Id='b' Type='" + links + "/styles' Target='looks.xml'/></Relationships>",
                "book/looks.xml",
                "<styleSheet" + main + ">" + styles + "</styleSheet>",
                "open.xml",
                "<worksheet" + main + ">" + sheet + "</worksheet>"));
    }

    static String xlsxCell(Object value) {
        return value instanceof String text
                ? "<c t='inlineStr'><is><t>" + escaped(text) + "</t></is></c>"
                : "<c" + (value instanceof LocalDate ? " t='d'" : "") + "><v>" + value + "</v></c>";
    }

    static byte[] xlsx(List<List<Object>> rows) throws IOException {
        return xlsx("<sheetData>" + markup(rows, "row", Workbooks::xlsxCell) + "</sheetData>", "", "");
    }

    static byte[] ods(String rows) throws IOException {
        return zip(Map.of(
                "content.xml",
                "<o:document-content xmlns:o='office' xmlns:t='table' xmlns:x='text'><o:body><o:spreadsheet>"
                        + "<t:table t:name='Open'>" + rows
                        + "</t:table></o:spreadsheet></o:body></o:document-content>"));
    }

    static String odsCell(Object value) {
        String type = value instanceof String
                ? "'string'"
                : (value instanceof LocalDate ? "'date' o:date-value='" : "'float' o:value='") + value + "'";
        return "<t:table-cell o:value-type=" + type + "><x:p>" + escaped(value.toString()) + "</x:p></t:table-cell>";
    }

    static byte[] ods(List<List<Object>> rows) throws IOException {
        return ods(markup(rows, "t:table-row", Workbooks::odsCell));
    }

    static byte[] xmlSpreadsheet(List<List<Object>> rows) {
        String table = markup(rows, "Row", value -> {
            String type = value instanceof String ? "String" : value instanceof LocalDate ? "DateTime" : "Number";
            return "<Cell><Data ss:Type='" + type + "'>" + escaped(value.toString())
                    + (value instanceof LocalDate ? "T00:00:00.000" : "") + "</Data></Cell>";
        });
        return ("<?xml version='1.0'?><Workbook xmlns:ss='ss'><Worksheet ss:Name='Open'><Table>" + table
                        + "</Table></Worksheet></Workbook>")
                .getBytes(UTF_8);
    }

    static byte[] html(List<List<Object>> rows) {
        return ("<html><body><table>" + markup(rows, "tr", value -> "<td>" + escaped(value.toString()) + "</td>"))
                .getBytes(UTF_8);
    }

    static byte[] xls(List<List<Object>> rows, Consumer<HSSFSheet> finish) throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            HSSFSheet sheet = book.createSheet("Open");
            HSSFCellStyle day = book.createCellStyle();
            day.setDataFormat((short) 14);
            for (int i = 0; i < rows.size(); i++) {
                HSSFRow row = sheet.createRow(i);
                for (int k = 0; k < rows.get(i).size(); k++) {
                    HSSFCell cell = row.createCell(k);
                    Object value = rows.get(i).get(k);
                    if (value instanceof Number number) {
                        cell.setCellValue(number.doubleValue());
                    } else if (value instanceof LocalDate date) {
                        cell.setCellValue(date);
                        cell.setCellStyle(day);
                    } else {
                        cell.setCellValue(value.toString());
                    }
                }
            }
            finish.accept(sheet);
            return bytes(book::write);
        }
    }

    static String markup(List<List<Object>> rows, String tag, Function<Object, String> cell) {
        return rows.stream()
                .map(row -> row.stream().map(cell).collect(Collectors.joining("", "<" + tag + ">", "</" + tag + ">")))
                .collect(Collectors.joining());
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }
}
