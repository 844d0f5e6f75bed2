package org.cutstock.engine.pricing;

import java.util.function.IntToDoubleFunction;
import org.cutstock.engine.model.Item;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Mount;

/**
 * A price on each piece and on each unit of a resource: a point in the dual of a relaxation. None is negative.
 *
 * <p>A series earns {@code firm × min(pieces, demand) + piece × min(pieces, want)} for each item. In the linear
 * relaxation it earns {@code piece × pieces}, and the firm prices are zero.
 */
public final class Prices {
    public final double[] firm;
    public final double[] piece;
    public final double[] resource;

    /** Makes prices that are all zero. */
    public Prices(Model model) {
        firm = new double[model.wanted];
        piece = new double[model.wanted];
        resource = new double[model.resources.length];
    }

    /** Prices each piece at its share of the width of its cheapest roll. No series can pay under these. */
    public static Prices byArea(Model model) {
        Prices prices = new Prices(model);
        for (int i = 0; i < model.wanted; i++) {
            Item item = model.items[i];
            prices.piece[i] = Double.POSITIVE_INFINITY;
            for (int m = model.firstMount(item.grade); m < model.firstMount(item.grade + 1); m++) {
                Mount mount = model.mounts[m];
                if (mount.usable() >= item.width) {
                    double perMetre = mount.costPerMetre() + item.pace * model.costPerMinute;
                    prices.piece[i] = Math.min(prices.piece[i], perMetre * item.metres * item.width / mount.usable());
                }
            }
        }
        return prices;
    }

    /** Moves these prices a share of the way to others. */
    public void approach(Prices target, double share) {
        approach(firm, target.firm, share);
        approach(piece, target.piece, share);
        approach(resource, target.resource, share);
    }

    private static void approach(double[] from, double[] to, double share) {
        for (int i = 0; i < from.length; i++) {
            from[i] = (1 - share) * from[i] + share * to[i];
        }
    }

    /** A copy in which each item's prices are multiplied by its factor. */
    public Prices scaled(Model model, IntToDoubleFunction factors) {
        Prices scaled = new Prices(model);
        for (int i = 0; i < piece.length; i++) {
            double factor = factors.applyAsDouble(i);
            scaled.firm[i] = factor * firm[i];
            scaled.piece[i] = factor * piece[i];
        }
        System.arraycopy(resource, 0, scaled.resource, 0, resource.length);
        return scaled;
    }
}
