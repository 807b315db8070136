package dev.oikumene.view.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LetteringTest {
    private final Lettering lettering = new Lettering(14, 0xFFFFFF);

    @Test
    void everyPrintableAsciiCharacterHasAShapeOfItsOwn() {
        Set<String> shapes = new HashSet<>();
        for (char letter = ' '; letter <= '~'; letter++) {
            String text = String.valueOf(letter);
            Canvas canvas = new Canvas(30, 30, 0);
            lettering.draw(canvas, text, 4, 22);
            assertThat(lettering.fit(text, 30)).isEqualTo(text);
            assertThat(shapes.add(Arrays.toString(canvas.png()))).as(text).isTrue();
        }
    }

    @Test
    void accentsAreDroppedAndUnknownCharactersBecomeBoxes() {
        assertThat(lettering.fit("Café e\u0301\n銀😀—", 1000)).isEqualTo("Cafe e □□-");
    }

    @Test
    void longTextIsCutToItsRoom() {
        String cut = lettering.fit("galaxy ".repeat(140), 200);
        Canvas canvas = new Canvas(400, 30, 0);
        lettering.draw(canvas, cut, 0, 22);
        assertThat(cut).startsWith("galaxy galaxy").endsWith("…");
        canvas.fill(0, 0, 202, 30, 0, 1);
        assertThat(CanvasTest.ink(canvas)).isZero();
    }
}
