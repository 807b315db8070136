package dev.oikumene.view.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class CanvasTest {
    private static final int WHITE = 0xFFFFFF;
    private final Canvas canvas = new Canvas(60, 40, 0);

    /** How many pixels' worth of white there is. */
    static double ink(Canvas canvas) {
        double sum = 0;
        for (int y = 0; y < canvas.height(); y++) {
            for (int x = 0; x < canvas.width(); x++) {
                sum += (canvas.get(x, y) & 0xFF) / 255.0;
            }
        }
        return sum;
    }

    @Test
    void aDiscCoversItsArea() {
        canvas.disc(20.3, 19.8, 10, WHITE, 1);
        assertThat(ink(canvas)).isCloseTo(Math.PI * 100, withinPercentage(1));
    }

    @Test
    void aLineCoversItsAreaWithRoundEnds() {
        canvas.line(10, 5, 50, 35, 4, WHITE, 1);
        assertThat(ink(canvas)).isCloseTo(50 * 4 + Math.PI * 4, withinPercentage(2));
    }

    @Test
    void shapesAreClippedAtTheEdge() {
        canvas.disc(0, 0, 10, WHITE, 1);
        canvas.diamond(-500, 900, 10, WHITE, 1);
        canvas.line(-90, -90, -20, 300, 3, WHITE, 1);
        canvas.paste(new Canvas(5, 5, WHITE), 58, 37);
        assertThat(ink(canvas)).isCloseTo(Math.PI * 25 + 2 * 3, withinPercentage(1));
    }

    @Test
    void coloursMixChannelByChannel() {
        canvas.set(1, 1, 0xF00020);
        canvas.blend(1, 1, 0x10F040, 0.5);
        assertThat(canvas.get(1, 1)).isEqualTo(0x807830).isEqualTo(Canvas.mix(0xF00020, 0x10F040, 0.5));
    }

    @Test
    void crossingStrokesOfAStencilDoNotAddUp() {
        Stencil stencil = new Stencil(10, 10, 20, 20);
        stencil.stroke(10, 20.5, 30, 20.5, 3, 0.4);
        stencil.stroke(20.5, 10, 20.5, 30, 3, 0.4);
        stencil.paint(canvas, WHITE);
        assertThat(canvas.get(20, 20)).isEqualTo(0x666666);
    }
}
