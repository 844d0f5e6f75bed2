package org.cutstock.linear;

import java.util.Map;
import java.util.Set;
import org.cutstock.problem.Article;
import org.cutstock.schema.Schema;

/**
 * What the navigator holds the programme to: no article beyond what its outlets take, and some series not short.
 *
 * @param acceptedScrap the pieces by which an article may pass its upper bound all the same, beyond pinned scrap
 * @param runnable the schemas whose series must reach the machine's minimum length
 */
public record Holds(Map<Article, Double> acceptedScrap, Set<Schema> runnable) {}
