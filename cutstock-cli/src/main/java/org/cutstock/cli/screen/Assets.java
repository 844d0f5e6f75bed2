package org.cutstock.cli.screen;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.cutstock.io.report.Report;
import org.jspecify.annotations.Nullable;

/** The files in the jar that make up the page. They are listed, so no request's path ever names a file. */
final class Assets {
    private static final String CSS = "text/css; charset=utf-8";
    private static final String SCRIPT = "text/javascript; charset=utf-8";
    private static final String GRID = "META-INF/resources/webjars/tabulator-tables/6.3.1/dist/";
    private static final String SCRIPTS = """
            carry cursor dom drawing edits faults fields figures files form grid import inspector labels main messages
            order orders plant progress reorder run rush selection server side steps tabs timeline week""";

    private Assets() {}

    /** {@return the answer for each path} */
    static Map<String, Response> page() {
        Map<String, Response> files = new HashMap<>();
        files.put("/", Response.of("text/html; charset=utf-8", read("index.html")));
        files.put("/icon.svg", Response.of("image/svg+xml", read("icon.svg")));
        files.put("/screen.css", Response.of(CSS, read("screen.css")));
        files.put("/report.css", Response.of(CSS, Report.stylesheet().getBytes(UTF_8)));
        files.put("/tabulator.css", Response.of(CSS, grid("css/tabulator.min.css")));
        files.put("/tabulator.js", Response.of(SCRIPT, grid("js/tabulator_esm.min.js")));
        for (String script : SCRIPTS.split("\\s", -1)) {
            files.put("/" + script + ".js", Response.of(SCRIPT, read(script + ".js")));
        }
        return files;
    }

    static byte[] read(String name) {
        return bytesOf(name, Assets.class.getResourceAsStream(name));
    }

    private static byte[] grid(String name) {
        return bytesOf(GRID + name, Assets.class.getClassLoader().getResourceAsStream(GRID + name));
    }

    private static byte[] bytesOf(String name, @Nullable InputStream resource) {
        try (InputStream in = Objects.requireNonNull(resource, name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
