package org.dot8.service.cli.print;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;

/** Finds the black discs in a picture of a page that has ten pixels to the millimetre. */
final class PreviewDots {
    private PreviewDots() {}

    /** Returns each disc's distance right of and below the first, to half a millimetre, row by row. */
    static List<String> in(Path picture) throws IOException {
        BufferedImage page = ImageIO.read(picture.toFile());
        var discs = new ArrayList<Rectangle>();
        for (int y = 0; y < page.getHeight(); y++) {
            for (int x = 0; x < page.getWidth(); x++) {
                if ((page.getRGB(x, y) & 0xFFFFFF) == 0) {
                    var around = new Rectangle(x - 2, y - 2, 5, 5);
                    discs.stream()
                            .filter(around::intersects)
                            .findFirst()
                            .ifPresentOrElse(disc -> disc.add(around), () -> discs.add(around));
                }
            }
        }
        Rectangle first = discs.get(0);
        return discs.stream()
                .map(disc -> millimetres(disc.getCenterX() - first.getCenterX()) + " "
                        + millimetres(disc.getCenterY() - first.getCenterY()))
                .toList();
    }

    private static String millimetres(double pixels) {
        return String.format(Locale.ROOT, "%.1f", Math.round(pixels / 5) / 2.0);
    }
}
