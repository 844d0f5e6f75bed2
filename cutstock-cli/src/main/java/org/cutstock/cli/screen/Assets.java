package org.cutstock.cli.screen;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cutstock.io.report.Report;

/** The files in the jar that make up the page. They are listed, so no request's path ever names a file. */
final class Assets {
    private static final String CSS = "text/css; charset=utf-8";
    private static final List<String> SCRIPTS = List.of(
            "cells dom editor faults fields figures files find grid main messages plan progress schemas server steering steps tabs"
                    .split(" "));

    private Assets() {}

    /** {@return the answer for each path} */
    static Map<String, Response> page() {
        Map<String, Response> files = new HashMap<>();
        files.put("/", Response.of("text/html; charset=utf-8", read("index.html")));
        files.put("/icon.svg", Response.of("image/svg+xml", read("icon.svg")));
        files.put("/screen.css", Response.of(CSS, read("screen.css")));
        files.put("/report.css", Response.of(CSS, Report.stylesheet().getBytes(UTF_8)));
        for (String script : SCRIPTS) {
            files.put("/" + script + ".js", Response.of("text/javascript; charset=utf-8", read(script + ".js")));
        }
        return files;
    }

    static byte[] sample() {
        return read("orders.json");
    }

    private static byte[] read(String name) {
        try (InputStream in = Objects.requireNonNull(Assets.class.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
