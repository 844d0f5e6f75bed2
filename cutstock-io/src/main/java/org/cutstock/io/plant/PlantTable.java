package org.cutstock.io.plant;

/** The tables that describe a plant, in the order in which to read them. Later versions may add more. */
public enum PlantTable {
    /** A row for each paper: its name, grammage and cost. */
    PAPERS,
    /** A row for each lot of a paper: its width, and its length or weight. */
    STOCK,
    /** A row for each grade, with a column for each layer; or a row for each layer. */
    GRADES,
    /** A row for each grade, with those in which its orders may also be made. */
    UPGRADES
}
