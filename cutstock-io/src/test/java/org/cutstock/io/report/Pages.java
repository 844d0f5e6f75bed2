package org.cutstock.io.report;

/** Pages as a reader sees them. */
final class Pages {
    private Pages() {}

    /** The text, with one plain space for each tag and each kind of space. */
    static String words(String html) {
        return html.replaceAll("(?s)<style>.*</style>|<[^>]*>", " ").replaceAll("[\\s\\h]+", " ");
    }
}
