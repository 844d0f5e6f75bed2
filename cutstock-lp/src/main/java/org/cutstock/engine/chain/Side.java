package org.cutstock.engine.chain;

import static org.cutstock.engine.model.Model.NONE;

import org.jspecify.annotations.Nullable;

/** What an article brings to a new pair, in one place, since every ranking looks at hundreds. One thread uses it. */
final class Side {
    final int article;

    /** The pieces that a stripe makes of a metre. */
    final double perMetre;

    final double pace;

    /** The chain that all the following is true of, or null if the article is in none. */
    @Nullable
    Chain chain;

    /** The mount of the link that a new one would lie next to, or none if the article has no partner yet. */
    int beside;

    /** The slot that it is in, that slot's place among its own, and its family. */
    int slot;

    int place;
    int family;

    /** Whether a link can be added to its stack, and whether at an end of its chain. */
    boolean joins;

    boolean atEnd;

    /** The mount that its chain needs only for a series of one article, or none. */
    int spare;

    /** The pieces that it can give to a new link, and the most that its chain can be spared by that. */
    double pieces;

    double most;

    private final double price;
    private double aim;
    private double perPiece;
    private double besides;

    Side(Losses losses, int article) {
        this.article = article;
        perMetre = 1 / losses.model.articles[article].metres;
        pace = losses.model.articles[article].pace;
        price = losses.price[article];
    }

    void describe(Tables tables, @Nullable Chain chain, long aim) {
        this.chain = chain;
        this.aim = (double) aim;
        beside = NONE;
        spare = NONE;
        if (chain == null) {
            slot = NONE;
            pieces = this.aim;
            perPiece = 0;
            besides = tables.losses.absence[article];
            most = besides;
            return;
        }
        Margins margins = chain.margins();
        int at = chain.placeOf(article);
        pieces = margins.pieces[at];
        perPiece = margins.perPiece[at];
        besides = margins.inVain;
        most = Math.min(chain.avoidable, Math.max(0, perPiece * pieces) + besides);
        boolean alone = chain.core.length == 0;
        beside = alone ? NONE : chain.mountBeside(article);
        int mount = alone ? chain.firstMount() : beside;
        slot = tables.slotOf(mount);
        place = tables.losses.placeOf(article, slot);
        family = tables.bands.familyOf(mount);
        atEnd = alone || chain.endOf(article) != NONE;
        joins = chain.isOpen() && (atEnd || chain.goesOn(article));
        Link[] links = chain.links;
        if (links[0].articles.length == 1 && (links.length == 1 || chain.mountsAt(1))) {
            spare = chain.firstMount();
        } else if (links[links.length - 1].articles.length == 1 && chain.mountsAt(links.length - 1)) {
            spare = chain.lastMount();
        }
    }

    /** What it loses by getting so many pieces from a new link, where it would lose so much for each piece left over. */
    double loss(double made, double perPieceLeft) {
        double spared = perPiece * (made < pieces ? made : pieces) + besides;
        double beyond = made - aim;
        return (beyond > 0 ? beyond * price : -beyond * perPieceLeft) - (spared < most ? spared : most);
    }
}
