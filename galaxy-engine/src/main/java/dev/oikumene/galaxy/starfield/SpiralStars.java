package dev.oikumene.galaxy.starfield;

import dev.oikumene.config.StarsConfig;
import dev.oikumene.galaxy.limits.Limits;
import dev.oikumene.kernel.Dice;
import dev.oikumene.kernel.PointSet;
import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;

/**
 * The stars of a spiral, made one at a time as {@linkplain PointSet#pack packed} points: arm after arm, and along each
 * arm one round cloud after another. All draws come from one stream, so their order is part of the result.
 */
final class SpiralStars implements PrimitiveIterator.OfLong {
    private static final double DEGREE = Math.PI / 180;
    private static final int RADIAL_STEPS = 10_000;
    /** Clouds at this distance from the centre have their nominal size; nearer ones are larger. */
    private static final double NOMINAL_DISTANCE = 200;

    private static final double FARTHEST_COORDINATE = 1e9;
    private static final double[] SIN = IntStream.rangeClosed(0, 360)
            .mapToDouble(d -> StrictMath.sin(d * DEGREE))
            .toArray();
    private static final double[] COS = IntStream.rangeClosed(0, 360)
            .mapToDouble(d -> StrictMath.cos(d * DEGREE))
            .toArray();

    private final StarsConfig config;
    private final Dice dice;
    private final double scaleX;
    private final double scaleY;
    private final double growth;

    private int arm;
    /** How far along the arm the cloud lies, in radians. */
    private double angle;

    private double cloudX;
    private double cloudY;
    private double cloudRadius;
    private long leftInCloud;

    SpiralStars(StarsConfig config, Dice dice) {
        this.config = config;
        this.dice = dice;
        scaleX = 2 * config.size().x() * Math.PI / 360;
        scaleY = 2 * config.size().y() * Math.PI / 360;
        growth = (spread(scaleX) + spread(scaleY)) / config.spcFactor();
        startCloud();
    }

    private double spread(double scale) {
        return round(config.deg() / Math.PI * scale / 1.7) * config.dynSizeFactor();
    }

    @Override
    public boolean hasNext() {
        while (leftInCloud == 0 && arm < config.arms()) {
            angle += dice.between(1, 5) * DEGREE;
            if (angle > config.deg()) {
                angle = 0;
                arm++;
            }
            if (arm < config.arms()) {
                startCloud();
            }
        }
        return leftInCloud > 0;
    }

    private void startCloud() {
        double x = StrictMath.cos(angle) * (angle * scaleX) * config.dynSizeFactor();
        double y = StrictMath.sin(angle) * (angle * scaleY) * config.dynSizeFactor();
        double turn = (double) arm / config.arms() * 2 * Math.PI + config.turn();
        double turnedX = x * StrictMath.cos(turn) - y * StrictMath.sin(turn);
        double turnedY = x * StrictMath.sin(turn) + y * StrictMath.cos(turn);
        double distance = Math.sqrt(turnedX * turnedX + turnedY * turnedY);
        cloudX = config.center().x() + turnedX;
        cloudY = config.center().y() + turnedY;
        cloudRadius = 2 + growth * angle / (distance == 0 ? 1 : distance / NOMINAL_DISTANCE);
        leftInCloud = (long) (cloudRadius / (angle == 0 ? 2 : angle));
    }

    @Override
    public long nextLong() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        leftInCloud--;
        int bearing = dice.between(0, 360);
        double share = (double) dice.between(0, RADIAL_STEPS) / RADIAL_STEPS;
        double radius = round(share * share * cloudRadius);
        return PointSet.pack(coordinate(cloudX + SIN[bearing] * radius), coordinate(cloudY + COS[bearing] * radius));
    }

    private int coordinate(double unscaled) {
        double scaled = round(unscaled * config.multiplier());
        if (Math.abs(scaled) > FARTHEST_COORDINATE) {
            throw Limits.mapTooLarge("billions of");
        }
        return (int) scaled;
    }

    private static double round(double value) {
        return (double) Math.round(value);
    }
}
