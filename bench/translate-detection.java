import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.dot8.text.TextInput;

/**
 * Measures the encoding "auto". Each distinct line with 40 Cyrillic letters or more is written in each code that has
 * its characters and read back alone; it is right if the text is the same. Give it files in UTF-8:
 *
 * <pre>java -cp 'service/target/dot8/lib/*' bench/translate-detection.java FILE...</pre>
 */
final class Detection {
    private static final int FEWEST_LETTERS = Integer.getInteger("letters", 40);
    private static final List<String> CODES = List.of(
            "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "iso-2022", "windows-1251", "KOI8-R", "KOI8-U",
            "IBM866", "koi8-n1", "ISO-8859-5", "x-MacCyrillic");

    public static void main(String[] files) throws IOException {
        Set<String> lines = new LinkedHashSet<>();
        for (String file : files) {
            lines.addAll(Files.readAllLines(Path.of(file)));
        }
        lines.removeIf(line -> line.chars().filter(c -> c >> 8 == 0x04).count() < FEWEST_LETTERS);
        System.out.println("| code | lines | right | refused | misread |\n| --- | --- | --- | --- | --- |");
        for (String code : CODES) {
            measure(Charset.forName(code), lines);
        }
    }

    private static void measure(Charset code, Set<String> all) {
        List<String> lines = new ArrayList<>(all);
        lines.removeIf(line -> !code.newEncoder().canEncode(line));
        int refused = 0;
        int misread = 0;
        for (String line : lines) {
            try {
                String read = TextInput.decode((line + "\n").getBytes(code), TextInput.AUTO);
                if (!read.equals(line + "\n")) {
                    misread++;
                    System.err.print(code + " misread: " + read);
                }
            } catch (IOException refusal) {
                refused++;
                System.err.println(code + " refused: " + line + " | " + refusal.getMessage());
            }
        }
        double right = 100.0 * (lines.size() - refused - misread) / lines.size();
        System.out.printf("| %s | %d | %.2f%% | %d | %d |%n", code, lines.size(), right, refused, misread);
    }
}
