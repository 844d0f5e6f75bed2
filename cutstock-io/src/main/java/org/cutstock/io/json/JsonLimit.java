package org.cutstock.io.json;

/** How large a file may be. Each has room for 20,000 articles with every key and a dozen labels. */
enum JsonLimit {
    PROBLEM(64, 3_000_000),
    PLAN(128, 8_000_000);

    final int megabytes;
    final int tokens;

    JsonLimit(int megabytes, int tokens) {
        this.megabytes = megabytes;
        this.tokens = tokens;
    }
}
